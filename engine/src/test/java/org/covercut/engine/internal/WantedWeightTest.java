package org.covercut.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.engine.Answers;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Preset;
import org.covercut.engine.Result;
import org.covercut.engine.Solver;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;

/** The techniques for mostly wanted weight against brute force, from no plan and under any tuning. */
class WantedWeightTest {
    private static final int SEEDS = Integer.getInteger("soak", 2400) / 20;
    private static final Options BARE =
            Options.defaults().withThreads(1).without(Technique.HEURISTICS).without(Technique.ENUMERATION);

    private final Map<String, Long> found = new HashMap<>();

    @Test
    void siftingOddSetsAndClustersFindTheOptimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(seed);
            Optional<BigDecimal> optimum = BruteForce.optimum(problem);
            Options options = seed % 2 == 0
                    ? BARE
                    : BARE.without(Technique.THREE_CUSTOMER).without(Technique.ODD_SET);
            Result result = solve(problem, options.withThreads(seed % 7 == 0 ? 3 : 1), seed);
            Answers.assertProven(result, optimum, seed);
            if (optimum.isPresent() && seed % 4 == 0) {
                Answers.assertProven(
                        solve(
                                problem,
                                BARE.withRowCheck(result.plan().orElseThrow().siteIds()),
                                seed),
                        optimum,
                        seed);
            }
        }
        assertThat(Stream.of(
                        "sifting", "three-customer", "odd-set", "knapsack-cover", "cluster-branching", "row check"))
                .allSatisfy(name -> assertThat(found.get(name)).as(name).isGreaterThan(20));
    }

    @Test
    void theyAgreeWithThePapersMethodBeyondTheReachOfBruteForce() {
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = RandomProblems.plane(seed, 300, 400, 16, 4.2, seed % 3 == 0 ? 0.03 : 0, false);
            Answers.assertProven(
                    solve(problem, BARE, seed),
                    Solver.solve(problem, Options.defaults().withPreset(Preset.PAPER))
                            .objective(),
                    seed);
        }
        assertThat(found.get("cluster-branching")).isPositive();
    }

    @Test
    void theHeuristicsOnTheCoreAndAcrossTheBudgetLeaveTheOptimumAlone() {
        Environment everywhere = Environment.real()
                .withTuning(Tuning.parse("sifting_annealing_sites=1,annealing_sites=1,budget_search_moves=5"));
        for (int seed = 0; seed < 60; seed++) {
            Result result =
                    Solve.run(problem(seed), BARE.with(Technique.HEURISTICS).withThreads(1 + seed % 2), everywhere);
            Answers.assertProven(result, BruteForce.optimum(problem(seed)), seed);
            result.statistics().techniques().forEach(effort -> found.merge(effort.name(), effort.calls(), Long::sum));
        }
        assertThat(found).containsKeys("annealing", "budget-search");
    }

    @Test
    void aBranchingOnAClusterIsToldInWords() {
        List<String> decisions = new ArrayList<>();
        Options options = BARE.without(Technique.THREE_CUSTOMER)
                .without(Technique.ODD_SET)
                .withTreeListener(node -> decisions.add(node.decision()));
        Solver.solve(RandomProblems.plane(1, 300, 400, 16, 4.2, 0, false), options);
        assertThat(decisions)
                .anyMatch(text -> text.startsWith("open at least 1 of sites s"))
                .anyMatch(text -> text.startsWith("open at most 0 of sites s"));
    }

    @Test
    void theLagrangianBoundIsNearlyTightAndUsesTheBudget() {
        Options heuristic = Options.defaults().withMethod(Method.HEURISTIC).withHeuristic("ascent");
        Problem plane = RandomProblems.plane(1, 24, 400, 5, 7, 0, false);
        BigDecimal optimum = BruteForce.optimum(plane).orElseThrow();
        assertThat(Solver.solve(plane, heuristic).bound().orElseThrow())
                .isBetween(optimum, optimum.multiply(new BigDecimal("1.02")));
        Problem.Builder builder = Problem.builder().budget(6);
        IntStream.range(0, 5)
                .forEach(site -> builder.addSite("s" + site, 2 + site).addCustomer("c" + site, 10 + site, site));
        assertThat(Solver.solve(builder.build(), heuristic).bound().orElseThrow())
                .isEqualByComparingTo("22");
    }

    private Result solve(Problem problem, Options options, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tuning tuning = (seed % 3 == 1 ? Tuning.random(random) : Tuning.defaults())
                .with(Parameter.SIFTING_UNWANTED_SHARE, 1)
                .with(Parameter.LEAST_WORKING_SET, 0)
                .with(Parameter.ENTERING_SITES, 1 + random.nextInt(20))
                .with(Parameter.WIDE_CLUSTER_SHARE, random.nextDouble(0.2, 0.8));
        Result result = Solve.run(problem, options, Environment.real().withTuning(tuning));
        result.statistics().techniques().forEach(effort -> found.merge(effort.name(), effort.found(), Long::sum));
        return result;
    }

    /** Sparse random sets, which nearly all can be covered, make an LP with many halves. */
    private static Problem problem(int seed) {
        Random random = new Random(seed);
        int sites = 18;
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, sites).forEach(site -> builder.addSite("s" + site, 5 + random.nextInt(6)));
        for (int customer = 0; customer < 70; customer++) {
            int weight = seed % 5 == 0 && customer < 5 ? -1 - random.nextInt(9) : 1 + random.nextInt(9);
            builder.addCustomer(
                    "c" + customer,
                    weight,
                    random.ints(2 + random.nextInt(3), 0, sites).toArray());
        }
        for (int pair = seed % 6 == 0 ? 6 : 0; pair > 0; pair--) {
            builder.keepApart(random.nextInt(9), 9 + random.nextInt(9));
        }
        int count = 5 + random.nextInt(3);
        return (seed % 4 < 2
                        ? builder.openExactly(count)
                        : builder.openAtMost(7).budget(6 * count + 3))
                .build();
    }
}

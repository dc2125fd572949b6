package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.covercut.engine.internal.Solve;
import org.covercut.engine.internal.run.Environment;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.instances.Variations;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What must not change the optimum. {@code -Dsoak=100000} tries that many problems, from {@code -Dsoak.from}. */
class PropertiesTest {
    private static final int FIRST = Integer.getInteger("soak.from", 0);
    private static final int PROBLEMS = Integer.getInteger("soak", 1200);

    private static final List<String> FACTORS = List.of("1", "3", "0.1", "1000.001", "7e-9", "1e15");

    @Test
    void anyOptionsAndAnyStatementOfAProblemGiveItsOptimum() {
        for (int seed = FIRST; seed < FIRST + PROBLEMS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = seed % 25 == 0 ? RandomProblems.medium(seed) : RandomProblems.small(seed);
            Optional<BigDecimal> optimum = BruteForce.optimum(problem);
            Answers.assertProven(solveAnyhow(problem, random), optimum, "seed " + seed);
            BigDecimal factor = new BigDecimal(AnyOptions.any(FACTORS, random));
            Answers.assertProven(
                    solveAnyhow(Variations.of(problem, factor, seed), random),
                    optimum.map(factor::multiply),
                    "variation of seed " + seed);
            Certificates certificate = new Certificates();
            Result certified = Solve.run(
                    Variations.of(problem, factor, seed),
                    certificate.askedBy(AnyOptions.options(random)),
                    AnyOptions.environment(random));
            Answers.assertProven(certified, optimum.map(factor::multiply), "certified seed " + seed);
            certificate.assertProves(certified, "seed " + seed);
        }
    }

    @Test
    @Tag("slow")
    void theHeuristicMethodIsHonestAndMostlyRight() {
        for (String name : List.of("ascent", "annealing", "tabu", "covercut")) {
            int feasible = 0;
            int best = 0;
            for (int seed = 0; seed < 100; seed++) {
                Problem problem = RandomProblems.small(seed);
                Optional<BigDecimal> optimum = BruteForce.optimum(problem);
                Result result = Solver.solve(
                        problem, Options.defaults().withMethod(Method.HEURISTIC).withHeuristic(name));
                Answers.assertHonest(result, optimum, name + seed);
                if (optimum.isPresent()) {
                    assertThat(result.status()).isEqualTo(Status.HEURISTIC);
                    feasible++;
                    best += result.objective()
                                    .filter(value -> value.compareTo(optimum.get()) == 0)
                                    .isPresent()
                            ? 1
                            : 0;
                }
            }
            assertThat(best).as(name).isGreaterThan(feasible * 9 / 10);
        }
    }

    @Test
    @Tag("slow")
    void neitherAnotherSolveNorAListenerChangesASolve() {
        Problem problem = RandomProblems.plane(3, 100, 600, 12, 5.5, 0.6, false);
        Options options = Options.defaults().withThreads(1).without(Technique.ENUMERATION);
        Result first = Solver.solve(problem, options);
        Solver.solve(RandomProblems.medium(1), options);
        Result again = Solver.solve(
                problem,
                options.withProgress(Progress::gap)
                        .withPlanListener(Plan::objective)
                        .withTreeListener(TreeNode::fate));
        assertThat(again.plan().orElseThrow().sites())
                .isEqualTo(first.plan().orElseThrow().sites());
        assertThat(again.statistics().nodes()).isEqualTo(first.statistics().nodes());
        assertThat(again.statistics().lpIterations())
                .isEqualTo(first.statistics().lpIterations())
                .isPositive();
    }

    @Test
    @Tag("slow")
    void theBendersMasterReachesTheValueOfThePlainRelaxation() {
        Options plain = Options.defaults().withPreset(Preset.PLAIN).with(Technique.AGGREGATION);
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.plane(seed, 20, 80, 4, 8, 0.05 * seed, false);
            assertThat(Solver.relax(problem, plain.withMethod(Method.BENDERS))
                            .bound()
                            .orElseThrow())
                    .isCloseTo(Solver.relax(problem, plain).bound().orElseThrow(), within(0.01));
        }
    }

    @Test
    void aggregatedRowsAreWeaker() {
        Problem problem = RandomProblems.plane(1, 20, 80, 4, 8, 0.5, true);
        Options plain = Options.defaults().withPreset(Preset.PLAIN);
        assertThat(Solver.relax(problem, plain.with(Technique.AGGREGATED_ROWS))
                        .bound()
                        .orElseThrow())
                .isGreaterThan(Solver.relax(problem, plain).bound().orElseThrow() + 1);
    }

    private static Result solveAnyhow(Problem problem, SplittableRandom random) {
        Environment environment = AnyOptions.environment(random);
        return Solve.run(problem, AnyOptions.options(random), environment);
    }
}

package org.covercut.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.covercut.engine.Answers;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Preset;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Result;
import org.covercut.engine.Status;
import org.covercut.engine.Technique;
import org.covercut.engine.TreeNode;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Solves whose LPs go wrong, whose clock runs out at each check in turn, and whose heap is full. */
class MishapsTest {
    private static final Options BARE =
            Options.defaults().withThreads(1).without(Technique.HEURISTICS).without(Technique.ENUMERATION);
    private static final Options SIMPLEX = BARE.withPreset(Preset.PAPER).without(Technique.HEURISTICS);
    private static final Problem PROBLEM = RandomProblems.plane(2, 20, 100, 4, 8, 0.6, false);
    private static final Optional<BigDecimal> OPTIMUM = BruteForce.optimum(PROBLEM);

    /** Past so many checks, only a soak run tries each. */
    private static final long EVERY_CHECK = System.getProperty("soak") == null ? 400 : Long.MAX_VALUE;

    @ParameterizedTest
    @EnumSource(FaultyLp.Fault.class)
    void aFaultyLpCostsTimeAndNeverTheOptimum(FaultyLp.Fault fault) {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = seed % 30 < 2 ? RandomProblems.medium(seed) : RandomProblems.small(seed);
            Answers.assertProven(
                    Solve.run(problem, seed % 2 == 0 ? BARE : SIMPLEX, faulty(fault, seed)),
                    BruteForce.optimum(problem),
                    seed);
        }
    }

    @ParameterizedTest
    @EnumSource(FaultyLp.Fault.class)
    void aFaultyLpLeavesARelaxationWithATrueBound(FaultyLp.Fault fault) {
        for (int seed = 0; seed < 20; seed++) {
            RelaxationResult relaxed = RootRelaxation.solve(PROBLEM, SIMPLEX, faulty(fault, seed));
            assertThat(relaxed.bound().orElseThrow())
                    .isGreaterThanOrEqualTo(OPTIMUM.orElseThrow().doubleValue());
        }
    }

    private static Environment faulty(FaultyLp.Fault fault, int seed) {
        Random random = new Random(seed);
        return new Environment(
                System::nanoTime,
                Long.MAX_VALUE,
                (solver, objective) -> new FaultyLp(solver, objective, fault, random),
                Tuning.defaults());
    }

    static Stream<Options> settings() {
        Options full = Options.defaults().withThreads(1);
        return Stream.of(
                full,
                full.without(Technique.HEURISTICS),
                BARE,
                SIMPLEX,
                BARE.withThreads(3),
                SIMPLEX.withBranching("strong").without(Technique.TWO_CUSTOMER),
                BARE.withMethod(Method.BENDERS),
                full.withMethod(Method.HEURISTIC));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aStopAtAnyCheckLeavesAFeasiblePlanAndATrueBound(Options options) {
        long checks = ticksOf(options, Long.MAX_VALUE);
        for (long limit = 0; limit <= checks; limit += limit < EVERY_CHECK ? 1 : 1 + checks / 25) {
            assertThat(ticksOf(options, limit))
                    .as("the clock is read only a few times after it ran out")
                    .isLessThan(limit + 100 * options.threads());
        }
    }

    @Test
    void aFullHeapEndsTheSearchWithItsPlanAndATrueBound() {
        Options options = SIMPLEX.without(Technique.TWO_CUSTOMER)
                .withStart(PROBLEM.siteIds().subList(0, 4));
        for (int allowed = 0; allowed < 6; allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            Environment cramped = new Environment(
                    System::nanoTime,
                    Long.MAX_VALUE,
                    (solver, objective) -> {
                        if (left.getAndDecrement() <= 0) {
                            throw new OutOfMemoryError();
                        }
                        return solver;
                    },
                    Tuning.defaults());
            Result result = Solve.run(PROBLEM, options.withThreads(1 + allowed % 2), cramped);
            assertThat(result.status()).isEqualTo(Status.MEMORY_LIMIT);
            assertThat(result.plan()).isPresent();
            Answers.assertHonest(result, OPTIMUM, allowed);
        }
    }

    @Test
    void aTreeThatOutgrowsItsShareOfTheHeapGoesDepthFirst() {
        assertThat(mostOpenNodes(0)).isLessThan(mostOpenNodes(Long.MAX_VALUE) / 2);
    }

    private static int mostOpenNodes(long heap) {
        int[] open = {1, 1};
        Options wide = SIMPLEX.withPreset(Preset.PLAIN)
                .withNodeSelection("breadth-first")
                .withBranching("most-fractional")
                .withTreeListener(node -> {
                    open[0] += node.fate() == TreeNode.Fate.BRANCHED ? 1 : -1;
                    open[1] = Math.max(open[1], open[0]);
                });
        Answers.assertProven(
                Solve.run(
                        PROBLEM,
                        wide,
                        new Environment(System::nanoTime, heap, (solver, objective) -> solver, Tuning.defaults())),
                OPTIMUM,
                heap);
        return open[1];
    }

    /** Solves under a clock that ticks once whenever it is read, and returns how often it was. */
    private static long ticksOf(Options options, long limit) {
        AtomicLong ticks = new AtomicLong();
        Result result = Solve.run(
                PROBLEM,
                options.withTimeLimit(Duration.ofNanos(limit)),
                new Environment(
                        ticks::getAndIncrement, Long.MAX_VALUE, (solver, objective) -> solver, Tuning.defaults()));
        Answers.assertHonest(result, OPTIMUM, limit);
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.TIME_LIMIT, Status.HEURISTIC);
        return ticks.get();
    }
}

package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    /** Weak enough to need a tree on the problem below. */
    private static final Options WEAK = Options.defaults().withThreads(1).withPreset(Preset.PAPER);

    private static final Problem PROBLEM = RandomProblems.plane(1, 70, 400, 8, 6, 0.5, true);
    private static final BigDecimal OPTIMUM =
            Solver.solve(PROBLEM, Options.defaults()).objective().orElseThrow();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aNodeLimitLeavesAPlanAndATrueBound(int limit) {
        Result result = Solver.solve(PROBLEM, WEAK.withPreset(Preset.PLAIN).withNodeLimit(limit));

        assertStopped(result, Status.NODE_LIMIT);
        assertThat(result.statistics().nodes()).isEqualTo(limit);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTimeLimitOfZeroLeavesAPlanAndATrueBound(int threads) {
        assertStopped(
                Solver.solve(PROBLEM, Options.defaults().withThreads(threads).withTimeLimit(Duration.ZERO)),
                Status.TIME_LIMIT);
    }

    @Test
    void aStopBeforeAnyPlanIsNotInfeasible() {
        Result result = Solver.solve(PROBLEM, WEAK.without(Technique.HEURISTICS).withTimeLimit(Duration.ZERO));

        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.plan()).isEmpty();
        assertThat(result.bound().orElseThrow()).isGreaterThan(OPTIMUM);
    }

    @Test
    void aGapLimitStopsWithinTheGap() {
        Result result = Solver.solve(PROBLEM, WEAK.withGap(0.3));

        assertStopped(result, Status.GAP_LIMIT);
        assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(0.3);
    }

    @Test
    void anInterruptionStopsAndLeavesTheFlagSet() {
        Thread caller = Thread.currentThread();
        Result result = Solver.solve(PROBLEM, WEAK.withThreads(2).withProgress(progress -> caller.interrupt()));

        assertThat(Thread.interrupted()).isTrue();
        assertStopped(result, Status.INTERRUPTED);
    }

    @Test
    void aListenerThatThrowsEndsTheSolveWithItsException() {
        Options options = WEAK.withThreads(3).withProgress(progress -> {
            throw new ArithmeticException("from the listener");
        });

        assertThatThrownBy(() -> Solver.solve(PROBLEM, options)).hasMessage("from the listener");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("covercut"));
    }

    @Test
    void aHintIsCompletedByTheHeuristicsAndOtherwiseCountsOnlyIfItIsAPlan() {
        List<String> plan = PROBLEM.siteIds().subList(0, 8);
        Options idle = WEAK.withNodeLimit(0);
        Options bare = idle.without(Technique.HEURISTICS);

        assertThat(Solver.solve(PROBLEM, idle.withHint(plan.subList(0, 2))).plan())
                .isPresent();
        assertThat(Solver.solve(PROBLEM, bare.withHint(plan.subList(0, 2))).plan())
                .isEmpty();
        assertThat(Solver.solve(PROBLEM, bare.withHint(plan)).plan().map(Plan::siteIds))
                .contains(plan);
    }

    @Test
    void aStartingPlanIsKeptAndABadOneIsRefused() {
        List<String> start = PROBLEM.siteIds().subList(0, 8);
        Options idle = WEAK.without(Technique.HEURISTICS).withNodeLimit(0);

        assertThat(Solver.solve(PROBLEM, idle.withStart(start))
                        .plan()
                        .orElseThrow()
                        .siteIds())
                .isEqualTo(start);
        assertThatThrownBy(() -> Solver.solve(PROBLEM, idle.withStart(start.subList(0, 2))))
                .hasMessageContaining("2 sites are open");
        assertThatThrownBy(() -> Solver.solve(PROBLEM, idle.withStart(List.of("nowhere"))))
                .hasMessageContaining("unknown site: nowhere");
    }

    @Test
    @Tag("slow")
    void aLargeModelGetsAPlanAndACloseBoundBeforeAnyLp() {
        Problem large = RandomProblems.plane(1, 2000, 20_000, 25, 3, 0.2, false);
        Result result = Solver.solve(large, Options.defaults().withThreads(2).withGap(0.1));
        assertThat(result.status()).isEqualTo(Status.GAP_LIMIT);
        assertThat(result.plan().orElseThrow().isFeasible()).isTrue();
        assertThat(result.statistics().lpIterations()).isZero();
    }

    @Test
    @Tag("slow")
    void oneThreadWithOneSeedRepeatsExactly() {
        Problem problem = RandomProblems.plane(3, 150, 800, 15, 5.5, 0.6, false);
        Result first = Solver.solve(problem, Options.defaults().withThreads(1));
        Result second = Solver.solve(problem, Options.defaults().withThreads(1));

        assertThat(first.statistics().nodes())
                .isGreaterThan(1)
                .isEqualTo(second.statistics().nodes());
        assertThat(first.statistics().lpIterations())
                .isEqualTo(second.statistics().lpIterations());
        assertThat(first.plan().orElseThrow().sites())
                .isEqualTo(second.plan().orElseThrow().sites());
    }

    private static void assertStopped(Result result, Status status) {
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.plan().orElseThrow().isFeasible()).isTrue();
        assertThat(result.objective().orElseThrow()).isLessThanOrEqualTo(OPTIMUM);
        assertThat(result.bound().orElseThrow()).isGreaterThanOrEqualTo(OPTIMUM);
    }
}

package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver against brute force. Most runs have no heuristics, so that no lucky plan hides an invalid row. */
class ExactnessTest {
    private static final int SMALL_SEEDS = 800;
    private static final int MEDIUM_SEEDS = 24;
    private static final Options ONE_THREAD = Options.defaults().withThreads(1);

    @Test
    void aLargeModelIsBoundedWithoutAnLpAndTheBoundIsTrue() {
        Problem.Builder builder = Problem.builder().openExactly(2);
        IntStream.range(0, 40).forEach(site -> builder.addSite("s" + site));
        SplittableRandom random = new SplittableRandom(1);
        for (int customer = 0; customer < 55_000; customer++) {
            builder.addCustomer(
                    "c" + customer,
                    random.nextInt(-3, 20),
                    IntStream.range(0, 40).filter(site -> random.nextBoolean()).toArray());
        }
        Problem problem = builder.build();
        Result result = Solver.solve(problem, Options.defaults().withThreads(1).without(Technique.HEURISTICS));

        Answers.assertProven(result, BruteForce.optimum(problem), 1);
        assertThat(result.statistics().techniques())
                .anyMatch(effort -> effort.name().equals("lagrangian") && effort.found() > 0);
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void everyPresetFindsTheOptimumWithAndWithoutHeuristics(Preset preset) {
        Options options = ONE_THREAD.withPreset(preset);
        for (int seed = 0; seed < SMALL_SEEDS; seed++) {
            Problem problem = RandomProblems.small(seed);
            check(problem, options, seed);
            check(problem, options.without(Technique.HEURISTICS), seed);
            if (options.uses(Technique.ENUMERATION)) {
                check(problem, options.without(Technique.HEURISTICS).without(Technique.ENUMERATION), seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void everyPresetSearchesATreeToTheOptimum(Preset preset) {
        Options options =
                ONE_THREAD.withPreset(preset).without(Technique.HEURISTICS).without(Technique.ENUMERATION);
        long branched = 0;
        for (int seed = 0; seed < MEDIUM_SEEDS; seed++) {
            branched += check(RandomProblems.medium(seed), options, seed)
                                    .statistics()
                                    .nodes()
                            > 1
                    ? 1
                    : 0;
        }
        assertThat(branched).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void cutsAndEnumerationAgreeBeyondTheReachOfBruteForce(int threads) {
        Options options = ONE_THREAD.withThreads(threads).without(Technique.HEURISTICS);
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.plane(seed, 70, 500, 6, 7, 0.2 + 0.15 * (seed % 5), seed % 2 == 0);

            Result enumerated =
                    Solver.solve(problem, options.withPreset(Preset.P1_P4).with(Technique.ENUMERATION));
            Result cut = Solver.solve(problem, options.without(Technique.ENUMERATION));

            assertThat(cut.status()).isEqualTo(Status.OPTIMAL).isEqualTo(enumerated.status());
            assertThat(cut.objective()).as("seed %d", seed).isEqualTo(enumerated.objective());
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void noRelaxationFallsBelowTheOptimum(Preset preset) {
        for (int seed = 0; seed < SMALL_SEEDS / 4; seed++) {
            Problem problem = seed % 20 == 0 ? RandomProblems.medium(seed) : RandomProblems.small(seed);
            RelaxationResult relaxed = Solver.relax(problem, ONE_THREAD.withPreset(preset));
            Optional<BigDecimal> optimum = BruteForce.optimum(problem);
            if (optimum.isPresent()) {

                assertThat(relaxed.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(new BigDecimal(relaxed.bound().orElseThrow()))
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(optimum.get());
            }
        }
    }

    /**
     * Its first rounds only chase y from site to site. A root that ended there had a bound near 0, and lost to
     * enumeration.
     */
    @Test
    void aRootGoesOnUntilItHasTheModelsOwnRows() {
        Problem problem = RandomProblems.plane(1, 120, 1200, 20, 4, 1, false);
        Result root = Solver.solve(
                problem,
                ONE_THREAD
                        .without(Technique.COUNT)
                        .without(Technique.ENUMERATION)
                        .withNodeLimit(1));
        assertThat(root.gap().orElseThrow()).isLessThan(0.6);
    }

    private static Result check(Problem problem, Options options, int seed) {
        Result result = Solver.solve(problem, options);
        Answers.assertProven(result, BruteForce.optimum(problem), "seed " + seed);
        return result;
    }
}

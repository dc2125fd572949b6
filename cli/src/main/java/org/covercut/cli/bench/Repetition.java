package org.covercut.cli.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.instances.Permutations;
import org.covercut.model.DistanceSource;
import org.covercut.model.Problem;

/**
 * One of the runs that a setting gets on an instance.
 *
 * @param seedOffset added to the setting's seed
 * @param permutation of the sites and customers; 0 for their own order
 * @param beatsBest whether it seeks only plans that beat the best of the manifest
 */
public record Repetition(int seedOffset, int permutation, boolean beatsBest) {
    /** A cutoff lies over the best value by 1 in a decimal place so much further down. */
    private static final int FURTHER_DECIMALS = 9;

    /** Every pair of so many seeds and permutations. */
    public static List<Repetition> all(int seeds, int permutations, boolean beatBest) {
        return IntStream.range(0, permutations)
                .boxed()
                .flatMap(permutation ->
                        IntStream.range(0, seeds).mapToObj(seed -> new Repetition(seed, permutation, beatBest)))
                .toList();
    }

    /** The setting for this run. Its flags are unchanged in the first one, so that an earlier run counts for it. */
    Setting applyTo(Setting setting, Case instance) {
        Options options = setting.options().withSeed(setting.options().seed() + seedOffset);
        if (beatsBest && instance.best().isPresent()) {
            BigDecimal best = instance.best().get();
            options = options.withCutoff(
                    best.add(BigDecimal.ONE.movePointLeft(Math.max(0, best.scale()) + FURTHER_DECIMALS)));
        }
        String own = (beatsBest ? " beat-best" : "")
                + (seedOffset > 0 ? " seed+" + seedOffset : "")
                + (permutation > 0 ? " permutation=" + permutation : "");
        return new Setting(setting.name(), setting.flags() + (own.isEmpty() ? "" : ";" + own), options);
    }

    Question applyTo(Question question) {
        if (permutation == 0) {
            return question;
        } else if (question.distances().isPresent()) {
            return Question.leastRadius(
                    new Permuted(question.distances().get(), permutation), builder -> {}, question.target());
        }
        Problem problem =
                Permutations.of(question.problem().orElseThrow(), permutation).build();
        return question.quantity()
                .map(quantity -> quantity == Quantity.SITES
                        ? Question.fewestSites(problem, question.target())
                        : Question.leastCost(problem, question.target()))
                .orElse(Question.bestPlan(problem));
    }

    private record Permuted(DistanceSource distances, int permutation) implements DistanceSource {
        @Override
        public Problem.Builder coverWithin(double radius) {
            return Permutations.of(distances.coverWithin(radius).build(), permutation);
        }

        @Override
        public double longestWithin(double radius) {
            return distances.longestWithin(radius);
        }

        @Override
        public double justUnder(double distance) {
            return distances.justUnder(distance);
        }
    }
}

package org.covercut.cli.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;

/** The geometric mean of some ratios, with Student's 95% confidence interval on their logarithms. */
record PairedRatio(double mean, double low, double high) {
    private static final double UPPER_QUANTILE = 0.975;

    /**
     * Runs of one instance are alike, so each instance counts once, with the mean of its runs. Only where there is just
     * one instance does each run count. Empty without a run.
     *
     * @param logs by instance, the logarithms of its ratios
     */
    static Optional<PairedRatio> of(List<double[]> logs) {
        List<double[]> some = logs.stream().filter(runs -> runs.length > 0).toList();
        if (some.isEmpty()) {
            return Optional.empty();
        }
        double[] sample = some.size() == 1
                ? some.get(0)
                : some.stream().mapToDouble(PairedRatio::mean).toArray();
        double mean = mean(sample);
        int freedom = sample.length - 1;
        double squares =
                Arrays.stream(sample).map(log -> (log - mean) * (log - mean)).sum();
        double reach = freedom == 0
                ? Double.POSITIVE_INFINITY
                : new TDistribution(freedom).inverseCumulativeProbability(UPPER_QUANTILE)
                        * Math.sqrt(squares / freedom / sample.length);
        return Optional.of(new PairedRatio(Math.exp(mean), Math.exp(mean - reach), Math.exp(mean + reach)));
    }

    /** Such as "0.81 (0.70 to 0.94), less". */
    String describe() {
        if (Double.isInfinite(high)) {
            return String.format(Locale.ROOT, "%.2f, from one run", mean);
        }
        return String.format(
                Locale.ROOT,
                "%.2f (%.2f to %.2f), %s",
                mean,
                low,
                high,
                high < 1 ? "less" : low > 1 ? "more" : "no clear difference");
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}

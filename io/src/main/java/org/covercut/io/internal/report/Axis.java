package org.covercut.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A chart's axis, which runs from a round number to a round number between two positions. */
record Axis(List<Double> ticks, boolean logarithmic, double from, double to) {
    private static final int INTERVALS = 7;
    private static final int MOST_DOUBLINGS = 10;

    static Axis over(double[] values, Chart.Spacing spacing, double from, double to) {
        double low = Arrays.stream(values).min().orElse(0);
        double high = Arrays.stream(values).max().orElse(1);
        if (spacing == Chart.Spacing.LOGARITHMIC) {
            int base = high / low > 1 << MOST_DOUBLINGS ? 10 : 2;
            List<Double> ticks = new ArrayList<>(List.of(low, base * low));
            while (ticks.get(ticks.size() - 1) < high) {
                ticks.add(base * ticks.get(ticks.size() - 1));
            }
            return new Axis(ticks, true, from, to);
        }
        double span = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, Math.abs(high) / 100);
        double power = Math.pow(10, Math.floor(Math.log10(span / INTERVALS)));
        double rough = span / INTERVALS / power;
        double step = Math.max(
                spacing == Chart.Spacing.WHOLE_NUMBERS ? 1 : 0,
                power * (rough > 5 ? 10 : rough > 2 ? 5 : rough > 1 ? 2 : 1));
        double first = Math.floor(low / step);
        int count = (int) Math.max(1, Math.ceil(high / step) - first);
        return new Axis(
                IntStream.rangeClosed(0, count)
                        .mapToObj(tick -> (first + tick) * step)
                        .toList(),
                false,
                from,
                to);
    }

    double place(double value) {
        double first = stretch(ticks.get(0));
        return from + (to - from) * (stretch(value) - first) / (stretch(ticks.get(ticks.size() - 1)) - first);
    }

    private double stretch(double value) {
        return logarithmic ? Math.log(value) : value;
    }
}

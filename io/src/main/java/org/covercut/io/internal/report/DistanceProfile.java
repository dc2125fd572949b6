package org.covercut.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covercut.io.internal.dataset.Distances;

/** How the wanted weight spreads over the distance to the nearest site, in steps of under 0.4% and fixed memory. */
final class DistanceProfile {
    /** A float's bits rise with its value, and this leaves it eight of its mantissa. */
    private static final int DROPPED_BITS = 15;

    private final double[] weights = new double[1 << (Integer.SIZE - 1 - DROPPED_BITS)];
    private double total;
    private double measured;
    private double sum;
    private double longest;

    void add(Optional<Distances.Nearest> nearest, double weight) {
        total += weight;
        double distance = nearest.map(Distances.Nearest::distance).orElse(Double.NaN);
        if (Double.isFinite(distance)) {
            weights[step(distance)] += weight;
            measured += weight;
            sum += weight * distance;
            longest = Math.max(longest, distance);
        }
    }

    boolean isEmpty() {
        return measured == 0;
    }

    /** Whether every customer's distance is known. */
    boolean isComplete() {
        return measured == total;
    }

    double mean() {
        return sum / measured;
    }

    double longest() {
        return longest;
    }

    /** The distance within which this share of the measured weight lies. */
    double quantile(double share) {
        double within = 0;
        for (int step = 0; step < step(longest); step++) {
            within += weights[step];
            if (within >= share * measured) {
                return Float.intBitsToFloat((step + 1) << DROPPED_BITS);
            }
        }
        return longest;
    }

    /** The percentage of all weight within each of so many even distances, from 0 to the reach. */
    List<Chart.Sample> curve(double reach, int intervals, double unit) {
        List<Chart.Sample> samples = new ArrayList<>();
        double within = 0;
        int step = 0;
        for (int k = 0; k <= intervals; k++) {
            for (int last = step(reach * k / intervals); step <= last; step++) {
                within += weights[step];
            }
            samples.add(new Chart.Sample(reach * k / intervals / unit, Math.min(100, 100 * within / total)));
        }
        return samples;
    }

    private static int step(double distance) {
        return Float.floatToIntBits(Math.abs((float) distance)) >> DROPPED_BITS;
    }
}

package org.covercut.io.internal.aggregation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covercut.io.Log;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.model.internal.geometry.Point;

/**
 * Finds points at 0, 0, where failed geocodes land, and points far from all others. It keeps the outermost point in
 * each direction of space, and an even sample whose deciles say where the rest lie.
 */
final class StrayPoints {
    private static final int SAMPLE_SIZE = 1024;
    private static final int LEAST_POINTS = 5;
    private static final int DECILE = 10;
    /** A point is far if it is this many times their own extent from the bulk. */
    private static final double FAR = 25;

    private static final int AXES = 3;

    private final ExampleIds atOrigin = new ExampleIds();
    private final BoundingBox box = new BoundingBox();
    private final double[] extremes = new double[2 * AXES];
    private final String[] kinds = new String[2 * AXES];
    private final String[] ids = new String[2 * AXES];
    private final Point[] outermost = new Point[2 * AXES];
    private List<Point> sample = new ArrayList<>();
    private long stride = 1;
    private long count;

    StrayPoints() {
        Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
    }

    /** Says whether the point is at 0, 0 and far from those before. */
    boolean add(String kind, String id, Point point) {
        if (point.x().signum() == 0 && point.y().signum() == 0) {
            atOrigin.add(id);
            return count > 0 && !box.isNearOrigin();
        }
        for (int direction = 0; direction < extremes.length; direction++) {
            if (along(direction, point) > extremes[direction]) {
                extremes[direction] = along(direction, point);
                kinds[direction] = kind;
                ids[direction] = id;
                outermost[direction] = point;
            }
        }
        if ((count++ & (stride - 1)) == 0) {
            sample.add(point);
            box.add(point.x(), point.y());
            if (sample.size() == 2 * SAMPLE_SIZE) {
                sample = IntStream.range(0, SAMPLE_SIZE)
                        .mapToObj(k -> sample.get(2 * k))
                        .collect(Collectors.toList());
                stride *= 2;
            }
        }
        return false;
    }

    void report(boolean onEarth, Log log) {
        if (atOrigin.count() > 0 && count > (onEarth ? 0 : LEAST_POINTS) && !box.isNearOrigin()) {
            log.warn(atOrigin.count() + " of the points lie at 0, 0, far from the rest, such as " + atOrigin
                    + ". They may be failed geocodes: mend them, or empty their coordinates and add --skip-incomplete");
        }
        if (count < LEAST_POINTS) {
            return;
        }
        double[] deciles = new double[extremes.length];
        Arrays.setAll(
                deciles,
                direction -> sample.stream()
                        .mapToDouble(point -> along(direction, point))
                        .sorted()
                        .skip(sample.size() - 1L - Math.max(1, sample.size() / DECILE))
                        .findFirst()
                        .orElseThrow());
        double extent = IntStream.range(0, AXES)
                .mapToDouble(axis -> deciles[axis] + deciles[axis + AXES])
                .max()
                .orElseThrow();
        String far = IntStream.range(0, extremes.length)
                .filter(direction -> extent > 0 && extremes[direction] - deciles[direction] > FAR * extent)
                .mapToObj(direction -> kinds[direction] + " " + UserText.quote(ids[direction]) + " at "
                        + Decimals.format(outermost[direction].x()) + ", " + Decimals.format(outermost[direction].y()))
                .distinct()
                .collect(Collectors.joining("; "));
        if (!far.isEmpty()) {
            log.warn("some points lie far from all the rest: " + far
                    + ". Is a sign missing, or are their coordinates swapped?");
        }
    }

    /** The directions are the three axes, and then their opposites. */
    private static double along(int direction, Point point) {
        double value = direction % AXES == 0 ? point.u() : direction % AXES == 1 ? point.v() : point.w();
        return direction < AXES ? value : -value;
    }
}

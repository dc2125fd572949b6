package org.covercut.io.internal.geo;

import java.math.BigDecimal;
import java.util.List;
import org.covercut.model.internal.geometry.Plane;

/** The bounds of some points' coordinates. */
public final class BoundingBox {
    /** A region is no wider than this many degrees, and a plane that is so small seldom lies so far from its origin. */
    private static final double REGION = 5;

    private static final double OFFSET_IN_EXTENTS = 10;
    private static final int DEGREE_DECIMALS = 2;
    private static final int WIDE_DEGREE_DECIMALS = 4;

    private double left = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double bottom = Double.POSITIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;
    private int decimals;

    public void add(BigDecimal x, BigDecimal y) {
        add(Plane.approximate(x), Plane.approximate(y));
        decimals = Math.max(decimals, x.scale());
    }

    /** NaN is passed over. */
    public void add(double x, double y) {
        left = x < left ? x : left;
        right = x > right ? x : right;
        bottom = y < bottom ? y : bottom;
        top = y > top ? y : top;
    }

    public boolean isEmpty() {
        return left > right;
    }

    /** Each as x and y; none if it is empty. */
    public List<double[]> corners() {
        return isEmpty()
                ? List.of()
                : List.of(
                        new double[] {left, bottom},
                        new double[] {left, top},
                        new double[] {right, bottom},
                        new double[] {right, top});
    }

    public BoundingBox transposed() {
        BoundingBox transposed = new BoundingBox();
        corners().forEach(corner -> transposed.add(corner[1], corner[0]));
        return transposed;
    }

    /** Whether they are no further apart than the larger is wide, or than the margin. */
    public boolean isNear(BoundingBox other, double leastMargin) {
        return touches(other, Math.max(leastMargin, Math.max(extent(), other.extent())));
    }

    public boolean isNearOrigin() {
        BoundingBox origin = new BoundingBox();
        origin.add(0, 0);
        return isNear(origin, 0);
    }

    /** Whether x could be a longitude, and y a latitude. */
    public boolean fitsDegrees() {
        return left >= -180 && right <= 360 && bottom >= -90 && top <= 90;
    }

    /** Whether it looks like a region in degrees, either way round. */
    public boolean looksLikeDegrees() {
        double offset = Math.max(Math.max(Math.abs(left), Math.abs(right)), Math.max(Math.abs(bottom), Math.abs(top)));
        return (fitsDegrees() || transposed().fitsDegrees())
                && offset <= 180
                && decimals >= DEGREE_DECIMALS
                && extent() <= REGION
                && offset > Math.max(REGION, OFFSET_IN_EXTENTS * extent());
    }

    /** The same for a country or a continent, which is less sure. */
    public boolean couldBeWideDegrees() {
        return fitsDegrees()
                && decimals >= WIDE_DEGREE_DECIMALS
                && Math.max(Math.max(left, -right), Math.max(bottom, -top)) > 2 * REGION;
    }

    /** Whether they touch, once this one has grown by the margin on each side. */
    public boolean touches(BoundingBox other, double margin) {
        return left <= other.right + margin
                && other.left <= right + margin
                && bottom <= other.top + margin
                && other.bottom <= top + margin;
    }

    public boolean holds(double x, double y, double margin) {
        return x >= left - margin && x <= right + margin && y >= bottom - margin && y <= top + margin;
    }

    /** The longer side. */
    public double extent() {
        return Math.max(right - left, top - bottom);
    }
}

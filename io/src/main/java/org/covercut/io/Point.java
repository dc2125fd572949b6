package org.covercut.io;

import java.math.BigDecimal;

/** A point of the plane, exactly as it was written. */
record Point(BigDecimal x, BigDecimal y) {

    /** The sign of (the distance to {@code other}) − {@code length}, without rounding. */
    int compareDistance(Point other, BigDecimal length) {
        return x.subtract(other.x).pow(2).add(y.subtract(other.y).pow(2)).compareTo(length.pow(2));
    }
}

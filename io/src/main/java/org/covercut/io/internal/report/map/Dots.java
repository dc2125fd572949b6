package org.covercut.io.internal.report.map;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.output.CustomerCover;

/**
 * The customers of the map. Past a number that a page draws quickly, those of one kind in one cell of a grid become one
 * dot, and the grid grows coarser as more arrive. The first of them then stands for the others.
 */
final class Dots {
    /** Merged dots hide no detail that more of them would show. */
    private static final int MOST_MERGED = 15_000;

    private static final double FIRST_CELLS_ACROSS = 2000;
    private static final double COARSENING = 1.3;
    private static final int KINDS = 4;

    private final int most;
    private final BoundingBox bounds = new BoundingBox();
    private Collection<Dot> dots = new ArrayList<>();
    private Map<Long, Dot> byCell = new HashMap<>();
    private double cellWidth;

    /** One customer, or several at their mean position. */
    static final class Dot {
        final Customer first;
        final Optional<Distances.Nearest> nearest;
        /** By the sign of its weight, and by whether the main plan covers it. */
        private final int kind;

        double x;
        double y;
        BigDecimal weight;
        long count = 1;

        private Dot(CustomerCover cover, double[] spot) {
            first = cover.customer();
            nearest = cover.nearest();
            weight = first.weight();
            kind = (weight.signum() < 0 ? 2 : 0) + (cover.isCovered() ? 1 : 0);
            x = spot[0];
            y = spot[1];
        }

        private Dot absorb(Dot other) {
            count += other.count;
            x += (other.x - x) * (double) other.count / (double) count;
            y += (other.y - y) * (double) other.count / (double) count;
            weight = weight.add(other.weight);
            return this;
        }
    }

    Dots(int most) {
        this.most = most;
    }

    void add(CustomerCover cover, double[] spot) {
        bounds.add(spot[0], spot[1]);
        if (isMerging()) {
            merge(new Dot(cover, spot));
        } else {
            dots.add(new Dot(cover, spot));
        }
        while (dots.size() > (isMerging() ? Math.min(most, MOST_MERGED) : most)) {
            coarsen();
        }
    }

    Collection<Dot> all() {
        return dots;
    }

    BoundingBox bounds() {
        return bounds;
    }

    boolean isMerging() {
        return cellWidth > 0;
    }

    private void merge(Dot dot) {
        long column = (long) Math.floor(dot.x / cellWidth);
        long row = (long) Math.floor(dot.y / cellWidth);
        byCell.merge(HashCommon.mix(column) + KINDS * row + dot.kind, dot, Dot::absorb);
    }

    private void coarsen() {
        cellWidth = isMerging() ? COARSENING * cellWidth : Math.max(1e-9, bounds.extent() / FIRST_CELLS_ACROSS);
        Collection<Dot> finer = dots;
        byCell = new LinkedHashMap<>();
        dots = byCell.values();
        finer.forEach(this::merge);
    }
}

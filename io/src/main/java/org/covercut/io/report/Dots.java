package org.covercut.io.report;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.covercut.io.output.Assignment;

/**
 * The customers of the map. Past a number that a page draws quickly, those of one kind in one cell of a grid become one
 * dot at their mean position, and the grid grows coarser as more arrive.
 */
final class Dots {
    private static final int MOST = 50_000;

    private static final double FIRST_CELLS_ACROSS = 1e5;
    private static final double COARSENING = 1.3;

    private Collection<Dot> dots = new ArrayList<>();
    private Map<Long, Dot> byCell = new HashMap<>();
    private double cellWidth;

    /** One customer, or several. */
    static final class Dot {
        final Assignment first;
        double x;
        double y;
        double weight;
        long count = 1;

        private Dot(Assignment assignment, Projection.Spot spot) {
            first = assignment;
            x = spot.x();
            y = spot.y();
            weight = assignment.customer().weight().doubleValue();
        }

        /** Wanted and uncovered, wanted and covered, and then the same of the unwanted. */
        int kind() {
            return (first.customer().weight().signum() < 0 ? 2 : 0) + (first.isCovered() ? 1 : 0);
        }

        private Dot absorb(Dot other) {
            count += other.count;
            x += (other.x - x) * (double) other.count / (double) count;
            y += (other.y - y) * (double) other.count / (double) count;
            weight += other.weight;
            return this;
        }
    }

    void add(Assignment assignment, Projection.Spot spot) {
        Dot dot = new Dot(assignment, spot);
        if (isMerging()) {
            merge(dot);
        } else {
            dots.add(dot);
        }
        while (dots.size() > MOST) {
            coarsen();
        }
    }

    Collection<Dot> all() {
        return dots;
    }

    boolean isMerging() {
        return cellWidth > 0;
    }

    private void merge(Dot dot) {
        long column = (long) Math.floor(dot.x / cellWidth);
        long row = (long) Math.floor(dot.y / cellWidth);
        byCell.merge(HashCommon.mix(column) + 4 * row + dot.kind(), dot, Dot::absorb);
    }

    private void coarsen() {
        double extent = dots.stream()
                .mapToDouble(dot -> Math.abs(dot.x) + Math.abs(dot.y))
                .max()
                .orElseThrow();
        cellWidth = isMerging() ? COARSENING * cellWidth : Math.max(Double.MIN_NORMAL, extent / FIRST_CELLS_ACROSS);
        Collection<Dot> finer = dots;
        byCell = new LinkedHashMap<>();
        dots = byCell.values();
        finer.forEach(this::merge);
    }
}

package org.covercut.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Shortest-path distances in an undirected graph whose nodes are both the sites and the customers.
 *
 * <p>Lengths are counted in units of their last decimal place, so that sums are exact. Of a repeated edge, the shortest
 * copy counts.
 */
final class Graph implements Distances {
    /** Two lengths of this many units still add up within a long. */
    private static final BigDecimal MAX_UNITS = BigDecimal.valueOf(Long.MAX_VALUE / 2);

    private final int nodeCount;
    private final List<Edge> edges;

    /** An edge between nodes numbered from 0, whose length is not negative. */
    record Edge(int from, int to, BigDecimal length) {}

    Graph(int nodeCount, List<Edge> edges) {
        this.nodeCount = nodeCount;
        this.edges = edges;
    }

    @Override
    public IntFunction<int[]> sitesWithin(BigDecimal radius) {
        return search(radius, true);
    }

    @Override
    public IntFunction<int[]> sitesCloserThan(BigDecimal separation) {
        return search(separation, false);
    }

    private IntFunction<int[]> search(BigDecimal limit, boolean inclusive) {
        List<Edge> usable = new ArrayList<>();
        BigDecimal total = BigDecimal.ZERO;
        int places = 0;
        for (Edge edge : edges) {
            if (edge.length().compareTo(limit) <= 0) {
                usable.add(edge);
                total = total.add(edge.length());
                places = Math.max(places, edge.length().stripTrailingZeros().scale());
            }
        }
        BigDecimal scaled = limit.movePointRight(places);
        BigDecimal reach = inclusive
                ? scaled.setScale(0, RoundingMode.FLOOR)
                : scaled.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        // No shortest path is longer than all edges together, which lets a huge limit fit too.
        reach = reach.min(total.movePointRight(places));
        if (reach.compareTo(MAX_UNITS) > 0) {
            throw new InputException("edge lengths with " + places + " decimal places cannot be added exactly up to "
                    + Decimals.format(limit) + "; round them, or use a larger unit");
        }
        BoundedDijkstra dijkstra = new BoundedDijkstra(nodeCount, usable.size(), reach.longValueExact());
        for (Edge edge : usable) {
            dijkstra.addEdge(
                    edge.from(), edge.to(), edge.length().movePointRight(places).longValueExact());
        }
        return dijkstra::nodesInReach;
    }
}

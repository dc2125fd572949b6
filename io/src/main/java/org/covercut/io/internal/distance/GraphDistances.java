package org.covercut.io.internal.distance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.covercut.io.InputException;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Length;

/**
 * Shortest-path distances in an undirected graph whose nodes are both the sites and the customers.
 *
 * <p>Lengths are counted in units of their last decimal place, so that sums are exact. Of a repeated edge, the shortest
 * copy counts.
 */
public final class GraphDistances implements Distances.Measured {
    /** Two lengths of this many units still add up within a long. */
    private static final BigDecimal MAX_UNITS = BigDecimal.valueOf(Long.MAX_VALUE / 2);

    private static final int LONG_DIGITS = 18;

    private final int nodeCount;
    private final List<Edge> edges;
    private final KnownPaths paths;

    /** The radius, in the units of those paths. */
    private final long reach;

    /** The paths of the greatest radius that {@link #withRadius} was asked for. */
    private KnownPaths widest;

    /** An edge between nodes numbered from 0, whose length is not negative. */
    public record Edge(int from, int to, BigDecimal length) {}

    public GraphDistances(int nodeCount, List<Edge> edges, BigDecimal radius) {
        this.nodeCount = nodeCount;
        this.edges = edges;
        paths = search(radius, true, false);
        reach = paths.toUnits(radius);
        widest = paths;
    }

    private GraphDistances(GraphDistances graph, BigDecimal radius) {
        nodeCount = graph.nodeCount;
        edges = graph.edges;
        paths = graph.widest;
        reach = paths.toUnits(radius);
        widest = paths;
    }

    @Override
    public DistanceUnit distanceUnit() {
        return DistanceUnit.UNSPECIFIED;
    }

    @Override
    public Measured withRadius(BigDecimal radius) {
        widest = widest.serves(radius) ? widest : search(radius, true, true);
        return new GraphDistances(this, radius);
    }

    @Override
    public double radiusReaching(Customer customer, int[] covering, double known) {
        long longest = 0;
        for (long length : paths.from((int) customer.number()).lengths()) {
            longest = length > longest && length <= reach ? length : longest;
        }
        return Math.max(known, roundedUp(paths.toLength(longest)));
    }

    /** No shortest path has as many edges as there are nodes. */
    @Override
    public ToDoubleFunction<Customer> radiiReachingAll() {
        double longest = roundedUp(edges.stream()
                .map(Edge::length)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .multiply(BigDecimal.valueOf(Math.min(nodeCount, edges.size()))));
        return customer -> longest;
    }

    private static double roundedUp(BigDecimal length) {
        double near = length.doubleValue();
        return length.scale() > 0 && BigDecimal.valueOf(near).compareTo(length) < 0 ? Math.nextUp(near) : near;
    }

    @Override
    public int[] covering(Customer customer) {
        BoundedDijkstra.Paths found = paths.from((int) customer.number());
        int[] sites = new int[found.nodes().length];
        int count = 0;
        for (int k = 0; k < sites.length; k++) {
            sites[count] = found.nodes()[k];
            count += found.lengths()[k] <= reach ? 1 : 0;
        }
        return count == sites.length ? sites : Arrays.copyOf(sites, count);
    }

    /** These paths have no limit, so the lengths are rounded where their sum would not fit otherwise. */
    @Override
    public Function<Customer, Optional<Nearest>> nearestAmong(int[] sites) {
        BigDecimal total = edges.stream().map(Edge::length).reduce(BigDecimal.ZERO, BigDecimal::add);
        int places = Math.min(total.scale(), LONG_DIGITS - (total.precision() - total.scale()));
        BoundedDijkstra dijkstra = new BoundedDijkstra(nodeCount, edges.size(), MAX_UNITS.longValue());
        for (Edge edge : edges) {
            dijkstra.addEdge(
                    edge.from(), edge.to(), edge.length().movePointRight(places).longValue());
        }
        dijkstra.searchFrom(sites);
        return customer -> {
            int node = (int) customer.number();
            return dijkstra.isReached(node)
                    ? Optional.of(new Nearest(
                            dijkstra.source(node),
                            BigDecimal.valueOf(dijkstra.distance(node), places).doubleValue()))
                    : Optional.empty();
        };
    }

    @Override
    public IntFunction<int[]> sitesCloserThan(Length separation) {
        KnownPaths tooShort = search(DistanceUnit.UNSPECIFIED.convert("--min-separation", separation), false, false);
        return site -> tooShort.from(site).nodes();
    }

    @Override
    public String describe() {
        return "Distances are shortest paths in the graph.";
    }

    @Override
    public String unit() {
        return "";
    }

    private KnownPaths search(BigDecimal limit, boolean inclusive, boolean keeps) {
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
        BigDecimal units = inclusive
                ? scaled.setScale(0, RoundingMode.FLOOR)
                : scaled.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        // No shortest path is longer than all edges together, which lets a huge limit fit too.
        units = units.min(total.movePointRight(places));
        if (units.compareTo(MAX_UNITS) > 0) {
            throw new InputException("edge lengths with " + places + " decimal places cannot be added exactly up to "
                    + Decimals.format(limit) + "; round them, or use a larger unit");
        }
        BoundedDijkstra dijkstra = new BoundedDijkstra(nodeCount, usable.size(), units.longValueExact());
        for (Edge edge : usable) {
            dijkstra.addEdge(
                    edge.from(), edge.to(), edge.length().movePointRight(places).longValueExact());
        }
        return new KnownPaths(dijkstra, places, limit, nodeCount, keeps);
    }
}

package org.covercut.io.internal.distance;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The shortest paths from each node up to one radius, kept as they are found, so that a search over smaller radii needs
 * no further ones. Not thread-safe.
 */
final class KnownPaths {
    private static final long MOST_PAIRS = 4_000_000;

    private final BoundedDijkstra dijkstra;
    private final int places;
    private final BigDecimal radius;
    private final BoundedDijkstra.@Nullable Paths[] known;
    private long room;

    /** The search counts lengths in units of so many decimal places. */
    KnownPaths(BoundedDijkstra dijkstra, int places, BigDecimal radius, int nodeCount, boolean keeps) {
        this.dijkstra = dijkstra;
        this.places = places;
        this.radius = radius;
        known = new BoundedDijkstra.Paths[nodeCount];
        room = keeps ? MOST_PAIRS : 0;
    }

    /** Whether it has the paths of that radius too, and still has room to keep them. */
    boolean serves(BigDecimal other) {
        return room > 0 && other.compareTo(radius) <= 0;
    }

    long toUnits(BigDecimal length) {
        return length.movePointRight(places)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    BigDecimal toLength(long units) {
        return BigDecimal.valueOf(units, places);
    }

    BoundedDijkstra.Paths from(int node) {
        BoundedDijkstra.Paths paths = known[node];
        if (paths == null) {
            paths = dijkstra.pathsFrom(node);
            room -= paths.nodes().length;
            known[node] = room > 0 ? paths : null;
        }
        return paths;
    }
}

package org.covercut.io.internal.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Shortest paths up to a fixed length in an undirected graph, by Dijkstra's algorithm with a binary heap and lazy
 * deletion. A search costs time only for the nodes that it reaches.
 *
 * <p>Lengths must not be negative, and the reach plus any length must fit a long. Not thread-safe.
 */
final class BoundedDijkstra {
    private static final int NO_ARC = -1;
    private static final long UNREACHED = Long.MAX_VALUE;

    private final long reach;
    private final int[] firstArc;
    private final int[] nextArc;
    private final int[] head;
    private final long[] length;
    private final long[] distance;
    private final int[] sources;
    private final IntArrayList reached = new IntArrayList();
    private int arcCount;

    // The frontier is a binary heap of labels, each a node and its distance.
    private int[] heapNodes = new int[16];
    private long[] heapDistances = new long[16];
    private int heapSize;

    /** The ascending nodes within reach of a source, and how far each is. */
    @SuppressWarnings("ArrayRecordComponent")
    record Paths(int[] nodes, long[] lengths) {}

    BoundedDijkstra(int nodeCount, int edgeCount, long reach) {
        this.reach = reach;
        firstArc = new int[nodeCount];
        Arrays.fill(firstArc, NO_ARC);
        nextArc = new int[2 * edgeCount];
        head = new int[2 * edgeCount];
        length = new long[2 * edgeCount];
        distance = new long[nodeCount];
        sources = new int[nodeCount];
        Arrays.fill(distance, UNREACHED);
    }

    void addEdge(int from, int to, long edgeLength) {
        addArc(from, to, edgeLength);
        addArc(to, from, edgeLength);
    }

    /** The nodes no farther from the source than the reach, the source included. */
    Paths pathsFrom(int source) {
        searchFrom(source);
        int[] nodes = reached.toIntArray();
        reached.clear();
        Arrays.sort(nodes);
        long[] lengths = new long[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            lengths[k] = distance[nodes[k]];
            distance[nodes[k]] = UNREACHED;
        }
        return new Paths(nodes, lengths);
    }

    /** Finds each node's nearest source. Unlike {@link #pathsFrom}, it leaves its labels, and so must come last. */
    void searchFrom(int... starts) {
        for (int start : starts) {
            label(start, 0, start);
        }
        while (heapSize > 0) {
            int node = heapNodes[0];
            // A label stays in the heap when a shorter way is found, and is skipped in its turn.
            boolean isCurrent = heapDistances[0] == distance[node];
            removeNearest();
            if (isCurrent) {
                scan(node);
            }
        }
    }

    boolean isReached(int node) {
        return distance[node] != UNREACHED;
    }

    long distance(int node) {
        return distance[node];
    }

    int source(int node) {
        return sources[node];
    }

    private void scan(int node) {
        for (int arc = firstArc[node]; arc != NO_ARC; arc = nextArc[arc]) {
            long through = distance[node] + length[arc];
            if (through <= reach && through < distance[head[arc]]) {
                label(head[arc], through, sources[node]);
            }
        }
    }

    private void label(int node, long newDistance, int source) {
        sources[node] = source;
        if (distance[node] == UNREACHED) {
            reached.add(node);
        }
        distance[node] = newDistance;
        heapNodes = IntArrays.grow(heapNodes, heapSize + 1);
        heapDistances = LongArrays.grow(heapDistances, heapSize + 1);
        int place = heapSize++;
        for (; place > 0 && heapDistances[(place - 1) / 2] > newDistance; place = (place - 1) / 2) {
            move((place - 1) / 2, place);
        }
        heapNodes[place] = node;
        heapDistances[place] = newDistance;
    }

    private void removeNearest() {
        int last = --heapSize;
        int place = 0;
        for (int child = 1; child < last; child = 2 * place + 1) {
            child += child + 1 < last && heapDistances[child + 1] < heapDistances[child] ? 1 : 0;
            if (heapDistances[child] >= heapDistances[last]) {
                break;
            }
            move(child, place);
            place = child;
        }
        move(last, place);
    }

    private void move(int from, int to) {
        heapNodes[to] = heapNodes[from];
        heapDistances[to] = heapDistances[from];
    }

    private void addArc(int from, int to, long arcLength) {
        head[arcCount] = to;
        length[arcCount] = arcLength;
        nextArc[arcCount] = firstArc[from];
        firstArc[from] = arcCount++;
    }
}

package org.covercut.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes: those that wait, and those that a thread is working on. The best bound goes first. Once the waiting
 * nodes fill their share of the heap the newest goes first instead, which keeps their number from growing. Thread-safe.
 */
final class NodeQueue {
    private final long memoryBudget;
    private final TreeSet<Entry> byBound = new TreeSet<>();
    private final TreeMap<Long, Entry> byAge = new TreeMap<>();
    private final List<Node> active = new ArrayList<>();
    private long sequence;
    private long memory;

    NodeQueue(long memoryBudget) {
        this.memoryBudget = memoryBudget;
    }

    synchronized void add(Node node) {
        Entry entry = new Entry(node, node.bound(), sequence++);
        byBound.add(entry);
        byAge.put(entry.number(), entry);
        memory += node.footprint();
    }

    /** The next node, which stays open until it is {@link #replace}d; null if none waits. */
    synchronized @Nullable Node take() {
        if (byBound.isEmpty()) {
            return null;
        }
        Entry entry = memory > memoryBudget ? byAge.lastEntry().getValue() : byBound.first();
        byBound.remove(entry);
        byAge.remove(entry.number());
        memory -= entry.node().footprint();
        active.add(entry.node());
        return entry.node();
    }

    /** Replaces a node that was taken by its children. The first of them, if any, is taken at once and returned. */
    synchronized @Nullable Node replace(Node node, List<Node> children) {
        active.remove(node);
        if (children.isEmpty()) {
            return null;
        }
        for (Node child : children.subList(1, children.size())) {
            add(child);
        }
        active.add(children.get(0));
        return children.get(0);
    }

    synchronized boolean hasWaiting() {
        return !byBound.isEmpty();
    }

    synchronized int openCount() {
        return byBound.size() + active.size();
    }

    /** The greatest bound of an open node; negative infinity if there is none. */
    synchronized double bound() {
        double bound =
                byBound.isEmpty() ? Double.NEGATIVE_INFINITY : byBound.first().bound();
        for (Node node : active) {
            bound = Math.max(bound, node.bound());
        }
        return bound;
    }

    private record Entry(Node node, double bound, long number) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int order = Double.compare(other.bound, bound);
            return order != 0 ? order : Long.compare(other.number, number);
        }
    }
}

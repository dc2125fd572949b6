package org.covercut.engine.internal.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.covercut.engine.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The proof of one solve: by node of the search, its steps in the spool, its branching, and the bound that its steps
 * prove. Nodes go by their numbers, and columns by those of the problem: the sites, the customers, and then the limits
 * that ask for one site. Thread-safe.
 */
public final class ProofTree {
    private static final long ROOT = 1;

    private final Spool spool;
    private final IntUnaryOperator statedColumn;
    private final Optional<Quantity> minimised;
    private final Map<Long, Entry> nodes = new ConcurrentHashMap<>();

    // These are set once, before any thread starts.
    private int[] rootColumns = {};
    private double weightSum;

    private static final class Entry {
        final List<Spool.Part> steps = new ArrayList<>(1);
        double bound = Double.POSITIVE_INFINITY;

        @Nullable
        Split split;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Split(int[] columns, int atMost, long down, long up) {}

    /**
     * Starts with a root that is closed, as it is if presolve finds no plan.
     *
     * @param statedColumn takes a column of the problem that is solved to one of that which the certificate states
     * @param minimised if the problem that is solved covers all, and its objective is minus this
     */
    ProofTree(Spool spool, IntUnaryOperator statedColumn, Optional<Quantity> minimised) {
        this.spool = spool;
        this.statedColumn = statedColumn;
        this.minimised = minimised;
        entry(ROOT).bound = Double.NEGATIVE_INFINITY;
    }

    /**
     * Opens the root.
     *
     * @param origins by column of the presolved model, one of the problem that it stands for
     * @param absoluteWeights the sum of the sizes of the problem's weights, in the model's unit
     */
    public void start(int[] origins, double absoluteWeights, double bound) {
        rootColumns = Arrays.stream(origins).map(statedColumn).toArray();
        weightSum = absoluteWeights;
        entry(ROOT).bound = bound;
    }

    /** For the one thread that works on the node. */
    public NodeProof open(long node) {
        return new NodeProof(this, node);
    }

    /** Records that the node is split: in one child at most so many of these root columns are 1, in the other more. */
    public void branch(long node, int[] columns, int atMost, long down, long up) {
        entry(node).split = new Split(columns, atMost, down, up);
    }

    /** Records that the node's fixings leave it no plan that is sought. */
    public void close(long node) {
        entry(node).bound = Double.NEGATIVE_INFINITY;
    }

    /** No plan that was sought is worth more, as far as the steps that were recorded show. */
    public double bound() {
        record Visit(long node, double inherited) {}
        double bound = Double.NEGATIVE_INFINITY;
        Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(ROOT, Double.POSITIVE_INFINITY)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            Entry entry = entry(visit.node());
            double own = Math.min(visit.inherited(), entry.bound);
            if (entry.split == null) {
                bound = Math.max(bound, own);
            } else {
                waiting.push(new Visit(entry.split.down(), own));
                waiting.push(new Visit(entry.split.up(), own));
            }
        }
        return bound;
    }

    int column(int rootColumn) {
        return rootColumns[rootColumn];
    }

    double weightSum() {
        return weightSum;
    }

    void append(long node, Text steps, double bound) {
        Entry entry = entry(node);
        entry.steps.add(spool.append(steps.end()));
        entry.bound = Math.min(entry.bound, bound);
    }

    /** Depth first, whatever the order of the search was. */
    void writeTo(OutputStream out) throws IOException {
        Text text = new Text();
        minimised.ifPresent(quantity -> text.line("minimise").word(quantity.label()));
        text.line("merge").flushTo(out);
        Deque<Long> waiting = new ArrayDeque<>(List.of(ROOT));
        while (!waiting.isEmpty()) {
            Entry entry = entry(waiting.pop());
            for (Spool.Part part : entry.steps) {
                spool.copy(part, out);
            }
            Split split = entry.split;
            if (split == null) {
                text.line("leaf");
            } else {
                text.line("branch").number(split.atMost());
                text.numbers(Arrays.stream(split.columns()).map(this::column).toArray());
                waiting.push(split.up());
                waiting.push(split.down());
            }
            text.flushTo(out);
        }
    }

    private Entry entry(long node) {
        return nodes.computeIfAbsent(node, any -> new Entry());
    }
}

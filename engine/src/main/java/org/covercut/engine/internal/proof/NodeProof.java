package org.covercut.engine.internal.proof;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.covercut.engine.internal.sifting.ZeroHalfRow;
import org.covercut.lp.SafeBound;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one node. Of its many sums, only two kinds are written: one that fixes a column, and the last that
 * lowered the bound. A row is written when a sum first needs it. Not thread-safe.
 */
public final class NodeProof {
    /** A sum lists a multiplier for every row so far, so all are forgotten once this many times as many are idle. */
    private static final int MOST_IDLE_SHARE = 6;

    private static final int FEW_ROWS = 1000;

    private final ProofTree tree;
    private final long node;
    private final Text text = new Text();

    /** By a {@link Row}, a {@link ZeroHalfRow} or the customer of a cover row, its place in a sum. */
    private final Object2IntOpenHashMap<Object> places = new Object2IntOpenHashMap<>();

    private final LongArrayList multipliers = new LongArrayList();
    private @Nullable RowText rows;
    private @Nullable ExactSum latest;
    private @Nullable ExactSum unwritten;
    private double bound = Double.POSITIVE_INFINITY;
    private int lastInUse;

    NodeProof(ProofTree tree, long node) {
        this.tree = tree;
        this.node = node;
        places.defaultReturnValue(-1);
    }

    /** Says in which model the sums are from now on, with the root's column for each of its own. */
    public void enter(Model model, IntUnaryOperator rootColumn) {
        rows = new RowText(model, column -> tree.column(rootColumn.applyAsInt(column)));
    }

    /** What the multipliers prove within these bounds on the columns, once rounded. See {@link ExactSum#of}. */
    public SafeBound round(
            Multipliers given, double value, double cutoff, Model model, double[] lower, double[] upper) {
        latest = ExactSum.of(given, value, cutoff, tree.weightSum(), model, lower, upper);
        return latest.bound();
    }

    /** The latest sum has lowered the node's bound to this. */
    public void tightened(double newBound) {
        unwritten = latest;
        bound = newBound;
    }

    /** The latest sum has fixed columns. */
    public void fixed() {
        ExactSum sum = Objects.requireNonNull(latest);
        write(sum);
        unwritten = unwritten == sum ? null : unwritten;
        append();
    }

    /** The node goes on in the model that its fixings leave. */
    public void merge() {
        finish(false);
        forget("merge");
        append();
    }

    /** Writes the sum behind the node's bound, if that has not been done. */
    public void finish(boolean isClosed) {
        if (unwritten != null) {
            write(unwritten);
            unwritten = null;
            append();
        }
        if (isClosed) {
            tree.close(node);
        }
    }

    private void append() {
        tree.append(node, text, unwritten == null ? bound : Double.POSITIVE_INFINITY);
        text.clear();
    }

    private void forget(String step) {
        text.line(step);
        places.clear();
        multipliers.clear();
    }

    private void write(ExactSum sum) {
        if (multipliers.size() > MOST_IDLE_SHARE * lastInUse + FEW_ROWS) {
            forget("forget");
        }
        RowText writer = Objects.requireNonNull(rows);
        Arrays.fill(multipliers.elements(), 0, multipliers.size(), 0);
        lastInUse = 0;
        for (int customer = 0; customer < sum.ofCovers.length; customer++) {
            if (sum.ofCovers[customer] > 0 && use(customer, sum.ofCovers[customer])) {
                writer.writeCover(customer, text);
            }
        }
        for (int r = 0; r < sum.ofRows.length; r++) {
            ZeroHalfRow zeroHalf = sum.given.zeroHalves().get(r);
            Row row = sum.given.rows().get(r);
            if (sum.ofRows[r] > 0 && use(zeroHalf != null ? zeroHalf : row, sum.ofRows[r])) {
                if (zeroHalf != null) {
                    writer.write(zeroHalf, text);
                } else {
                    writer.write(row, text);
                }
            }
        }
        if (sum.budgetFactor.signum() > 0) {
            text.line("budget").decimal(sum.budgetFactor);
            multipliers.add(1);
        }
        text.line("sum").number(sum.scale);
        for (int place = 0; place < multipliers.size(); place++) {
            text.number(multipliers.getLong(place));
        }
    }

    /** Says whether the row is new. */
    private boolean use(Object row, long multiplier) {
        lastInUse++;
        int place = places.putIfAbsent(row, multipliers.size());
        if (place < 0) {
            multipliers.add(multiplier);
        } else {
            multipliers.set(place, multipliers.getLong(place) + multiplier);
        }
        return place < 0;
    }
}

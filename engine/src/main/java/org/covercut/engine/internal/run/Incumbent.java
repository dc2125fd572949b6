package org.covercut.engine.internal.run;

import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * The best plan so far, as sites of the presolved model, and the cutoff that follows from it. It checks and values each
 * offer itself. Thread-safe.
 */
public final class Incumbent {
    private final Model model;
    private final long slack;
    private volatile Runnable listener = () -> {};
    private volatile long target = Long.MIN_VALUE;
    private volatile boolean stopsAtTarget;
    private volatile long value;
    private volatile int @Nullable [] plan;

    /** Plans that beat the best by no more than the slack are not sought. */
    public Incumbent(Model model, long slack) {
        this.slack = slack;
        this.model = model;
        long worst = model.offset();
        for (int column = 0; column < model.columnCount(); column++) {
            worst += Math.min(0, model.columnWeight(column));
        }
        value = worst - 1;
    }

    /** The presolved model, whose sites the plans name. */
    public Model model() {
        return model;
    }

    /** From now on, only a plan that is worth this much is sought. Lesser ones are still kept, to search from. */
    public void seek(long least) {
        target = least;
    }

    /** The same, and the first such plan is enough. */
    public void seekAny(long least) {
        target = least;
        stopsAtTarget = true;
    }

    /** Whether any plan that is sought will do, and there is one. */
    boolean isEnough() {
        return stopsAtTarget && soughtPlan() != null;
    }

    /** The best plan, unless it is under the target. */
    public int @Nullable [] soughtPlan() {
        return value >= target ? plan : null;
    }

    /** No plan that was pruned is worth more, but for the slack. */
    long prunedValue() {
        long best = value;
        return best < target ? target - 1 : best;
    }

    void onImprovement(Runnable newListener) {
        listener = newListener;
    }

    /** Takes the plan if it is allowed and better, and says whether it was. */
    public boolean offer(int[] sites) {
        long offered = model.value(sites);
        if (offered <= value || !model.allows(sites)) {
            return false;
        }
        synchronized (this) {
            if (offered <= value) {
                return false;
            }
            plan = sites;
            value = offered;
        }
        listener.run();
        return true;
    }

    /** The value to beat. Until there is a plan, it is less than any plan is worth. */
    public long value() {
        return value;
    }

    public int @Nullable [] plan() {
        return plan;
    }

    /** Plans are worth whole numbers, so one that is still sought is worth at least this. */
    public long cutoff() {
        // In this order: the plan is set before its value.
        long best = value;
        return best < target ? target : best + 1 + (plan == null ? 0 : slack);
    }

    /** Whether a node with this bound may hold a better plan. */
    public boolean isBeatableUnder(double bound) {
        return bound >= (double) cutoff();
    }

    /** How far the bound must fall to prune its node. */
    public double gap(double bound) {
        return bound - (double) cutoff();
    }
}

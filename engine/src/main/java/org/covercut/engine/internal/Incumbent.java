package org.covercut.engine.internal;

import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/** The best plan so far, as sites of the presolved model. It checks and values each offer itself. Thread-safe. */
final class Incumbent {
    private final Model model;
    private volatile long value;
    private volatile int @Nullable [] plan;

    Incumbent(Model model) {
        this.model = model;
        long worst = model.offset();
        for (int column = 0; column < model.columnCount(); column++) {
            worst += Math.min(0, model.columnWeight(column));
        }
        value = worst - 1;
    }

    /** Takes the plan if it is allowed and better, and says whether it was. */
    boolean offer(int[] sites) {
        long offered = model.value(sites);
        if (offered <= value || !model.rules().allow(sites)) {
            return false;
        }
        synchronized (this) {
            if (offered <= value) {
                return false;
            }
            plan = sites;
            value = offered;
            return true;
        }
    }

    /** The value to beat. Until there is a plan, it is less than any plan is worth. */
    long value() {
        return value;
    }

    int @Nullable [] plan() {
        return plan;
    }
}

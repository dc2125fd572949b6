package org.covercut.engine.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import org.covercut.engine.internal.enumeration.Enumeration;

/** The enumeration of one node, as the threads that search its parts share it. Each part counts as a node. */
final class SharedEnumeration {
    /** An estimate has proved wrong once the work is this many times it, and a share of the budget more. */
    private static final double OVERRUN = 1.5;

    private static final double OVERRUN_SHARE = 0.1;
    /** After that, the search goes on only while under this many budgets seem to be left to do. */
    private static final double BUDGETS_LEFT = 2;

    private final SearchContext context;
    private final OpenNode node;
    private final Subproblem subproblem;
    private final Enumeration original;
    private final Deque<Enumeration> idleCopies = new ArrayDeque<>();
    private final AtomicLong work = new AtomicLong();
    private final boolean[] finished;
    private volatile boolean givenUp;

    /** The enumeration is of the subproblem, which is what the node's fixings leave. */
    SharedEnumeration(SearchContext context, OpenNode node, Subproblem subproblem, Enumeration enumeration) {
        this.context = context;
        this.node = node;
        this.subproblem = subproblem;
        original = enumeration;
        idleCopies.push(enumeration);
        finished = new boolean[enumeration.partCount()];
    }

    /** Says whether it closed the node. If not, the node keeps a true bound. */
    boolean run(double estimate, double budget) {
        Patience patience = new Patience(OVERRUN * estimate + OVERRUN_SHARE * budget, BUDGETS_LEFT * budget);
        context.crew().share(finished.length, part -> search(part, patience));
        return !node.isPromising();
    }

    private void search(int part, Patience patience) {
        if (original.bound(part) <= context.incumbent().value()) {
            finish(part);
        } else if (!shouldStop(part, 0, patience) && context.admitNode()) {
            long began = System.nanoTime();
            Enumeration copy = borrow();
            long before = copy.work();
            boolean complete = copy.search(
                    part,
                    context.incumbent()::value,
                    sites -> context.offer(subproblem.rootPlan(sites)),
                    () -> shouldStop(part, copy.work() - before, patience));
            work.addAndGet(copy.work() - before);
            giveBack(copy);
            if (complete) {
                finish(part);
            }
            context.ledger().record(Activity.ENUMERATION, began, complete ? 1 : 0);
        }
    }

    /** Takes a part's work to go by the number of parts after it. */
    private boolean shouldStop(int part, long workOnPart, Patience patience) {
        double spent = (double) (work.get() + workOnPart);
        double shareDone = 1 - Math.pow(1 - (part + 1.0) / finished.length, 2);
        if (spent > patience.trustedWork() && spent * (1 - shareDone) > shareDone * patience.maxWorkLeft()) {
            givenUp = true;
        }
        return givenUp || context.isStopped();
    }

    private synchronized Enumeration borrow() {
        return idleCopies.isEmpty() ? original.copy() : idleCopies.pop();
    }

    private synchronized void giveBack(Enumeration copy) {
        idleCopies.push(copy);
    }

    private synchronized void finish(int part) {
        finished[part] = true;
        double bound = Double.NEGATIVE_INFINITY;
        for (int other = 0; other < finished.length; other++) {
            bound = finished[other] ? bound : Math.max(bound, Math.nextUp((double) original.bound(other)));
        }
        node.tighten(bound);
    }

    private record Patience(double trustedWork, double maxWorkLeft) {}
}

package org.covercut.engine.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.covercut.engine.internal.enumeration.Enumeration;
import org.covercut.presolve.Reduction;

/**
 * Finishes a node by enumeration where that is estimated to take less work than the caller would otherwise spend. Each
 * part of an enumeration counts as a node, and idle threads take parts too.
 */
final class Finisher {
    /** Of the work at stake, the share that goes into a first estimate. */
    private static final double FIRST_PROBE_SHARE = 0.01;
    /** Short probes mostly err on the low side, so a favourable estimate is checked with this share of itself. */
    private static final double SECOND_PROBE_SHARE = 0.03;

    private static final double LONGEST_FIRST_PROBE = 3e6;
    /** An enumeration that overruns the work at stake by this factor is given up. */
    private static final double OVERRUN = 6;

    private final SearchContext context;

    Finisher(SearchContext context) {
        this.context = context;
    }

    /**
     * Enumerates the node's plans if that promises to take less than the budget.
     *
     * @return 0 if the node is finished, and otherwise by what factor the budget falls short
     */
    double attempt(OpenNode node, double budget) {
        long began = System.nanoTime();
        if ((double) Enumeration.setupWork(node.model()) > budget) {
            return 1;
        }
        Reduction reduction =
                new Reduction(node.model(), node.fixings(), Presolved.merging(context.options()), List.of());
        Enumeration enumeration = new Enumeration(reduction.model());
        double estimate = estimate(enumeration, Math.min(LONGEST_FIRST_PROBE, FIRST_PROBE_SHARE * budget));
        if (estimate < budget) {
            estimate = Math.max(estimate, estimate(enumeration, SECOND_PROBE_SHARE * estimate));
        }

        context.ledger().record(Activity.ENUMERATION, began, 0);
        if (estimate >= budget || enumeration.partCount() > context.options().nodeLimit() - context.nodes()) {
            return Math.max(1, estimate / budget);
        }
        Run run = new Run(node, node.subproblem().reduced(reduction, node.fixings()), enumeration, OVERRUN * budget);
        context.crew().share(enumeration.partCount(), run::search);
        return run.isFinished() ? 0 : OVERRUN;
    }

    private double estimate(Enumeration enumeration, double probeWork) {
        long seed = context.options().seed() + enumeration.work();
        return (double) enumeration.estimateWork(context.incumbent().value(), (long) probeWork, seed, context.stop());
    }

    /** One enumeration, as the threads that search its parts share it. */
    private final class Run {
        private final OpenNode node;
        private final Subproblem subproblem;
        private final Enumeration original;
        private final double maxWork;
        private final Deque<Enumeration> idleCopies = new ArrayDeque<>();
        private final AtomicLong work = new AtomicLong();
        private final boolean[] finished;

        Run(OpenNode node, Subproblem subproblem, Enumeration enumeration, double maxWork) {
            this.node = node;
            this.subproblem = subproblem;
            this.maxWork = maxWork;
            original = enumeration;
            idleCopies.push(enumeration);
            finished = new boolean[enumeration.partCount()];
        }

        void search(int part) {
            if (original.bound(part) <= context.incumbent().value()) {
                finish(part);
            } else if (work.get() < maxWork && !context.isStopped() && context.admitNode()) {
                long began = System.nanoTime();
                Enumeration copy = borrow();
                long before = copy.work();
                boolean complete = copy.search(
                        part,
                        context.incumbent()::value,
                        sites -> context.offer(subproblem.rootPlan(sites)),
                        () -> work.get() + copy.work() - before > maxWork || context.isStopped());
                work.addAndGet(copy.work() - before);
                giveBack(copy);
                if (complete) {
                    finish(part);
                }
                context.ledger().record(Activity.ENUMERATION, began, complete ? 1 : 0);
            }
        }

        synchronized boolean isFinished() {
            return !node.isPromising();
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
    }
}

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
    /** Short probes mostly err on the low side, so a favourable estimate is checked at greater length. */
    private static final double SECOND_PROBE_SHARE = 0.06;

    private static final int SECOND_PROBE_WIDTH = 8;
    /** Of the work at stake, the most that one dive may take. */
    private static final double DIVE_SHARE = 0.2;

    private static final double LONGEST_DIVE = 2e7;
    /** Of the tree's work, the share that may go into estimates that lead nowhere. */
    private static final double WASTED_SHARE = 0.03;

    private static final long REDUCTION_WORK = 10;
    private static final double LONGEST_FIRST_PROBE = 3e6;
    private static final double LONGEST_SECOND_PROBE = 2e8;
    /** An estimate has proved wrong once the work is this many times it, and this share of the work at stake more. */
    private static final double OVERRUN = 1.5;

    private static final double OVERRUN_SHARE = 0.1;
    /** An enumeration whose estimate proved wrong goes on only while under this many times the stake seems left. */
    private static final double TOLERATED = 2;
    /** By how much more the estimates are taken to fall short after each that proved wrong. */
    private static final double DISTRUST = 30;

    private final SearchContext context;
    private double allowance;
    private double bias = 1;

    Finisher(SearchContext context) {
        this.context = context;
    }

    /** Estimates that lead nowhere get a share of the tree's work, of which this much more has been done. */
    void credit(double treeWork) {
        allowance += WASTED_SHARE * treeWork;
    }

    /**
     * Enumerates the node's plans if that promises to take less than the budget.
     *
     * @return 0 if the node is finished, and otherwise by what factor the budget falls short
     */
    double attempt(OpenNode node, double budget) {
        long began = System.nanoTime();
        if ((allowance < 0 && node.depth() > 0) || (double) Enumeration.setupWork(node.model()) > budget) {
            return 1;
        }
        Reduction reduction =
                new Reduction(node.model(), node.fixings(), Presolved.merging(context.options()), List.of());
        Enumeration enumeration = new Enumeration(reduction.model());
        double estimate = estimate(enumeration, 1, Math.min(LONGEST_FIRST_PROBE, FIRST_PROBE_SHARE * budget), budget);
        if (estimate < budget) {
            double probeWork = Math.min(LONGEST_SECOND_PROBE, SECOND_PROBE_SHARE * Math.sqrt(estimate * budget));
            estimate = Math.max(estimate, estimate(enumeration, SECOND_PROBE_WIDTH, probeWork, budget));
        }

        context.ledger().record(Activity.ENUMERATION, began, 0);
        if (estimate >= budget || enumeration.partCount() > context.options().nodeLimit() - context.nodes()) {
            allowance -=
                    (double) (enumeration.work() + REDUCTION_WORK * node.model().incidenceCount());
            return Math.max(1, estimate / budget);
        }
        Run run = new Run(node, node.subproblem().reduced(reduction, node.fixings()), enumeration, estimate, budget);
        context.crew().share(enumeration.partCount(), run::search);
        if (run.isFinished()) {
            return 0;
        }
        bias *= DISTRUST;
        return DISTRUST;
    }

    private double estimate(Enumeration enumeration, int width, double probeWork, double budget) {
        long seed = context.options().seed() + enumeration.work();
        return bias
                * (double) enumeration.estimateWork(
                        context.incumbent().value(),
                        width,
                        (long) probeWork,
                        (long) Math.min(width * LONGEST_DIVE, DIVE_SHARE * budget),
                        seed,
                        context.stop());
    }

    /** One enumeration, as the threads that search its parts share it. */
    private final class Run {
        private final OpenNode node;
        private final Subproblem subproblem;
        private final Enumeration original;
        private final double trustedWork;
        private final double maxWorkLeft;
        private final Deque<Enumeration> idleCopies = new ArrayDeque<>();
        private final AtomicLong work = new AtomicLong();
        private final boolean[] finished;
        private volatile boolean givenUp;

        Run(OpenNode node, Subproblem subproblem, Enumeration enumeration, double estimate, double budget) {
            this.node = node;
            this.subproblem = subproblem;
            trustedWork = OVERRUN * estimate + OVERRUN_SHARE * budget;
            maxWorkLeft = TOLERATED * budget;
            original = enumeration;
            idleCopies.push(enumeration);
            finished = new boolean[enumeration.partCount()];
        }

        void search(int part) {
            if (original.bound(part) <= context.incumbent().value()) {
                finish(part);
            } else if (!shouldStop(part, 0) && context.admitNode()) {
                long began = System.nanoTime();
                Enumeration copy = borrow();
                long before = copy.work();
                boolean complete = copy.search(
                        part,
                        context.incumbent()::value,
                        sites -> context.offer(subproblem.rootPlan(sites)),
                        () -> shouldStop(part, copy.work() - before));
                work.addAndGet(copy.work() - before);
                giveBack(copy);
                if (complete) {
                    finish(part);
                }
                context.ledger().record(Activity.ENUMERATION, began, complete ? 1 : 0);
            }
        }

        /** Takes a part's work to go by the number of parts after it. */
        private boolean shouldStop(int part, long workOnPart) {
            double spent = (double) (work.get() + workOnPart);
            double shareDone = 1 - Math.pow(1 - (part + 1.0) / finished.length, 2);
            if (spent > trustedWork && spent * (1 - shareDone) > shareDone * maxWorkLeft) {
                givenUp = true;
            }
            return givenUp || context.isStopped();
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

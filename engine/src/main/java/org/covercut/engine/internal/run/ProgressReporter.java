package org.covercut.engine.internal.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.covercut.engine.Options;
import org.covercut.engine.Progress;
import org.covercut.engine.Status;

/** Tells the caller's listeners of better plans and bounds, and stops the solve at its gap limit. Thread-safe. */
public final class ProgressReporter {
    private static final double SECONDS_BETWEEN_REPORTS = 0.2;
    private static final double ROOT_REPORT_SHARE = 0.1;

    private final Options options;
    private final Limits limits;
    private final Incumbent incumbent;
    private final OpenNodes openNodes;
    private final ProblemTerms terms;
    private long announcedValue = Long.MIN_VALUE;
    private volatile double nextReport = SECONDS_BETWEEN_REPORTS;

    private ProgressReporter(
            Options options, Limits limits, Incumbent incumbent, OpenNodes openNodes, ProblemTerms terms) {
        this.options = options;
        this.limits = limits;
        this.incumbent = incumbent;
        this.openNodes = openNodes;
        this.terms = terms;
    }

    /** A reporter that from now on hears of each poll of the limits and each better plan. */
    public static ProgressReporter watching(
            Options options, Limits limits, Incumbent incumbent, OpenNodes openNodes, ProblemTerms terms) {
        ProgressReporter reporter = new ProgressReporter(options, limits, incumbent, openNodes, terms);
        limits.onPoll(reporter::reportIfDue);
        incumbent.onImprovement(reporter::planImproved);
        return reporter;
    }

    /** No plan is worth more. */
    public long bound() {
        // In this order: a node leaves the queue only after its plans were offered.
        long open = (long) Math.floor(openNodes.bound());
        return Math.max(open, incumbent.prunedValue());
    }

    /** The root's bound falls fastest, so a curve of it needs reports more often than the usual ones. */
    public void boundImproved(boolean atRoot) {
        checkGap();
        if (atRoot && limits.seconds() >= nextReport - SECONDS_BETWEEN_REPORTS * (1 - ROOT_REPORT_SHARE)) {
            nextReport = 0;
            report(false);
        }
    }

    private void planImproved() {
        if (incumbent.isEnough()) {
            limits.stop(Status.GAP_LIMIT);
        }
        if (incumbent.soughtPlan() != null) {
            announcePlan();
            report(true);
            checkGap();
        }
    }

    private void checkGap() {
        if (options.gap() > 0 && progress(false).gap().orElse(Double.POSITIVE_INFINITY) <= options.gap()) {
            limits.stop(Status.GAP_LIMIT);
        }
    }

    private synchronized void announcePlan() {
        int[] plan = incumbent.plan();
        if (options.planListener().isPresent()
                && plan != null
                && incumbent.model().value(plan) > announcedValue) {
            announcedValue = incumbent.model().value(plan);
            options.planListener().get().accept(terms.toProblem(plan));
        }
    }

    private void reportIfDue() {
        if (limits.seconds() >= nextReport) {
            report(false);
        }
    }

    private synchronized void report(boolean newPlan) {
        if (newPlan || limits.seconds() >= nextReport) {
            nextReport = limits.seconds() + SECONDS_BETWEEN_REPORTS;
            options.progress().accept(progress(newPlan));
        }
    }

    private Progress progress(boolean newPlan) {
        Optional<BigDecimal> objective = incumbent.soughtPlan() == null
                ? Optional.empty()
                : Optional.of(terms.scale().unscale(incumbent.value()));
        return new Progress(
                limits.seconds(),
                limits.nodes(),
                openNodes.openCount(),
                objective,
                terms.scale().unscale(bound()),
                newPlan);
    }
}

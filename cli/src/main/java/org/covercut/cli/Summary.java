package org.covercut.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.io.Decimals;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/** Answers in plain words. */
final class Summary {
    private static final int LABEL_WIDTH = 18;
    private static final int LP_BOUND_DECIMALS = 6;

    private final StringBuilder text = new StringBuilder();

    private Summary(String headline) {
        text.append(headline).append('\n');
    }

    static String of(Problem problem, Result result) {
        Summary summary = new Summary(headline(result));
        result.plan().ifPresent(plan -> summary.addPlan(problem, plan));
        result.bound().ifPresent(bound -> summary.add("Bound", Decimals.format(bound)));
        if (result.tolerance().signum() > 0) {
            summary.add("Tolerance", Decimals.format(result.tolerance()) + ", as the weights have too many digits");
        }
        return summary.addEffort(result.statistics());
    }

    static String of(RelaxationResult result) {
        Summary summary = new Summary(
                switch (result.status()) {
                    case OPTIMAL -> "The relaxation is solved.";
                    case INFEASIBLE -> infeasible(result.reason());
                    default -> stopped(result.status()) + " before the relaxation was solved.";
                });
        result.bound()
                .ifPresent(bound -> summary.add(
                        "Bound",
                        Decimals.format(
                                BigDecimal.valueOf(bound).setScale(LP_BOUND_DECIMALS, RoundingMode.HALF_EVEN))));
        return summary.addEffort(result.statistics());
    }

    static String of(Problem problem, Plan plan) {
        Summary summary = new Summary(plan.isFeasible() ? "The plan is feasible." : "The plan is not feasible.");
        plan.violations().forEach(violation -> summary.add("Broken", violation));
        summary.addPlan(problem, plan);
        return summary.text.toString();
    }

    /** Such as "100 sites, 1000 customers; open exactly 5". */
    static String size(Problem problem) {
        return count(problem.siteCount(), "site") + ", " + count(problem.customerCount(), "customer") + "; open "
                + (problem.minOpen() == problem.maxOpen() ? "exactly " : "at most ") + problem.maxOpen()
                + problem.budget()
                        .map(budget -> ", within a budget of " + Decimals.format(budget))
                        .orElse("");
    }

    /** A gap, rounded up so that an open one never reads as zero. */
    static String gap(double fraction) {
        return BigDecimal.valueOf(fraction).movePointRight(2).setScale(2, RoundingMode.CEILING) + "%";
    }

    private static String headline(Result result) {
        return switch (result.status()) {
            case OPTIMAL -> "The plan is optimal.";
            case INFEASIBLE -> infeasible(result.reason());
            default ->
                stopped(result.status())
                        + (result.gap().isPresent()
                                ? ". The plan is within " + gap(result.gap().getAsDouble()) + " of the bound."
                                : " before any plan was found.");
        };
    }

    private static String infeasible(Optional<String> reason) {
        return "No plan is feasible" + reason.map(text -> ": " + text).orElse("") + ".";
    }

    private static String stopped(Status status) {
        return status == Status.INTERRUPTED
                ? "Interrupted"
                : "Stopped at the " + status.label().replace('_', ' ');
    }

    private void addPlan(Problem problem, Plan plan) {
        add("Open sites", plan.siteIds().isEmpty() ? "none" : String.join(", ", plan.siteIds()));
        problem.budget().ifPresent(budget -> {
            BigDecimal cost =
                    Arrays.stream(plan.sites()).mapToObj(problem::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
            add("Cost", part(cost, budget));
        });
        Coverage coverage = Coverage.of(problem, plan);
        if (coverage.unwanted().customers() == 0) {
            addShare("Covered", coverage.wanted());
        } else {
            addShare("Wanted covered", coverage.wanted());
            addShare("Unwanted covered", coverage.unwanted());
        }
        if (coverage.unreachable() > 0) {
            add("Out of reach", count(coverage.unreachable(), "customer") + " that no site can cover");
        }
        add("Objective", Decimals.format(plan.objective()));
    }

    private void addShare(String label, Coverage.Share share) {
        add(
                label,
                "customers " + part(BigDecimal.valueOf(share.covered()), BigDecimal.valueOf(share.customers()))
                        + ", weight " + part(share.coveredWeight(), share.weight()));
    }

    private String addEffort(Statistics statistics) {
        add(
                "Effort",
                String.format(Locale.ROOT, "%.2f s, ", statistics.seconds()) + count(statistics.nodes(), "node") + ", "
                        + count(statistics.lpIterations(), "LP iteration"));
        return text.toString();
    }

    private void add(String label, String value) {
        text.append("  ")
                .append(label)
                .append(" ".repeat(LABEL_WIDTH - label.length()))
                .append(value)
                .append('\n');
    }

    private static String part(BigDecimal part, BigDecimal whole) {
        String text = Decimals.format(part) + " of " + Decimals.format(whole);
        return whole.signum() == 0
                ? text
                : text + " (" + part.movePointRight(2).divide(whole, 2, RoundingMode.HALF_EVEN) + "%)";
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}

package org.covercut.io.internal.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Uncovered;
import org.covercut.io.internal.solve.Constraints;
import org.covercut.io.internal.solve.Evaluation;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.io.internal.solve.Statement;

/** Phrases that the summary, the log and the report share. */
public final class Phrases {
    private static final int SHOWN_DIGITS = 12;

    private Phrases() {}

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String ids(List<Site> sites) {
        return sites.isEmpty() ? "none" : sites.stream().map(Site::id).collect(Collectors.joining(", "));
    }

    static String change(BigDecimal change) {
        return (change.signum() > 0 ? "+" : "") + Decimals.format(change);
    }

    /** A gap, rounded up so that an open one never reads as zero. */
    public static String gap(double fraction) {
        return BigDecimal.valueOf(fraction).movePointRight(2).setScale(2, RoundingMode.CEILING) + "%";
    }

    static String percent(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? "-" : part.movePointRight(2).divide(whole, 2, RoundingMode.HALF_EVEN) + "%";
    }

    static String verdict(Finding finding) {
        Result result = finding.result();
        if (result.status() == Status.INFEASIBLE) {
            return infeasible(reason(finding));
        }
        return finding.minimum()
                .filter(minimum -> minimum.value().isPresent())
                .map(minimum -> minimum.isProven()
                        ? "The least " + noun(minimum.quantity()) + " that reaches the target is " + value(finding)
                                + ". " + verdict(result)
                        : ending(result.status()) + ". The least " + noun(minimum.quantity())
                                + " that reaches the target is between " + bound(minimum) + " and " + value(finding)
                                + ".")
                .orElseGet(() -> verdict(result));
    }

    /** Why it is infeasible, with who is missed where the target is out of reach. */
    static Optional<String> reason(Finding finding) {
        return finding.result()
                .reason()
                .map(reason -> reason
                        + finding.shortfall()
                                .filter(shortfall -> !shortfall.missedIds().isEmpty())
                                .map(shortfall -> {
                                    Uncovered uncovered = shortfall.facts().uncovered();
                                    long outOfReach = uncovered.outOfReach().customers();
                                    return ". It misses "
                                            + count(
                                                    outOfReach
                                                            + uncovered
                                                                    .notChosen()
                                                                    .customers(),
                                                    "customer") + ", such as "
                                            + ExampleIds.of(shortfall.missedIds().stream())
                                            + (outOfReach == 0
                                                    ? ""
                                                    : ". No allowed site covers " + outOfReach
                                                            + " of them; --target reachable leaves those out");
                                })
                                .orElse(""));
    }

    public static String noun(Quantity quantity) {
        return quantity == Quantity.SITES ? "number of sites" : quantity.label();
    }

    /** The least value that was found, with its unit. */
    static String value(Finding finding) {
        return finding.minimum()
                .map(minimum ->
                        value(minimum, finding.facts().map(PlanFacts::unit).orElse("")))
                .orElse("-");
    }

    public static String value(Minimum minimum, String unit) {
        return minimum.value()
                .map(value -> Decimals.format(value)
                        + (minimum.quantity() == Quantity.RADIUS && !unit.isEmpty() ? " " + unit : ""))
                .orElse("-");
    }

    public static String bound(Minimum minimum) {
        return minimum.bound()
                .map(bound -> Decimals.format(
                        minimum.isProven() ? bound : bound.round(new MathContext(SHOWN_DIGITS, RoundingMode.FLOOR))))
                .orElse("-");
    }

    private static String ending(Status status) {
        return status == Status.HEURISTIC ? "The heuristics ended" : stopped(status);
    }

    private static String verdict(Result result) {
        if (result.status() == Status.OPTIMAL) {
            return result.tolerance().signum() == 0
                    ? "The plan is optimal."
                    : "The plan is optimal, but for the rounding of the weights.";
        }
        return ending(result.status())
                + (result.gap().isPresent()
                        ? ". The plan is at most " + gap(result.gap().getAsDouble()) + " from the optimum."
                        : " before any plan was found.");
    }

    public static String verdict(Evaluation evaluation) {
        return evaluation.violations().isEmpty() ? "The plan is feasible." : "The plan is not feasible.";
    }

    public static String infeasible(Optional<String> reason) {
        return "No plan is feasible"
                + reason.map(text -> ": " + UserText.printable(text)).orElse("") + ".";
    }

    static String stopped(Status status) {
        return status == Status.INTERRUPTED
                ? "Interrupted"
                : "Stopped at the " + status.label().replace('_', ' ');
    }

    public static String effort(Statistics statistics) {
        return String.format(Locale.ROOT, "%.2f s, ", statistics.seconds()) + count(statistics.nodes(), "node") + ", "
                + count(statistics.lpIterations(), "LP iteration");
    }

    /** Such as "100 sites and 1000 customers; open exactly 5." */
    public static String describe(Statement statement) {
        CustomerAggregation aggregation = statement.aggregation();
        Constraints constraints = statement.constraints();
        long existing =
                aggregation.dataset().sites().stream().filter(Site::existing).count();
        long sites = aggregation.dataset().sites().size() - existing;
        long limited = constraints.groups().stream()
                .filter(Constraints.Group::isLimited)
                .count();
        int mustCover = aggregation.mustCoverIds().size();
        OptionalInt count = constraints.count();
        return count(sites, "site") + (existing > 0 ? " (and " + existing + " existing)" : "") + ", "
                + count(aggregation.customerCount(), "customer")
                + "; open "
                + (count.isPresent()
                        ? (constraints.atMost() ? "at most " : "exactly ") + count.getAsInt()
                        : "at most " + sites)
                + constraints
                        .budget()
                        .map(budget -> ", within a budget of " + Decimals.format(budget))
                        .orElse("")
                + (constraints.relocations().isPresent()
                        ? ", and move up to " + constraints.relocations().getAsInt()
                        : "")
                + (limited > 0 ? ", within the limits of " + count(limited, "group") : "")
                + (mustCover > 0 ? ", covering " + count(mustCover, "given customer") : "") + "."
                + statement
                        .goal()
                        .quantity()
                        .map(quantity -> " Minimise the " + noun(quantity) + ".")
                        .orElse("");
    }
}

package org.covercut.io.internal.print;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.covercut.engine.Quantity;
import org.covercut.engine.Result;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.io.internal.solve.SweepSteps;

/** A sweep as a table. */
public final class SweepSummary {
    private final SweepSteps sweep;
    private final boolean hasUnwanted;

    public SweepSummary(SweepSteps sweep) {
        this.sweep = sweep;
        hasUnwanted = sweep.hasUnwanted();
    }

    public String toTable() {
        Optional<Quantity> quantity = sweep.statement().goal().quantity();
        String layout =
                (sweep.axis() == SweepSteps.Axis.SITES ? "%5s" : "%12s") + (quantity.isPresent() ? " %20s" : "%.0s")
                        + " %14s %12s %10s %10s" + (hasUnwanted ? " %10s" : "%.0s") + "  %s%n";
        StringBuilder table = new StringBuilder(String.format(
                layout,
                axisName(),
                quantity.map(least -> "Least " + least.label()).orElse(""),
                "Objective",
                "Change",
                "Customers",
                hasUnwanted ? "Wanted" : "Weight",
                "Unwanted",
                "Status"));
        Optional<BigDecimal> before = Optional.empty();
        for (SweepSteps.Step step : sweep.steps()) {
            Optional<BigDecimal> objective = step.best().result().objective();
            Optional<Coverage.Share> wanted = coverage(step).map(Coverage::wanted);
            table.append(String.format(
                    layout,
                    Decimals.format(step.value()),
                    Phrases.value(step.best()),
                    objective.map(Decimals::format).orElse("-"),
                    before.flatMap(old -> objective.map(now -> Phrases.change(now.subtract(old))))
                            .orElse(""),
                    wanted.map(share -> Phrases.percent(
                                    BigDecimal.valueOf(share.covered().customers()),
                                    BigDecimal.valueOf(share.all().customers())))
                            .orElse("-"),
                    wanted.map(SweepSummary::weightShare).orElse("-"),
                    coverage(step)
                            .map(Coverage::unwanted)
                            .map(SweepSummary::weightShare)
                            .orElse("-"),
                    status(step.best().result())
                            + step.alternatives().stream()
                                    .skip(1)
                                    .map(next -> "; then "
                                            + Decimals.format(
                                                    next.result().objective().orElseThrow()))
                                    .collect(Collectors.joining())));
            before = objective;
        }
        return table.toString();
    }

    /** Such as "p" or "radius, m". */
    private String axisName() {
        String unit = sweep.statement().aggregation().dataset().distances().unit();
        return sweep.axis().key() + (sweep.axis() == SweepSteps.Axis.RADIUS && !unit.isEmpty() ? ", " + unit : "");
    }

    public static String status(Result result) {
        OptionalDouble gap = result.gap();
        return result.status().label() + (gap.orElse(0) > 0 ? ", within " + Phrases.gap(gap.getAsDouble()) : "");
    }

    /** A line for the log. */
    public static String describe(SweepSteps.Axis axis, SweepSteps.Step step) {
        Result result = step.best().result();
        return axis.key() + " = " + Decimals.format(step.value()) + ": "
                + result.objective()
                        .map(objective -> Decimals.format(objective) + ", ")
                        .orElse("") + status(result) + "; " + Phrases.effort(result.statistics());
    }

    private static Optional<Coverage> coverage(SweepSteps.Step step) {
        return step.best().facts().map(PlanFacts::coverage);
    }

    private static String weightShare(Coverage.Share share) {
        return Phrases.percent(share.covered().weight(), share.all().weight());
    }
}

package org.covercut.io.internal.print;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.solve.Evaluation;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.Findings;
import org.covercut.io.internal.solve.LoadedProblem;
import org.covercut.io.internal.solve.PlanFacts;

/** Answers in plain words. */
public final class Summary {
    private static final int LABEL_WIDTH = 18;
    private static final int LP_BOUND_DECIMALS = 6;

    private static final int MOST_ROWS = 30;

    private final StringBuilder text = new StringBuilder();

    private Summary(String headline) {
        text.append(headline).append('\n');
    }

    public static String of(Findings solution) {
        Finding best = solution.best();
        Result result = best.result();
        Summary summary = new Summary(Phrases.verdict(best));
        best.facts().ifPresent(facts -> summary.addPlan(solution.loaded(), facts, best.minimum()));
        result.bound().ifPresent(bound -> summary.add("Bound", Decimals.format(bound)));
        if (result.tolerance().signum() > 0) {
            summary.add("Tolerance", Decimals.format(result.tolerance()) + ", as the weights have too many digits");
        }
        summary.addEffort(result.statistics());
        best.facts()
                .ifPresent(
                        facts -> PlanTables.of(facts, solution.alternatives()).forEach(summary::addTable));
        return summary.text.toString();
    }

    public static String of(RelaxationResult result) {
        Summary summary = new Summary(
                switch (result.status()) {
                    case OPTIMAL -> "The relaxation is solved.";
                    case INFEASIBLE -> Phrases.infeasible(result.reason());
                    case HEURISTIC ->
                        "Numerical trouble kept the relaxation from being solved. Its bound is true all the same.";
                    default -> Phrases.stopped(result.status()) + " before the relaxation was solved.";
                });
        result.bound()
                .ifPresent(bound -> summary.add(
                        "Bound",
                        Decimals.format(BigDecimal.valueOf(bound).setScale(LP_BOUND_DECIMALS, RoundingMode.CEILING))));
        return summary.addEffort(result.statistics());
    }

    public static String of(Evaluation evaluation) {
        Summary summary = new Summary(Phrases.verdict(evaluation));
        evaluation.violations().forEach(violation -> summary.add("Broken", violation));
        evaluation
                .minimum()
                .filter(minimum -> minimum.quantity() == Quantity.RADIUS)
                .ifPresent(minimum -> summary.add(
                        "Least radius",
                        Phrases.value(minimum, evaluation.facts().unit())));
        summary.addPlan(evaluation.loaded(), evaluation.facts(), evaluation.minimum());
        PlanTables.of(evaluation.facts(), List.of()).forEach(summary::addTable);
        return summary.text.toString();
    }

    private void addPlan(LoadedProblem loaded, PlanFacts facts, Optional<Minimum> minimum) {
        Coverage coverage = facts.coverage();
        addSites("Open sites", coverage.openSites());
        if (facts.relocates()) {
            addSites("Closed sites", coverage.closedSites());
        }
        BigDecimal cost = facts.cost();
        loaded.problem()
                .budget()
                .map(budget -> part(cost, budget))
                .or(() -> minimum.filter(least -> least.quantity() == Quantity.COST)
                        .map(any -> Decimals.format(cost)))
                .ifPresent(shown -> add("Cost", shown));
        if (coverage.unwanted().all().customers() == 0) {
            addShare("Covered", coverage.wanted(), coverage.existingCount());
        } else {
            addShare("Wanted covered", coverage.wanted(), coverage.existingCount());
            addShare("Unwanted covered", coverage.unwanted(), coverage.existingCount());
        }
        addUncovered("Out of reach", facts.uncovered().outOfReach(), "that no site can cover");
        addUncovered("Not chosen", facts.uncovered().notChosen(), "that other sites could cover");
        minimum.ifPresent(least -> add("Target", Decimals.format(least.target())));
        add("Objective", Decimals.format(facts.plan().objective()));
    }

    private void addUncovered(String label, Coverage.Tally tally, String why) {
        if (tally.customers() > 0) {
            add(
                    label,
                    Phrases.count(tally.customers(), "customer") + " " + why + ", weight "
                            + Decimals.format(tally.weight()));
        }
    }

    private void addTable(TextTable table) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(table.headings()), table.rows().stream().limit(MOST_ROWS))
                .map(row -> row.stream().map(UserText::printable).toList())
                .toList();
        int[] widths = new int[table.headings().size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        text.append('\n').append(table.title()).append('\n');
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                text.append("  ")
                        .append(column < table.textColumns() ? row.get(column) + padding : padding + row.get(column));
            }
            text.append('\n');
        }
        if (table.rows().size() > MOST_ROWS) {
            text.append("  and ")
                    .append(table.rows().size() - MOST_ROWS)
                    .append(" more, which --json and --report list\n");
        }
    }

    /** Sites with names get a line each. */
    private void addSites(String label, List<Site> sites) {
        if (sites.stream().allMatch(site -> site.label().equals(site.id()))) {
            add(label, Phrases.ids(sites));
            return;
        }
        for (int place = 0; place < sites.size(); place++) {
            add(place == 0 ? label : "", sites.get(place).label());
        }
    }

    private void addShare(String label, Coverage.Share share, int existing) {
        add(label, part(share.covered(), share.all()));
        if (existing > 0) {
            add("  by existing", part(share.already(), share.all()));
        }
    }

    private String addEffort(Statistics statistics) {
        add("Effort", Phrases.effort(statistics));
        return text.toString();
    }

    private void add(String label, String value) {
        text.append("  ")
                .append(label)
                .append(" ".repeat(LABEL_WIDTH - label.length()))
                .append(UserText.printable(value))
                .append('\n');
    }

    private static String part(Coverage.Tally part, Coverage.Tally whole) {
        return "customers " + part(BigDecimal.valueOf(part.customers()), BigDecimal.valueOf(whole.customers()))
                + ", weight " + part(part.weight(), whole.weight());
    }

    private static String part(BigDecimal part, BigDecimal whole) {
        return Decimals.format(part) + " of " + Decimals.format(whole)
                + (whole.signum() == 0 ? "" : " (" + Phrases.percent(part, whole) + ")");
    }
}

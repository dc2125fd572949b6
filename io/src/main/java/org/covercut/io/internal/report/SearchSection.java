package org.covercut.io.internal.report;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.covercut.io.internal.print.SweepSummary;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.ProgressHistory;

/** The figures of the search, folded away at the end of the page. */
final class SearchSection {
    private static final int MOST_ROWS = 100;

    private SearchSection() {}

    static String toHtml(Subject subject) {
        HtmlTable table = new HtmlTable(
                "The searches",
                2,
                Arrays.asList(
                        subject.compares() ? "Plan" : null,
                        "Status",
                        "Objective",
                        "Bound",
                        "Seconds",
                        "Nodes",
                        "LP iterations"));
        subject.entries().stream()
                .limit(MOST_ROWS)
                .forEach(entry -> entry.finding()
                        .map(Finding::result)
                        .ifPresent(result -> table.add(List.of(
                                subject.label(entry),
                                SweepSummary.status(result),
                                result.objective().map(Markup::number).orElse(""),
                                result.bound()
                                        .map(bound -> Markup.number(Markup.rounded(bound, RoundingMode.CEILING)))
                                        .orElse(""),
                                String.format(
                                        Locale.ROOT, "%.2f", result.statistics().seconds()),
                                Markup.number(result.statistics().nodes()),
                                Markup.number(result.statistics().lpIterations())))));
        String chart = subject.history()
                .filter(any -> subject.statement().goal().quantity().isEmpty())
                .map(history -> "<h3>Plan and bound over time</h3>\n"
                        + new Chart("seconds", "objective", Chart.Spacing.EVEN)
                                .narrow()
                                .add("best plan", samples(history.plans()), true)
                                .add("bound: no plan is better", samples(history.bounds()), true)
                                .toSvg())
                .orElse("");
        return table.isEmpty()
                ? ""
                : "<details class=\"wide\"><summary>Figures of the search</summary>\n" + table + chart + "</details>\n";
    }

    private static List<Chart.Sample> samples(List<ProgressHistory.Sample> line) {
        return line.stream()
                .map(sample -> new Chart.Sample(sample.seconds(), sample.value()))
                .toList();
    }
}

package org.covercut.io.internal.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.engine.Minimum;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.solve.Constraints;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.PlanFacts;

/** The tables of the summary. */
final class PlanTables {
    private static final int LONGEST_NAME = 26;

    private PlanTables() {}

    static List<TextTable> of(PlanFacts facts, List<Finding> alternatives) {
        return Stream.of(alternatives(alternatives), bands(facts), groups(facts), replacements(facts))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static List<String> tally(String label, Coverage.Tally tally) {
        return List.of(label, Long.toString(tally.customers()), Decimals.format(tally.weight()));
    }

    private static TextTable replacements(PlanFacts facts) {
        return new TextTable(
                "Without each site",
                2,
                List.of("Site", "Best replacement", "Lost without it", "Change if replaced"),
                facts.contributions().stream()
                        .map(contribution -> List.of(
                                shortLabel(facts.sites().get(contribution.site())),
                                contribution
                                        .replacement()
                                        .map(other -> shortLabel(facts.sites().get(other.site())))
                                        .orElse("none"),
                                Decimals.format(contribution.loss()),
                                contribution
                                        .replacement()
                                        .map(other -> Phrases.change(other.change()))
                                        .orElse("-")))
                        .toList());
    }

    private static String shortLabel(Site site) {
        String name = site.name();
        return site.label().equals(site.id())
                ? site.id()
                : site.id() + " (" + UserText.shortened(name, LONGEST_NAME) + ")";
    }

    private static TextTable groups(PlanFacts facts) {
        return new TextTable(
                "Groups",
                1,
                List.of("Group", "Candidates", "Open", "Min", "Max"),
                facts.openByGroup().entrySet().stream()
                        .map(entry -> {
                            Constraints.Group group = entry.getKey();
                            return List.of(
                                    group.name(),
                                    Integer.toString(group.sites().size()),
                                    entry.getValue().toString(),
                                    Integer.toString(group.least()),
                                    group.most() == Integer.MAX_VALUE ? "-" : Integer.toString(group.most()));
                        })
                        .toList());
    }

    private static TextTable bands(PlanFacts facts) {
        return new TextTable(
                "Bands",
                1,
                List.of("Nearest site within", "Customers", "Weight", "Share", "Counts as"),
                facts.byBand().entrySet().stream()
                        .map(entry -> {
                            BigDecimal share = BigDecimal.valueOf(entry.getKey().share());
                            return Stream.concat(
                                            tally(
                                                    (Decimals.format(entry.getKey()
                                                                            .radius()) + " " + facts.unit())
                                                            .strip(),
                                                    entry.getValue())
                                                    .stream(),
                                            Stream.of(
                                                    Decimals.format(share.movePointRight(2)) + "%",
                                                    Decimals.format(share.multiply(
                                                            entry.getValue().weight()))))
                                    .toList();
                        })
                        .toList());
    }

    private static TextTable alternatives(List<Finding> alternatives) {
        List<Finding> planned = alternatives.stream()
                .filter(finding -> finding.facts().isPresent())
                .toList();
        Optional<Minimum> minimum = planned.stream().findFirst().flatMap(Finding::minimum);
        List<List<String>> rows = new ArrayList<>();
        for (Finding finding : planned) {
            Coverage coverage = finding.facts().orElseThrow().coverage();
            rows.add(Stream.concat(
                            Stream.of(
                                    Integer.toString(rows.size() + 1),
                                    SweepSummary.status(finding.result()),
                                    Phrases.ids(coverage.openSites())
                                            + (coverage.closedSites().isEmpty()
                                                    ? ""
                                                    : "; close " + Phrases.ids(coverage.closedSites())),
                                    Decimals.format(finding.result().objective().orElseThrow())),
                            minimum.map(any -> Phrases.value(finding)).stream())
                    .toList());
        }
        return new TextTable(
                "Alternatives",
                3,
                Stream.concat(
                                Stream.of("Plan", "Status", "Open sites", "Objective"),
                                minimum.map(least -> "Least " + least.quantity().label()).stream())
                        .toList(),
                rows);
    }
}

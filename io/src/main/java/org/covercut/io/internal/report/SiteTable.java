package org.covercut.io.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.model.Contribution;

/** For each site of a plan: whom it alone covers, and its best replacement. */
final class SiteTable {
    /** Paper gets so many rows, and then only the names of so many more new sites. */
    private static final int PRINTED_ROWS = 12;

    private static final int PRINTED_NAMES = 200;

    private final PlanFacts facts;
    private final PlanSurvey survey;
    private final Set<Integer> shared;
    private final boolean isUnweighted;
    private final Map<Integer, Contribution> swaps = new HashMap<>();

    private record Row(int number, Coverage.Contribution contribution) {
        Site site() {
            return contribution.site();
        }
    }

    SiteTable(PlanFacts facts, PlanSurvey survey, Set<Integer> shared) {
        this.facts = facts;
        this.survey = survey;
        this.shared = shared;
        isUnweighted = Words.isUnweighted(facts.coverage());
        int[] candidates = facts.dataset().candidates();
        facts.contributions().forEach(contribution -> swaps.put(candidates[contribution.site()], contribution));
    }

    /** The new sites come first, and among them the one that adds most. */
    String toHtml(boolean listsFixed) {
        int[] serving = facts.dataset().serving(facts.plan());
        List<Row> rows = IntStream.range(0, serving.length)
                .mapToObj(k ->
                        new Row(serving[k], facts.coverage().contributions().get(k)))
                .filter(row -> listsFixed || !row.site().isFixed())
                .sorted(Comparator.comparing((Row row) -> row.site().existing())
                        .thenComparing(
                                row -> row.contribution().alone().weight().negate()))
                .toList();
        HtmlTable table = new HtmlTable(
                "The sites",
                3,
                Arrays.asList(
                        "Site",
                        "Alone covers",
                        "Best replacement",
                        "Change if replaced",
                        facts.byBand().isEmpty() ? null : "Lost without it",
                        isUnweighted ? "Customers in all" : "Weight in all"));
        rows.stream()
                .limit(Subject.MOST_SITE_ROWS)
                .forEach(row -> table.add(" data-site=\"" + row.number() + "\"", cells(row)));
        List<Site> unprinted = rows.stream()
                .skip(PRINTED_ROWS)
                .map(Row::site)
                .filter(site -> !site.existing())
                .toList();
        String rest = unprinted.isEmpty() || !listsFixed
                ? ""
                : "<p class=\"on-paper\"><b>The other new sites:</b> "
                        + Markup.escape(unprinted.stream()
                                .limit(PRINTED_NAMES)
                                .map(Words::label)
                                .collect(Collectors.joining(", ")))
                        + (unprinted.size() > PRINTED_NAMES
                                ? " and " + Markup.number(unprinted.size() - PRINTED_NAMES) + " more"
                                : "")
                        + ".</p>\n";
        String cut = rows.size() > PRINTED_ROWS && rest.isEmpty()
                ? "<p class=\"on-paper\">On a screen, the table goes on.</p>\n"
                : "";
        return table.isEmpty()
                ? ""
                : Markup.section(
                        "wide sites",
                        "What each site does",
                        "A site alone covers the customers who would be lost without it. Its best replacement is the candidate that does most in its place."
                                + (rows.size() > PRINTED_ROWS
                                        ? " There are " + Words.count(rows.size(), "site")
                                                + ", and the new ones that add most come first."
                                        : "")
                                + (rows.size() > Subject.MOST_SITE_ROWS
                                        ? " These are the first " + Markup.number(Subject.MOST_SITE_ROWS)
                                                + "; the JSON has all."
                                        : ""),
                        table + rest + cut);
    }

    private List<String> cells(Row row) {
        Optional<Contribution> swap = Optional.ofNullable(swaps.get(row.number()));
        Optional<Contribution.Replacement> replacement = swap.flatMap(Contribution::replacement);
        String name = Markup.escape(Words.label(row.site()));
        String tag = row.site().existing()
                ? " <i>existing</i>"
                : shared.contains(row.number()) ? " <i>in every plan</i>" : "";
        return List.of(
                (facts.dataset().ground().isPresent() ? "<button>" + name + "</button>" : name) + tag,
                alone(row),
                replacement
                        .map(other -> Markup.escape(Words.label(facts.sites().get(other.site()))))
                        .orElse(swap.isPresent() ? "none is allowed" : ""),
                replacement.map(other -> Words.change(other.change())).orElse(""),
                swap.map(found -> Markup.number(found.loss())).orElse(""),
                Markup.number(row.contribution().covered().weight()));
    }

    private String alone(Row row) {
        Coverage.Tally wanted = row.contribution().wantedAlone();
        Coverage.Tally unwanted = row.contribution().unwantedAlone();
        List<String> examples = Stream.ofNullable(survey.alone.get(row.number()))
                .flatMap(heaviest -> heaviest.all().stream())
                .map(cover -> Words.name(cover.customer()))
                .distinct()
                .toList();
        return (wanted.customers() == 0
                        ? "nobody who wants it"
                        : Words.count(wanted.customers(), "customer")
                                + (isUnweighted ? "" : ", weight " + Markup.number(wanted.weight())))
                + (unwanted.customers() == 0
                        ? ""
                        : "; " + Markup.number(unwanted.customers()) + " unwanted, weight "
                                + Markup.number(unwanted.weight()))
                + (examples.isEmpty()
                        ? ""
                        : "<small>" + (wanted.customers() > examples.size() ? "such as " : "")
                                + Markup.escape(Words.list(examples)) + "</small>");
    }
}

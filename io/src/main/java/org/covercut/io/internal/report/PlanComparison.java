package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.engine.Result;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.print.Phrases;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.io.internal.solve.SweepSteps;

/** The plans of a sweep or a list of alternatives, as one table and for a sweep one curve. Either chooses a plan. */
final class PlanComparison {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_NAMED_CHANGES = 4;

    private final Subject subject;
    private final Set<Integer> shown;
    private final Coverage coverage;
    private final Optional<Quantity> quantity;
    private final boolean isWorthCovered;

    PlanComparison(Subject subject, Set<Integer> shown) {
        this.subject = subject;
        this.shown = shown;
        coverage = subject.mainFacts().coverage();
        quantity = subject.statement().goal().quantity();
        isWorthCovered = coverage.unwanted().all().customers() == 0
                && subject.mainFacts().byBand().isEmpty();
    }

    String toHtml(Set<Integer> shared) {
        List<Site> sites = subject.mainFacts().dataset().sites();
        boolean isThinned = shown.size()
                < subject.entries().stream()
                        .filter(entry -> entry.facts().isPresent())
                        .count();
        String hint = (shared.isEmpty()
                        ? "No new site is in every plan."
                        : "In every plan: "
                                + Words.list(Words.names(
                                        shared.stream().map(sites::get).toList())) + ".")
                + (isThinned ? " To keep the page small, only some plans can be shown in full." : "");
        return Markup.section(
                "wide compare",
                "Compare the plans",
                hint,
                "<p class=\"hint on-screen\">Choose a plan, and the whole page shows it.</p>\n<div class=\"side-by-side\">"
                        + subject.axis().map(this::curve).orElse("") + table() + "</div>\n");
    }

    private String curve(SweepSteps.Axis axis) {
        String unit = subject.mainFacts().unit();
        String across = axis.noun() + (axis == SweepSteps.Axis.RADIUS && !unit.isEmpty() ? ", " + unit : "");
        double all = coverage.wanted().all().weight().doubleValue();
        boolean isShare = quantity.isEmpty() && isWorthCovered && all > 0;
        double scale = isShare ? 100 / all : 1;
        String up = quantity.map(least -> "least " + Phrases.noun(least)
                        + (least == Quantity.RADIUS && !unit.isEmpty() ? ", " + unit : ""))
                .orElse(isShare ? "% covered" : "what the plan is worth");
        Chart chart = new Chart(
                        across, up, axis == SweepSteps.Axis.SITES ? Chart.Spacing.WHOLE_NUMBERS : Chart.Spacing.EVEN)
                .narrow()
                .fromZero();
        List<Chart.Sample> found = new ArrayList<>();
        List<Chart.Sample> bounds = new ArrayList<>();
        for (int number = 0; number < subject.entries().size(); number++) {
            Subject.Entry entry = subject.entries().get(number);
            Finding finding = entry.finding().orElseThrow();
            if (entry.rank() == 1 && entry.facts().isPresent()) {
                double x = entry.value().orElseThrow().doubleValue();
                BigDecimal value = finding.minimum()
                        .flatMap(Minimum::value)
                        .orElse(finding.result().objective().orElseThrow());
                BigDecimal bound = finding.minimum()
                        .map(Minimum::bound)
                        .orElse(finding.result().bound())
                        .orElse(value);
                found.add(new Chart.Sample(x, scale * value.doubleValue()));
                bounds.add(new Chart.Sample(x, scale * bound.doubleValue()));
                if (shown.contains(number)) {
                    chart.choice(found.get(found.size() - 1), number, subject.label(entry));
                }
            }
        }
        return chart.add("best plan", found, false)
                .add("no plan is better than this", bounds.equals(found) ? List.of() : bounds, false)
                .toSvg();
    }

    private String table() {
        boolean isSweep = subject.axis().isPresent();
        HtmlTable table = new HtmlTable(
                "The plans",
                1,
                Arrays.asList(
                        "Plan",
                        quantity.map(least -> "Least " + least.label()).orElse(null),
                        "Covered",
                        isWorthCovered && Words.isUnweighted(coverage)
                                ? "Customers"
                                : isWorthCovered ? "Weight" : "Worth",
                        "Change",
                        "Best?"));
        Optional<BigDecimal> before = Optional.empty();
        for (int number = 0; number < subject.entries().size(); number++) {
            Subject.Entry entry = subject.entries().get(number);
            Result result = entry.finding().orElseThrow().result();
            Optional<BigDecimal> base = entry.rank() > 1 ? entry.best() : before;
            String label = Markup.escape(subject.label(entry));
            String difference = isSweep || entry.rank() == 1
                    ? ""
                    : "<small>"
                            + Markup.escape(entry.facts().map(this::difference).orElse("")) + "</small>";
            if (number < MOST_ROWS || shown.contains(number)) {
                table.add(
                        number == subject.main() ? " class=\"chosen\"" : "",
                        List.of(
                                (shown.contains(number)
                                                ? "<button data-plan=\"" + number + "\" aria-pressed=\""
                                                        + (number == subject.main()) + "\">" + label + "</button>"
                                                : label)
                                        + difference,
                                entry.finding()
                                        .flatMap(Finding::minimum)
                                        .flatMap(Minimum::value)
                                        .map(value -> quantity.orElseThrow() == Quantity.RADIUS
                                                ? Words.length(
                                                        value,
                                                        subject.mainFacts().unit())
                                                : Markup.number(value))
                                        .orElse(""),
                                entry.facts()
                                        .map(facts -> facts.coverage().wanted())
                                        .map(wanted -> Words.share(wanted.covered(), wanted))
                                        .orElse(""),
                                result.objective().map(Markup::number).orElse(""),
                                base.flatMap(old -> result.objective().map(now -> Words.change(now.subtract(old))))
                                        .orElse(""),
                                status(result)));
            }
            before = entry.rank() == 1 ? result.objective() : before;
        }
        return table.toString();
    }

    private String difference(PlanFacts facts) {
        List<Site> added = missingFrom(coverage, facts.coverage());
        List<Site> dropped = missingFrom(facts.coverage(), coverage);
        if (added.size() + dropped.size() > 2 * MOST_NAMED_CHANGES) {
            return "drops " + Words.count(dropped.size(), "site") + ", and adds " + added.size();
        }
        String more = Words.list(Words.names(added));
        String fewer = Words.list(Words.names(dropped));
        return dropped.isEmpty() ? more : added.isEmpty() ? "without " + fewer : more + " in place of " + fewer;
    }

    /** The sites that serve in the second and not in the first. Their radii may differ, so they go by id. */
    private static List<Site> missingFrom(Coverage first, Coverage second) {
        Function<Site, String> key = site -> site.existing() + site.id();
        Set<String> keys = first.contributions().stream()
                .map(Coverage.Contribution::site)
                .map(key)
                .collect(Collectors.toSet());
        return second.contributions().stream()
                .map(Coverage.Contribution::site)
                .filter(site -> !keys.contains(key.apply(site)))
                .toList();
    }

    private static String status(Result result) {
        return switch (result.status()) {
            case OPTIMAL -> "proven";
            case INFEASIBLE -> "no plan exists";
            default ->
                result.gap().isEmpty()
                        ? "none was found"
                        : result.gap().getAsDouble() > 0
                                ? "within " + Phrases.gap(result.gap().getAsDouble())
                                : "not proven";
        };
    }
}

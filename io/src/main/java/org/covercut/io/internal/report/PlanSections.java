package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.output.CustomerCover;
import org.covercut.io.internal.output.Uncovered;
import org.covercut.io.internal.solve.PlanFacts;

/** The sections under the map, which explain one plan. */
final class PlanSections {
    private static final int CURVE_INTERVALS = 64;
    private static final double CHARTED_SHARE = 0.97;
    private static final String ESTIMATE = " This is estimated from the map's dots.";

    private final PlanFacts facts;
    private final PlanSurvey survey;
    /** Zero unless all sites have the same. */
    private final double radius;

    PlanSections(PlanFacts facts, PlanSurvey survey, Optional<BigDecimal> radius) {
        this.radius = radius.map(BigDecimal::doubleValue).orElse(0.0);
        this.facts = facts;
        this.survey = survey;
    }

    String toHtml(Set<Integer> shared, boolean listsFixed) {
        return new SiteTable(facts, survey, shared).toHtml(listsFixed)
                + distances()
                + losers()
                + bands()
                + (survey.groups.isEmpty()
                        ? ""
                        : Markup.section(
                                "",
                                "Coverage by group",
                                survey.groups.hint() + (survey.isEstimate ? ESTIMATE : ""),
                                survey.groups.toHtml()));
    }

    private String distances() {
        DistanceProfile after = survey.after;
        DistanceProfile before = survey.before;
        if (after.isEmpty()) {
            return "";
        }
        double reach = Math.max(
                1.25 * radius, Math.max(after.quantile(CHARTED_SHARE), before.isEmpty() ? 0 : before.quantile(0.5)));
        boolean isInKilometres = facts.unit().equals("m") && reach > 2500;
        double unit = isInKilometres ? 1000 : 1;
        Chart chart = new Chart(
                        "distance" + (facts.unit().isEmpty() ? "" : ", " + (isInKilometres ? "km" : facts.unit())),
                        Words.isUnweighted(facts.coverage())
                                ? "% of the customers within it"
                                : "% of the weight within it",
                        Chart.Spacing.EVEN)
                .narrow()
                .fromZero()
                .add("with the plan", after.curve(reach, CURVE_INTERVALS, unit), false)
                .add("today", before.isEmpty() ? List.of() : before.curve(reach, CURVE_INTERVALS, unit), false);
        if (radius > 0) {
            chart.rule(radius / unit, facts.byBand().isEmpty() ? "radius" : "last band");
        }
        boolean compares = !before.isEmpty() && before.isComplete();
        String hint = !after.isComplete()
                ? "The input has no distance to an open site for some customers."
                : "On average it is " + length(after.mean())
                        + (compares ? ", against " + length(before.mean()) + " today" : "") + ". The longest is "
                        + length(after.longest()) + (compares ? ", against " + length(before.longest()) : "") + ".";
        return Markup.section(
                "", "Distance to the nearest site", hint + (survey.isEstimate ? ESTIMATE : ""), chart.toSvg());
    }

    private String losers() {
        Uncovered uncovered = facts.uncovered();
        HtmlTable table = new HtmlTable(
                "Who loses most",
                2,
                Arrays.asList(
                        "Customer",
                        "Why",
                        survey.after.isEmpty() ? null : "Nearest site",
                        Words.isUnweighted(facts.coverage()) ? null : "Weight"));
        Predicate<int[]> isInReach = Uncovered.anyAllowed(facts.dataset(), facts.problem());
        for (CustomerCover cover : survey.worstServed.all()) {
            table.add(List.of(
                    Words.name(cover.customer()),
                    cover.isCovered()
                            ? "covered, but unwanted"
                            : isInReach.test(cover.sites()) ? "not chosen" : "out of reach",
                    cover.nearest()
                            .map(Distances.Nearest::distance)
                            .filter(Double::isFinite)
                            .map(this::length)
                            .orElse(""),
                    Markup.number(cover.customer().weight())));
        }
        String hint = tally("Out of reach", uncovered.outOfReach(), "whom no allowed site covers")
                + tally("Not chosen", uncovered.notChosen(), "whom other sites would cover");
        return table.isEmpty() && hint.isEmpty()
                ? ""
                : Markup.section("", "Who loses most", hint, table.isEmpty() ? "" : table.toString());
    }

    private String tally(String label, Coverage.Tally tally, String why) {
        return tally.customers() == 0
                ? ""
                : label + ": " + Words.count(tally.customers(), "customer") + " " + why
                        + (Words.isUnweighted(facts.coverage()) ? "" : ", of weight " + Markup.number(tally.weight()))
                        + ". ";
    }

    private String bands() {
        HtmlTable table = new HtmlTable(
                "Bands", 1, Arrays.asList("Nearest site within", "Customers", "Weight", "Share", "Counts as"));
        facts.byBand().forEach((band, tally) -> {
            BigDecimal share = BigDecimal.valueOf(band.share());
            table.add(List.of(
                    Words.length(BigDecimal.valueOf(band.radius()), facts.unit()),
                    Markup.number(tally.customers()),
                    Markup.number(tally.weight()),
                    Markup.number(share.movePointRight(2)) + "%",
                    Markup.number(share.multiply(tally.weight()))));
        });
        return table.isEmpty() ? "" : Markup.section("", "Coverage by band", "", table.toString());
    }

    private String length(double distance) {
        return Words.roughLength(distance, facts.unit());
    }
}

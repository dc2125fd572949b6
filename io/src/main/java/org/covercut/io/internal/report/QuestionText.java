package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.solve.Constraints;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.Goal;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.io.internal.solve.SweepSteps;
import org.covercut.io.internal.units.Length;
import org.covercut.model.Problem;

/** What was asked, from which files and under which constraints, in plain sentences. */
final class QuestionText {
    private final Subject subject;
    private final Provenance provenance;
    private final Constraints constraints;
    private final Goal goal;
    private final PlanFacts facts;
    private final Coverage coverage;

    QuestionText(Subject subject, Provenance provenance) {
        this.subject = subject;
        this.provenance = provenance;
        constraints = subject.statement().constraints();
        goal = subject.statement().goal();
        facts = subject.mainFacts();
        coverage = facts.coverage();
    }

    /** For a page that was given none. */
    String title() {
        if (subject.evaluation().isPresent()) {
            return "What a given plan covers";
        } else if (subject.axis().isPresent() && subject.compares()) {
            return "Coverage by " + axisNoun();
        }
        return facts.relocates()
                ? "Which facilities to move"
                : "Where to open " + Words.count(coverage.openSites().size(), "site");
    }

    String toHtml() {
        return "<p class=\"lead\">" + Markup.escape(question()) + "</p>\n"
                + Markup.paragraph(Stream.of(customers(), cover(), facilities()))
                + Markup.list("", conditions())
                + "<h3>From the files</h3>\n" + Markup.list("files", files());
    }

    private String question() {
        String candidates =
                "the " + Words.count(facts.dataset().sites().size() - coverage.existingCount(), "candidate site");
        String count = constraints.count().isEmpty() || sweeps(SweepSteps.Axis.SITES)
                ? ""
                : (constraints.atMost() ? "up to " : "")
                        + Markup.number(constraints.count().getAsInt());
        if (subject.evaluation().isPresent()) {
            return "What does a given choice among " + candidates + " cover?";
        }
        String most = Words.isUnweighted(coverage) ? "the most customers" : "the most weight";
        String asked = goal.quantity()
                .map(quantity -> switch (quantity) {
                    case SITES -> "How few of " + candidates + " can cover " + target();
                    case COST -> "What is the least that it costs to cover " + target() + " from " + candidates;
                    case RADIUS ->
                        "How short a radius lets " + (count.isEmpty() ? "a choice" : count) + " of " + candidates
                                + " cover " + target();
                })
                .orElseGet(() -> facts.relocates()
                        ? "Which facilities should move, and to which of " + candidates + ", to cover " + most
                        : "Which "
                                + (count.isEmpty() ? "" : constraints.atMost() ? "sites, " + count + " " : count + " ")
                                + "of " + candidates + (constraints.atMost() && !count.isEmpty() ? "," : "") + " cover"
                                + (count.equals("1") ? "s " : " ") + most);
        return asked + (subject.axis().isPresent() ? ", for each " + axisNoun() + " " + range() : "") + "?";
    }

    private String target() {
        BigDecimal all = coverage.wanted().all().weight();
        List<BigDecimal> targets = subject.entries().stream()
                .flatMap(entry -> entry.finding().flatMap(Finding::minimum).stream())
                .map(least -> least.target().stripTrailingZeros())
                .distinct()
                .toList();
        if (targets.size() != 1) {
            return "all that any site can reach";
        }
        BigDecimal target = targets.get(0);
        return target.compareTo(all) == 0 && coverage.unwanted().all().customers() == 0
                ? "every customer"
                : (Words.isUnweighted(coverage)
                                ? Markup.number(target) + " customers"
                                : "a weight of " + Markup.number(target))
                        + " (" + Markup.percent(target, all) + ")";
    }

    private String range() {
        List<String> values = subject.entries().stream()
                .filter(entry -> entry.rank() == 1)
                .map(entry -> entry.value().orElseThrow())
                .map(value -> sweeps(SweepSteps.Axis.RADIUS) ? Words.length(value, facts.unit()) : Markup.number(value))
                .toList();
        return values.size() > 3
                ? "from " + values.get(0) + " to " + values.get(values.size() - 1)
                : "of " + Words.list(values);
    }

    private String customers() {
        Coverage.Tally wanted = coverage.wanted().all();
        Coverage.Tally unwanted = coverage.unwanted().all();
        return (wanted.customers() == 1 ? "There is " : "There are ") + Words.count(wanted.customers(), "customer")
                + " to cover"
                + (Words.isUnweighted(coverage)
                        ? ", and each counts the same."
                        : ", with a weight of " + Markup.number(wanted.weight()) + " in all.")
                + (unwanted.customers() == 0
                        ? ""
                        : " Another " + Markup.number(unwanted.customers()) + ", with a weight of "
                                + Markup.number(unwanted.weight())
                                + ", should not be covered, and count against a plan that does.");
    }

    private String cover() {
        Request request = provenance.request();
        Distances distances = facts.dataset().distances();
        if (!distances.needsRadius()) {
            return request.byServiceAreas()
                    ? "A site covers the customers inside its own area."
                    : "A table says which site covers whom.";
        }
        String how = distances.isStraight()
                ? "in a straight line"
                : request.has(Request.Part.DISTANCES) ? "by the table of distances" : "by the shortest path";
        if (!facts.byBand().isEmpty()) {
            return "A customer counts by its nearest site, " + how + ": "
                    + Words.list(facts.byBand().keySet().stream()
                            .map(band -> Markup.number(100 * band.share()) + "% within "
                                    + Words.length(BigDecimal.valueOf(band.radius()), facts.unit()))
                            .toList())
                    + ".";
        }
        Length radius = request.radius();
        String given = radius == null ? "" : radius.toString().replace(' ', '\u00A0');
        String within = request.variesRadius()
                ? "the radius"
                : radius == null
                        ? "the radius that the files give"
                        : request.named(Role.RADIUS).isEmpty()
                                ? given
                                : "the radius that the files give, or else " + given;
        return "A site covers the customers within " + within + ", " + how + ".";
    }

    private String facilities() {
        int count = coverage.existingCount();
        return count == 0
                ? ""
                : Words.count(count, "facility") + (count == 1 ? " exists" : " exist") + " already"
                        + (facts.relocates()
                                ? ", and up to " + constraints.relocations().orElseThrow() + " may move."
                                : count == 1 ? ", and stays." : ", and stay.");
    }

    private List<String> conditions() {
        List<String> conditions = new ArrayList<>();
        boolean isInQuestion = subject.evaluation().isEmpty() && !facts.relocates() && !goal.seeksPrice();
        if (constraints.count().isPresent() && !isInQuestion && !sweeps(SweepSteps.Axis.SITES)) {
            conditions.add((constraints.atMost() ? "At most " : "Exactly ")
                    + Words.count(constraints.count().getAsInt(), "site")
                    + (facts.relocates() ? " on top of those that move." : " in the plan."));
        }
        constraints
                .budget()
                .filter(any -> !sweeps(SweepSteps.Axis.BUDGET))
                .ifPresent(budget -> conditions.add("The new sites may cost " + Markup.number(budget) + " in all."));
        constraints
                .separation()
                .ifPresent(length -> conditions.add("No new site may be closer than " + length + " to another"
                        + (coverage.existingCount() > 0 ? ", or to an existing one." : ".")));
        Problem problem = facts.problem();
        addSites(conditions, "Must open: ", problem::isRequired);
        addSites(
                conditions,
                "May not open: ",
                site -> problem.isForbidden(site) && problem.whyForbidden(site).isEmpty());
        Set<String> mustCover = subject.statement().aggregation().mustCoverIds();
        if (!mustCover.isEmpty()) {
            conditions.add("Must be covered: " + Words.list(List.copyOf(mustCover)) + ".");
        }
        addGroups(conditions);
        goal.alternatives()
                .ifPresent(count ->
                        conditions.add("The " + Words.count(count, "best plan") + " are sought. Each drops at least "
                                + Words.count(goal.differBy(), "site") + " of every one before it."));
        return conditions;
    }

    private void addSites(List<String> conditions, String opening, IntPredicate test) {
        List<Site> sites = IntStream.range(0, facts.sites().size())
                .filter(test)
                .mapToObj(facts.sites()::get)
                .toList();
        if (!sites.isEmpty()) {
            conditions.add(opening + Words.list(Words.names(sites)) + ".");
        }
    }

    /** One line for each range of new sites that some groups are held to. */
    private void addGroups(List<String> conditions) {
        Map<String, List<String>> byRange = new LinkedHashMap<>();
        constraints.groups().stream()
                .filter(Constraints.Group::isLimited)
                .forEach(group -> byRange.computeIfAbsent(GroupTable.range(group), any -> new ArrayList<>())
                        .add(group.name()));
        byRange.forEach((range, names) -> conditions.add("New sites in "
                + (names.size() == constraints.groups().size()
                        ? "each group"
                        : (names.size() > 1 ? "each of " : "") + Words.list(names))
                + ": " + range + "."));
    }

    private List<String> files() {
        List<String> lines = new ArrayList<>();
        Set<Path> named = new HashSet<>();
        Request request = provenance.request();
        request.files()
                .forEach((part, paths) -> paths.forEach(path -> {
                    if (part == Request.Part.CUSTOMERS && request.hasOneFileOfPlaces()) {
                        named.add(path);
                        return;
                    }
                    String role = switch (part) {
                        case INSTANCE -> "Sites and customers";
                        case SITES -> request.hasOneFileOfPlaces() ? "Sites and customers" : "Sites";
                        case EXISTING -> "Existing facilities";
                        case COVERS -> "Who covers whom";
                        default ->
                            Character.toUpperCase(part.label().charAt(0))
                                    + part.label().substring(1);
                    };
                    List<String> columns =
                            named.add(path) ? provenance.columns().getOrDefault(path, List.of()) : List.of();
                    lines.add(role + ": " + path.getFileName()
                            + (columns.isEmpty() ? "" : ", with " + String.join(", ", columns)) + ".");
                }));
        provenance.files().stream()
                .filter(named::add)
                .forEach(path -> lines.add("Constraints: " + path.getFileName() + "."));
        if (request.alternatingWeights()) {
            lines.add("Weights: +1 and −1 in turn.");
        }
        return lines;
    }

    private boolean sweeps(SweepSteps.Axis axis) {
        return subject.axis().equals(Optional.of(axis));
    }

    private String axisNoun() {
        return subject.axis().orElseThrow().noun();
    }
}

package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.engine.Result;
import org.covercut.engine.Status;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.output.Uncovered;
import org.covercut.io.internal.print.Phrases;
import org.covercut.io.internal.report.map.Move;
import org.covercut.io.internal.solve.Evaluation;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.PlanFacts;

/** What one plan does, what it adds to today's coverage, and whether any can be better. */
final class AnswerText {
    private static final int MOST_NAMED = 12;

    private final Subject subject;
    private final Subject.Entry entry;
    private final PlanFacts facts;
    private final Coverage coverage;
    private final Optional<Minimum> minimum;

    AnswerText(Subject subject, Subject.Entry entry) {
        this.subject = subject;
        this.entry = entry;
        facts = entry.facts().orElseThrow();
        coverage = facts.coverage();
        minimum = subject.minimumOf(entry);
    }

    String toHtml() {
        return "<h2>The answer"
                + (subject.compares()
                        ? ": " + Markup.escape(subject.label(entry).toLowerCase(Locale.ROOT))
                        : "") + "</h2>\n<p class=\"lead\">" + Markup.escape(action()) + "</p>\n"
                + Markup.paragraph(Stream.of(wanted(), today(), beyondReach(), unwanted(), worth()))
                + "<p class=\"verdict\">"
                + Markup.escape(entry.finding().map(this::verdict).orElseGet(this::verdictOfGiven)) + "</p>\n"
                + Markup.list(
                        "", subject.evaluation().map(Evaluation::violations).orElse(List.of()))
                + figures();
    }

    private String action() {
        List<Site> sites = facts.dataset().sites();
        List<Site> opened = new ArrayList<>(coverage.openSites());
        List<Site> closed = new ArrayList<>(coverage.closedSites());
        List<String> moves = new ArrayList<>();
        for (Move move : Move.allOf(facts.dataset(), facts.plan())) {
            closed.remove(sites.get(move.from()));
            opened.remove(sites.get(move.to()));
            moves.add(String.join(" to ", Words.names(List.of(sites.get(move.from()), sites.get(move.to())))));
        }
        List<String> sentences = new ArrayList<>();
        minimum.filter(least -> least.quantity() == Quantity.RADIUS)
                .flatMap(Minimum::value)
                .ifPresent(radius -> sentences.add("A radius of "
                        + Words.length(Markup.rounded(radius, RoundingMode.CEILING), facts.unit()) + " is enough."));
        if (!moves.isEmpty()) {
            sentences.add("Move " + Words.list(moves) + ".");
        }
        if (!closed.isEmpty()) {
            sentences.add("Close " + Words.list(Words.names(closed)) + ".");
        }
        if (opened.size() > MOST_NAMED) {
            sentences.add("Open the " + Words.count(opened.size(), "site") + " that are listed below.");
        } else if (!opened.isEmpty()) {
            sentences.add("Open "
                    + (opened.stream().allMatch(site -> Words.name(site).matches("\\d+"))
                            ? opened.size() == 1 ? "site " : "sites "
                            : "")
                    + Words.list(Words.names(opened)) + ".");
        } else if (coverage.closedSites().isEmpty()) {
            sentences.add(coverage.existingCount() > 0 ? "Change nothing." : "Open no site.");
        }
        return String.join(" ", sentences);
    }

    private String wanted() {
        Coverage.Share wanted = coverage.wanted();
        return (coverage.existingCount() > coverage.closedSites().size()
                        ? "With what exists, that covers "
                        : "That covers ")
                + Markup.number(wanted.covered().customers()) + " of the "
                + Words.count(wanted.all().customers(), "customer")
                + (facts.byBand().isEmpty() ? "" : " in some band")
                + (Words.isUnweighted(coverage)
                        ? ", or " + Words.share(wanted.covered(), wanted)
                        : ", with " + Words.share(wanted.covered(), wanted) + " of their weight")
                + ".";
    }

    private String today() {
        Coverage.Share wanted = coverage.wanted();
        BigDecimal gain = wanted.covered().weight().subtract(wanted.already().weight());
        String amount = Words.isUnweighted(coverage)
                ? Words.count(gain.abs().longValue(), "customer")
                : "a weight of " + Markup.number(gain.abs());
        return coverage.existingCount() == 0
                ? ""
                : "Today " + Words.share(wanted.already(), wanted) + " is covered, so the plan "
                        + (gain.signum() == 0 ? "adds nothing" : (gain.signum() > 0 ? "adds " : "loses ") + amount)
                        + ".";
    }

    private String beyondReach() {
        Uncovered uncovered = facts.uncovered();
        return uncovered.outOfReach().customers() > 0 && uncovered.notChosen().customers() == 0
                ? "No allowed site reaches any of the others."
                : "";
    }

    private String unwanted() {
        Coverage.Share unwanted = coverage.unwanted();
        long covered = unwanted.covered().customers();
        return unwanted.all().customers() == 0
                ? ""
                : "Of the " + Markup.number(unwanted.all().customers()) + " who should not be covered, "
                        + (covered == 0
                                ? "none is"
                                : Markup.number(covered) + (covered == 1 ? " is" : " are") + ", with a weight of "
                                        + Markup.number(unwanted.covered().weight()))
                        + ".";
    }

    private String worth() {
        String objective = Markup.number(facts.plan().objective());
        return !facts.byBand().isEmpty()
                ? "Counted by the bands, the plan is worth " + objective + "."
                : coverage.unwanted().covered().customers() > 0
                        ? "On balance the plan is worth " + objective + "."
                        : "";
    }

    private String verdict(Finding finding) {
        Result result = finding.result();
        String rivals = entry.rank() == 1 ? "plan" : "plan that differs enough from those before it";
        String behind = entry.best()
                .filter(any -> entry.rank() > 1)
                .map(best -> best.subtract(facts.plan().objective()))
                .map(loss -> loss.signum() == 0
                        ? "It is worth as much as the first plan. "
                        : "It is worth " + Markup.number(loss.abs()) + (loss.signum() > 0 ? " less" : " more")
                                + " than the first plan. ")
                .orElse("");
        String stop = result.status() == Status.HEURISTIC
                ? "No proof was sought. "
                : result.status() == Status.INTERRUPTED
                        ? "The search was interrupted. "
                        : "The search stopped at its " + result.status().label().replace('_', ' ') + ". ";
        if (minimum.isPresent() && !minimum.get().isProven()) {
            return behind + stop + "A smaller " + Phrases.noun(minimum.get().quantity()) + " may do, but none under "
                    + amount(minimum.get().bound().orElse(BigDecimal.ZERO)) + ".";
        }
        String least = minimum.map(found -> "It is proven that no " + rivals + " reaches the target with a "
                        + Phrases.noun(found.quantity()) + " under "
                        + amount(found.value().orElseThrow()) + ". ")
                .orElse("");
        if (result.status() == Status.OPTIMAL) {
            return behind
                    + least
                    + (minimum.isPresent()
                            ? "Within that, none is better"
                            : "It is proven that no " + rivals + " is better under these conditions")
                    + (result.tolerance().signum() > 0 ? ", but for the rounding of the weights." : ".");
        }
        BigDecimal room = result.bound().orElseThrow().subtract(facts.plan().objective());
        return behind + least + stop + "A better plan may exist, but it is proven that none adds more than "
                + Markup.number(Markup.rounded(room, RoundingMode.CEILING)) + ", or "
                + Phrases.gap(result.gap().orElseThrow()) + ".";
    }

    private String verdictOfGiven() {
        return "This plan was given and not searched for, so a better one may exist. "
                + (subject.evaluation().orElseThrow().violations().isEmpty()
                        ? "It meets every condition."
                        : "It does not meet these conditions:");
    }

    /** Of a lower bound. */
    private String amount(BigDecimal exact) {
        BigDecimal value = Markup.rounded(exact, RoundingMode.FLOOR);
        return minimum.orElseThrow().quantity() == Quantity.RADIUS
                ? Words.length(value, facts.unit())
                : Markup.number(value);
    }

    private String figures() {
        Coverage.Share wanted = coverage.wanted();
        long missed = wanted.all().customers() - wanted.covered().customers();
        boolean hasCosts = facts.problem().budget().isPresent()
                || minimum.filter(least -> least.quantity() == Quantity.COST).isPresent();
        return "<dl class=\"figures\">"
                + figure(
                        "Covered",
                        Words.share(wanted.covered(), wanted),
                        coverage.existingCount() > 0
                                ? Words.share(wanted.already(), wanted) + " today"
                                : Words.isUnweighted(coverage) ? "of the customers" : "of the weight")
                + figure(
                        "New sites",
                        Markup.number(coverage.openSites().size()),
                        hasCosts
                                ? "cost " + Markup.number(facts.cost())
                                : "of " + Markup.number(facts.dataset().sites().size() - coverage.existingCount()))
                + figure(
                        "Not covered",
                        Markup.number(missed),
                        Markup.number(facts.uncovered().outOfReach().customers()) + " out of reach")
                + "</dl>\n";
    }

    private static String figure(String label, String value, String detail) {
        return "<div><dt>" + label + "</dt><dd><strong>" + value + "</strong> " + detail + "</dd></div>";
    }
}

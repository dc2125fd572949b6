package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.solve.Evaluation;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.Findings;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.io.internal.solve.ProgressHistory;
import org.covercut.io.internal.solve.Statement;
import org.covercut.io.internal.solve.SweepSteps;

/**
 * What a report is about: one plan, or several to compare.
 *
 * @param entries in the order of the comparison
 * @param main the entry that the page opens with, which has a plan
 * @param axis of a sweep
 * @param history of the search for the main plan
 * @param evaluation if the plan was given
 */
public record Subject(
        Statement statement,
        List<Entry> entries,
        int main,
        Optional<SweepSteps.Axis> axis,
        Optional<ProgressHistory> history,
        Optional<Evaluation> evaluation) {
    private static final int MOST_SHOWN_PLANS = 100;
    static final int MOST_SITE_ROWS = 5200;

    /**
     * One answer.
     *
     * @param finding empty if the plan was given
     * @param value of a sweep's step
     * @param rank among alternatives, from 1
     * @param best the objective at rank 1
     */
    record Entry(
            Optional<PlanFacts> facts,
            Optional<Finding> finding,
            Optional<BigDecimal> value,
            int rank,
            Optional<BigDecimal> best) {}

    public static Subject of(Statement statement, Findings findings) {
        return new Subject(
                statement,
                entries(findings.findings(), Optional.empty()),
                0,
                Optional.empty(),
                Optional.of(findings.history()),
                Optional.empty());
    }

    public static Subject of(SweepSteps sweep) {
        List<Entry> entries = new ArrayList<>();
        int main = 0;
        for (SweepSteps.Step step : sweep.steps()) {
            main = step.best().facts().isPresent() ? entries.size() : main;
            entries.addAll(entries(
                    Stream.concat(
                                    Stream.of(step.best()),
                                    step.alternatives().stream().skip(1))
                            .toList(),
                    Optional.of(step.value())));
        }
        return new Subject(
                sweep.statement(),
                entries,
                main,
                Optional.of(sweep.axis()),
                sweep.lastPlanned().map(Findings::history),
                Optional.empty());
    }

    public static Subject of(Statement statement, Evaluation evaluation) {
        Entry given =
                new Entry(Optional.of(evaluation.facts()), Optional.empty(), Optional.empty(), 1, Optional.empty());
        return new Subject(statement, List.of(given), 0, Optional.empty(), Optional.empty(), Optional.of(evaluation));
    }

    PlanFacts mainFacts() {
        return entries.get(main).facts().orElseThrow();
    }

    boolean compares() {
        return entries.size() > 1;
    }

    /** The plans that the page holds in full, by entry: all, or of a long list every so many and the main one. */
    Map<Integer, PlanFacts> shown() {
        int[] planned = IntStream.range(0, entries.size())
                .filter(entry -> entries.get(entry).facts().isPresent())
                .toArray();
        long rows = plans().mapToLong(facts -> facts.contributions().size()).sum();
        long stride = 1 + Math.max((planned.length - 1) / MOST_SHOWN_PLANS, (rows - 1) / MOST_SITE_ROWS);
        Map<Integer, PlanFacts> shown = new TreeMap<>();
        for (int k = 0; k < planned.length; k++) {
            if (k % stride == 0 || planned[k] == main) {
                shown.put(planned[k], entries.get(planned[k]).facts().orElseThrow());
            }
        }
        return shown;
    }

    /** The numbers of the new sites that every plan opens, if there are several plans that open any. */
    Set<Integer> sharedSites() {
        List<Set<Integer>> opened = plans().map(facts -> Arrays.stream(
                                facts.dataset().serving(facts.plan()))
                        .filter(site -> !facts.dataset().sites().get(site).existing())
                        .boxed()
                        .collect(Collectors.toSet()))
                .filter(sites -> !sites.isEmpty())
                .toList();
        Set<Integer> shared = new TreeSet<>(opened.size() > 1 ? opened.get(0) : Set.of());
        opened.forEach(shared::retainAll);
        return shared;
    }

    /** That of the entry's search, or of the plan that was given. */
    Optional<Minimum> minimumOf(Entry entry) {
        return entry.finding().flatMap(Finding::minimum).or(() -> evaluation.flatMap(Evaluation::minimum));
    }

    /** How far every site of the entry's plan covers, if one length says that. */
    Optional<BigDecimal> radiusOf(Entry entry, Request request) {
        if (statement.goal().seeks(Quantity.RADIUS)) {
            return minimumOf(entry).flatMap(Minimum::value);
        }
        return entry.value()
                .filter(any -> axis.orElseThrow() == SweepSteps.Axis.RADIUS)
                .or(() -> Optional.ofNullable(request.radius())
                        .filter(any -> request.named(Role.RADIUS).isEmpty())
                        .map(length ->
                                mainFacts().dataset().measured().distanceUnit().convert(length)));
    }

    /** Such as "4 sites" or "Plan 2". */
    String label(Entry entry) {
        String step = entry.value()
                .map(value -> switch (axis.orElseThrow()) {
                    case SITES ->
                        (statement.constraints().atMost() ? "Up to " : "") + Words.count(value.longValue(), "site");
                    case RADIUS -> "Radius " + Words.length(value, mainFacts().unit());
                    case BUDGET -> "Budget " + Markup.number(value);
                })
                .orElse("");
        return step.isEmpty() ? "Plan " + entry.rank() : entry.rank() == 1 ? step : step + ", plan " + entry.rank();
    }

    private Stream<PlanFacts> plans() {
        return entries.stream().flatMap(entry -> entry.facts().stream());
    }

    private static List<Entry> entries(List<Finding> findings, Optional<BigDecimal> value) {
        return IntStream.range(0, findings.size())
                .mapToObj(k -> new Entry(
                        findings.get(k).facts(),
                        Optional.of(findings.get(k)),
                        value,
                        k + 1,
                        findings.get(0).result().objective()))
                .toList();
    }
}

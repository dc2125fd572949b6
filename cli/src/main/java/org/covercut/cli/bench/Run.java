package org.covercut.cli.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.covercut.engine.Answer;
import org.covercut.engine.Minimum;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.io.internal.Decimals;

/**
 * What is kept of one solve.
 *
 * @param bound no plan is worth more: the result's bound plus its tolerance, or a cutoff that no plan reaches
 * @param rootBound likewise, when the root node ended
 * @param openSites the plan's ids, joined by commas
 * @param question what a question adds to that
 */
public record Run(
        Status status,
        Optional<BigDecimal> objective,
        Optional<BigDecimal> bound,
        Optional<BigDecimal> rootBound,
        double seconds,
        long nodes,
        long lpIterations,
        double presolveSeconds,
        double separationSeconds,
        Optional<ModelStatistics> modelStatistics,
        String openSites,
        QuestionPart question) {
    /**
     * What is kept of a minimum and of alternatives.
     *
     * @param alternatives the objectives of the plans after the best
     */
    public record QuestionPart(
            Optional<BigDecimal> minimised, Optional<BigDecimal> minimisedBound, List<BigDecimal> alternatives) {
        static final QuestionPart NONE = new QuestionPart(Optional.empty(), Optional.empty(), List.of());
    }

    /** Of the best answer, with the effort of all, and solved only if all are. */
    public static Run of(List<Answer> answers, Optional<BigDecimal> cutoff, Optional<ModelStatistics> modelStatistics) {
        Answer best = answers.get(0);
        Result result = best.result();
        List<Statistics> all =
                answers.stream().map(answer -> answer.result().statistics()).toList();
        Statistics statistics = new Statistics(
                all.stream().mapToDouble(Statistics::seconds).sum(),
                all.stream().mapToLong(Statistics::nodes).sum(),
                all.stream().mapToLong(Statistics::lpIterations).sum(),
                result.statistics().rootBound(),
                all.stream().flatMap(each -> each.techniques().stream()).toList());
        return new Run(
                answers.stream()
                        .map(answer -> answer.result().status())
                        .filter(status -> status != Status.OPTIMAL)
                        .findFirst()
                        .orElse(Status.OPTIMAL),
                result.objective(),
                result.bound().map(result.tolerance()::add).or(() -> cutoff),
                statistics.rootBound().map(result.tolerance()::add),
                statistics.seconds(),
                statistics.nodes(),
                statistics.lpIterations(),
                seconds(
                        statistics,
                        effort -> List.of("presolve", "site-domination").contains(effort.name())),
                seconds(statistics, effort -> effort.unit().equals("rows")),
                modelStatistics,
                result.plan().map(plan -> String.join(",", plan.siteIds())).orElse(""),
                new QuestionPart(
                        best.minimum().flatMap(Minimum::value),
                        best.minimum().flatMap(Minimum::bound),
                        answers.stream()
                                .skip(1)
                                .flatMap(answer -> answer.result().objective().stream())
                                .toList()));
    }

    private static double seconds(Statistics statistics, Predicate<Statistics.Effort> counts) {
        return statistics.techniques().stream()
                .filter(counts)
                .mapToDouble(Statistics.Effort::seconds)
                .sum();
    }

    /** One line of progress. */
    public String describe(Case instance) {
        return String.format(
                        Locale.ROOT,
                        "%-28s %-10s plan %-8s bound %-8s root %-8s %8.2fs %8d nodes  %s",
                        instance.name(),
                        status.label(),
                        show(objective),
                        show(bound),
                        show(rootBound),
                        seconds,
                        nodes,
                        Verdict.of(instance, this).label())
                + question.minimisedBound()
                        .map(least -> "; least " + show(question.minimised()) + ", bound " + Decimals.format(least))
                        .orElse("");
    }

    boolean isSolved() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    static String show(Optional<BigDecimal> value) {
        return value.map(Decimals::format).orElse("-");
    }
}

package org.covercut.engine.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.model.Problem;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Program;
import org.covercut.model.internal.Row;
import org.covercut.presolve.Formulation;

/** A problem as the 0/1 program of a preset, for another solver. */
public final class Export {
    private Export() {}

    /**
     * The presolved model with its linking rows; empty if presolve shows that there is no plan.
     *
     * @param withCuts whether to add the rows that the root's LP ends with
     */
    public static Optional<Program> of(Problem problem, Options options, boolean withCuts) {
        return of(problem, options, withCuts, any -> Optional.empty());
    }

    /** The same for a question of the least sites or cost, which may not be one of a radius. */
    public static Optional<Program> of(Question question, Options options, boolean withCuts) {
        Problem problem = question.problem().orElseThrow();
        if (question.quantity().isEmpty()) {
            return of(problem, options, withCuts);
        }
        Quantity quantity = question.quantity().get();
        Function<String, BigDecimal> price = id -> quantity == Quantity.SITES
                ? BigDecimal.ONE
                : problem.cost(problem.siteNumber(id).orElseThrow());
        BigDecimal standing = BigDecimal.valueOf(quantity == Quantity.SITES ? problem.movableCount() : 0);
        // Without a budget, domination takes no notice of costs.
        return of(
                problem,
                options.without(Technique.SITE_DOMINATION),
                withCuts,
                presolved -> Optional.of(new Program.Goal(
                        quantity == Quantity.SITES ? "number of sites" : "cost",
                        IntStream.range(0, presolved.model().siteCount())
                                .mapToObj(presolved::id)
                                .map(price)
                                .toList(),
                        presolved.openedIds().stream().map(price).reduce(standing.negate(), BigDecimal::add),
                        presolved.scale().leastReaching(question.target().valueIn(problem)))));
    }

    private static Optional<Program> of(
            Problem problem, Options options, boolean withCuts, Function<Presolved, Optional<Program.Goal>> goal) {
        StatisticsCollector statistics = new StatisticsCollector();
        Environment environment = Environment.real();
        Limits limits = new Limits(options, environment.clock());
        Presolved presolved = Presolved.of(problem, new int[0], options, limits, statistics);
        if (presolved == null) {
            return Optional.empty();
        }
        Model model = presolved.model();
        List<Row> rows = new ArrayList<>(Formulation.rows(
                model,
                options.uses(Technique.P3),
                options.uses(Technique.DOMINANCE),
                options.uses(Technique.AGGREGATED_ROWS)));
        if (withCuts && model.hasUnwanted()) {
            Search search = new Search(presolved, options.withThreads(1), environment, limits, statistics);
            ActiveNode root = search.activate(search.takeRoot());
            RootRelaxation.converge(root, search);
            Set<Row> written = new HashSet<>(rows);
            root.snapshot().rows().stream().filter(written::add).forEach(rows::add);
        }
        List<String> siteIds =
                IntStream.range(0, model.siteCount()).mapToObj(presolved::id).toList();
        return Optional.of(
                new Program(model, presolved.scale(), rows, siteIds, presolved.openedIds(), goal.apply(presolved)));
    }

    /** Why a problem that has no program has no plan. */
    public static String whyInfeasible(Problem problem) {
        return Solve.whyInfeasible(problem, Options.defaults(), Environment.real());
    }
}

package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.covercut.engine.Answer;
import org.covercut.engine.Minimum;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.io.InputException;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.aggregation.DatasetDistances;
import org.covercut.model.Band;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.jspecify.annotations.Nullable;

/** A question as the user states it, on the customers that were read. */
public final class Statement {
    private final CustomerAggregation aggregation;
    private final DatasetDistances distances;
    private final Constraints constraints;
    private final List<Band> bands;
    private final Goal goal;
    private @Nullable LoadedProblem loaded;
    /** The builder that made it. */
    private Problem.@Nullable Builder builder;

    public Statement(CustomerAggregation aggregation, Constraints constraints, List<Band> bands, Goal goal) {
        this(
                aggregation,
                new DatasetDistances(aggregation, constraints.separation().orElse(null)),
                constraints,
                bands,
                goal);
    }

    private Statement(
            CustomerAggregation aggregation,
            DatasetDistances distances,
            Constraints constraints,
            List<Band> bands,
            Goal goal) {
        this.aggregation = aggregation;
        this.distances = distances;
        this.constraints = constraints;
        this.bands = bands;
        this.goal = goal;
    }

    public CustomerAggregation aggregation() {
        return aggregation;
    }

    public Constraints constraints() {
        return constraints;
    }

    public Goal goal() {
        return goal;
    }

    /** The same at another value of what a sweep varies. */
    Statement at(SweepSteps.Axis axis, BigDecimal value) {
        return switch (axis) {
            case SITES -> limitedBy(constraints.withCount(value.intValueExact()));
            case BUDGET -> limitedBy(constraints.withBudget(value));
            case RADIUS -> new Statement(aggregation.withRadius(value), distances, constraints, bands, goal);
        };
    }

    /** The problems of one builder share their lists of sites, so a long sweep holds those once. */
    private Statement limitedBy(Constraints others) {
        Statement limited = new Statement(aggregation, distances, others, bands, goal);
        Map<Band, CustomerAggregation> byBand = load().bands();
        limited.loaded = new LoadedProblem(
                aggregation,
                others.applyLimitsTo(Objects.requireNonNull(builder)).build(),
                others,
                byBand);
        return limited;
    }

    /** The problem; where the radius is sought, that at radius 0. */
    public LoadedProblem load() {
        if (loaded == null) {
            Map<Band, CustomerAggregation> byBand = new LinkedHashMap<>();
            bands.forEach(band -> byBand.put(band, distances.keep(band.radius())));
            builder = bands.isEmpty()
                    ? aggregation.toProblem(constraints.separation().orElse(null))
                    : distances.coverInBands(bands);
            loaded = new LoadedProblem(aggregation, constrain(builder).build(), constraints, byBand);
        }
        return loaded;
    }

    public Question question() {
        if (constraints.count().isEmpty() && constraints.budget().isEmpty() && !goal.seeksPrice()) {
            throw new InputException(
                    constraints.relocations().isPresent()
                            ? "say how many sites to add with -p, which is 0 to move facilities only"
                            : "say how many sites to open with -p, or give a --budget");
        }
        return goal.quantity()
                .map(quantity -> switch (quantity) {
                    case SITES -> Question.fewestSites(load().problem(), goal.target());
                    case COST -> Question.leastCost(load().problem(), goal.target());
                    case RADIUS -> Question.leastRadius(distances, this::constrain, goal.target());
                })
                .orElseGet(() -> Question.bestPlan(load().problem()));
    }

    public Findings solve(Options options, Consumer<Minimum> listener) {
        ProgressHistory history = new ProgressHistory();
        List<Answer> answers = goal.answer(
                question().withListener(listener),
                () -> load().problem(),
                options.withProgress(options.progress().andThen(history::record)));
        history.finish(answers.get(0).result());
        // The customers are to be read once more, even if the search was interrupted.
        boolean interrupted = Thread.interrupted();
        List<LoadedProblem> problems = answers.stream().map(this::problemOf).toList();
        List<Finding> findings = IntStream.range(0, answers.size())
                .mapToObj(k -> Finding.of(problems.get(k), answers.get(k)))
                .toList();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return new Findings(problems, findings, goal.alternatives().isPresent(), history);
    }

    /**
     * Values the plan with these ids, with no code of the search. Where the radius is sought, at the least that serves.
     */
    public Evaluation evaluate(List<String> siteIds) {
        Plan first = Plan.of(load().problem(), siteIds);
        if (goal.quantity().isEmpty()) {
            return new Evaluation(load(), PlanFacts.of(load(), first), Optional.empty());
        }
        Quantity quantity = goal.quantity().get();
        Problem problem = load().problem();
        if (quantity != Quantity.RADIUS) {
            BigDecimal value = quantity == Quantity.SITES
                    ? BigDecimal.valueOf(Math.max(0, siteIds.size() - problem.movableCount()))
                    : Arrays.stream(first.sites()).mapToObj(problem::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
            return new Evaluation(
                    load(),
                    PlanFacts.of(load(), first),
                    Optional.of(new Minimum(
                            quantity, goal.target().valueIn(problem), Optional.of(value), Optional.empty())));
        } else if (aggregation.hasUnwanted()) {
            throw new InputException(
                    "the least radius cannot be sought with negative weights, since a longer one may then do worse");
        }
        BigDecimal target = target();
        OptionalDouble radius = distances.leastRadiusOf(first, target);
        LoadedProblem there = at(radius.orElseGet(this::longest));
        return new Evaluation(
                there,
                PlanFacts.of(there, Plan.of(there.problem(), siteIds)),
                Optional.of(new Minimum(
                        quantity,
                        target,
                        radius.stream().mapToObj(BigDecimal::valueOf).findAny(),
                        Optional.empty())));
    }

    /** What a plan must reach, where something is minimised. */
    private BigDecimal target() {
        boolean isAtLongest = goal.seeks(Quantity.RADIUS) && goal.target().dependsOnReach();
        return goal.target().valueIn((isAtLongest ? at(longest()) : load()).problem());
    }

    private LoadedProblem problemOf(Answer answer) {
        if (!goal.seeks(Quantity.RADIUS)
                || (answer.result().plan().isEmpty() && answer.closest().isEmpty())) {
            return load();
        }
        double radius = answer.minimum()
                .flatMap(Minimum::value)
                .map(BigDecimal::doubleValue)
                .orElseGet(this::longest);
        return new LoadedProblem(distances.keep(radius), answer.problem(), constraints, Map.of());
    }

    private LoadedProblem at(double radius) {
        return new LoadedProblem(
                distances.keep(radius), constrain(distances.coverWithin(radius)).build(), constraints, Map.of());
    }

    private double longest() {
        return distances.longestWithin(Double.POSITIVE_INFINITY);
    }

    private Problem.Builder constrain(Problem.Builder builder) {
        return constraints.applyTo(builder, aggregation.dataset());
    }
}

package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.covercut.engine.Options;
import org.covercut.engine.Result;

/**
 * One solve for each value of p, of the radius or of the budget. They share the reading, each starts from the plan
 * before it, and the bound of a step holds for those before it where a plan can only gain from the value.
 */
public final class SweepSteps {
    private final Statement statement;
    private final Axis axis;
    private final List<Step> steps = new ArrayList<>();
    private Optional<Findings> lastPlanned = Optional.empty();

    /** What is varied, by its key in JSON and its flag. */
    public enum Axis {
        SITES("p", "-p"),
        RADIUS("radius", "--radius"),
        BUDGET("budget", "--budget");

        private final String key;
        private final String flag;

        Axis(String key, String flag) {
            this.key = key;
            this.flag = flag;
        }

        public String key() {
            return key;
        }

        public String noun() {
            return this == SITES ? "number of sites" : key;
        }

        public String flag() {
            return flag;
        }
    }

    /** The outcome for one value. */
    public record Step(BigDecimal value, Finding best, List<Finding> alternatives) {}

    public SweepSteps(Statement statement, Axis axis) {
        this.statement = statement;
        this.axis = axis;
    }

    public Axis axis() {
        return axis;
    }

    public Statement statement() {
        return statement;
    }

    public boolean hasUnwanted() {
        return statement.aggregation().hasUnwanted();
    }

    public List<Step> steps() {
        return steps;
    }

    /** The values must ascend. */
    public void solve(List<BigDecimal> values, Options options, Consumer<Step> listener) {
        // One plan cannot be feasible for every value.
        Options hinted = options.withoutStart()
                .withHint(options.start()
                        .map(start -> SiteIds.resolveIds(
                                "--start",
                                start,
                                statement.aggregation().dataset().candidateIds()))
                        .orElse(options.hint()));
        for (BigDecimal value : values) {
            solve(value, hinted);
            listener.accept(steps.get(steps.size() - 1));
            if (Thread.currentThread().isInterrupted() || options.cancellation().getAsBoolean()) {
                return;
            }
        }
    }

    private void solve(BigDecimal value, Options options) {
        Options warm = lastPlanned
                .flatMap(solution -> solution.best().result().plan())
                .map(plan -> options.withHint(plan.siteIds()))
                .orElse(options);
        Findings solution = statement.at(axis, value).solve(warm, minimum -> {});
        Result result = solution.best().result();
        if (onlyGains() && result.tolerance().signum() == 0) {
            result.bound()
                    .ifPresent(bound -> steps.replaceAll(
                            step -> new Step(step.value(), step.best().boundedBy(bound), step.alternatives())));
        }
        steps.add(new Step(value, solution.best(), solution.alternatives()));
        lastPlanned = result.plan().isPresent() ? Optional.of(solution) : lastPlanned;
    }

    /** That of the greatest value that has a plan. */
    public Optional<Findings> lastPlanned() {
        return lastPlanned;
    }

    /** Whether a plan of one step is a plan of the next too, and worth no less there. */
    private boolean onlyGains() {
        return statement.goal().quantity().isEmpty()
                && switch (axis) {
                    case SITES -> statement.constraints().atMost();
                    case RADIUS -> !hasUnwanted();
                    case BUDGET -> true;
                };
    }
}

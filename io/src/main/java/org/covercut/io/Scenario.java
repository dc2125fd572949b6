package org.covercut.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.covercut.engine.Minimum;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.engine.Target;
import org.covercut.io.internal.print.Json;
import org.covercut.io.internal.print.Summary;
import org.covercut.io.internal.print.SweepSummary;
import org.covercut.io.internal.report.Provenance;
import org.covercut.io.internal.report.Subject;
import org.covercut.io.internal.solve.Evaluation;
import org.covercut.io.internal.solve.Goal;
import org.covercut.io.internal.solve.PlanFiles;
import org.covercut.io.internal.solve.SiteIds;
import org.covercut.io.internal.solve.Statement;
import org.covercut.io.internal.solve.SweepSteps;
import org.covercut.io.internal.solve.SweptValues;
import org.covercut.model.Problem;

/**
 * A question about some files that have been read: what covers, how many sites open, and under which constraints. Its
 * methods throw {@link InputException} on bad input. The files must stay as they are while it is in use, since large
 * ones are read again. Not thread-safe.
 */
public final class Scenario {
    private final Statement statement;
    private final SweptValues values;
    private final Provenance provenance;
    private final Log log;

    Scenario(Statement statement, SweptValues values, Provenance provenance, Log log) {
        this.statement = statement;
        this.values = values;
        this.provenance = provenance;
        this.log = log;
    }

    /** Starts a scenario on these files. */
    public static Builder of(Inputs inputs) {
        return new Builder(inputs);
    }

    /** Finds the best plan and proves it. */
    public Solution solve() {
        return solve(Options.defaults());
    }

    /** The same with limits, listeners or plug-ins. */
    public Solution solve(Options options) {
        return solve(options, minimum -> {});
    }

    /** The same, and reports each better value or bound of what is minimised. */
    public Solution solve(Options options, Consumer<Minimum> listener) {
        values.checkSingle();
        return new Solution(statement, statement.solve(options, listener), provenance, log);
    }

    /**
     * Solves for each number of sites, radius or budget that was given. The limits hold for each solve, and the log
     * hears of each. An interruption or a cancellation ends the sweep.
     */
    public Sweep sweep(Options options) {
        SweepSteps steps = new SweepSteps(statement, values.axis());
        steps.solve(
                values.ascendingIn(statement.aggregation().dataset()),
                options,
                step -> log.note(SweepSummary.describe(values.axis(), step)));
        return new Sweep(steps, provenance, log);
    }

    /** Values a given plan, with no code of the search. It lists its new sites, and the facilities that it closes. */
    public Outcome evaluate(List<String> open, List<String> closed) {
        Evaluation evaluation = statement.evaluate(SiteIds.ofPlan("--open", open, closed, problem()));
        return new Outcome(
                () -> Summary.of(evaluation),
                () -> Json.of(evaluation),
                Optional.of(
                        new PlanFiles(evaluation.loaded(), evaluation.facts().plan(), List.of())),
                () -> Subject.of(statement, evaluation),
                provenance,
                log);
    }

    /** The problem, for the engine's own methods. Where the radius is sought, it is that at radius 0. */
    public Problem problem() {
        values.checkSingle();
        return statement.load().problem();
    }

    /** The question, for the engine's own methods. */
    public Question question() {
        values.checkSingle();
        return statement.question();
    }

    /** Whether the sites and the customers all have a position, as a map and GeoJSON need. */
    public boolean hasCoordinates() {
        return statement.aggregation().dataset().ground().isPresent();
    }

    /** What was allowed in the input, but looks like a mistake. Show these to the user; the report does. */
    public List<String> warnings() {
        return provenance.warnings();
    }

    /**
     * Collects the question. Lengths are text with an optional unit, such as {@code 2.5}, {@code 900m} or {@code 8min}.
     */
    public static final class Builder {
        private final Inputs inputs;
        private final QuestionSettings settings = new QuestionSettings();

        private Builder(Inputs inputs) {
            this.inputs = inputs;
        }

        /** A site covers at this distance or less. Several are for a {@link #sweep}. */
        public Builder radius(String... lengths) {
            settings.radii = Arrays.stream(lengths)
                    .map(text -> QuestionSettings.length("--radius", text))
                    .toList();
            return this;
        }

        /** In place of a radius, adds the next band from the inside, in which a customer counts by this share. */
        public Builder band(String radius, double share) {
            settings.bands.add(new QuestionSettings.GivenBand(QuestionSettings.length("--bands", radius), share));
            return this;
        }

        /** Opens exactly so many new sites, which is {@code -p}. Several numbers are for a {@link #sweep}. */
        public Builder open(int... counts) {
            settings.counts = Arrays.stream(counts).sorted().distinct().boxed().toList();
            return this;
        }

        /** Lets fewer sites open than that. */
        public Builder atMost() {
            settings.atMost = true;
            return this;
        }

        /** The new sites cost this or less in all. Several limits are for a {@link #sweep}. */
        public Builder budget(BigDecimal... limits) {
            settings.budgets = List.copyOf(new TreeSet<>(List.of(limits)));
            return this;
        }

        /** Lets no new site open closer than this to another, or to an existing one. */
        public Builder minSeparation(String length) {
            settings.separation = QuestionSettings.length("--min-separation", length);
            return this;
        }

        /** Adds a site that must open. */
        public Builder require(String siteId) {
            settings.required.add(siteId);
            return this;
        }

        /** Adds a site that must stay closed. */
        public Builder forbid(String siteId) {
            settings.forbidden.add(siteId);
            return this;
        }

        /** Adds a customer who must be covered. */
        public Builder mustCover(String customerId) {
            settings.mustCover.add(customerId);
            return this;
        }

        /** The same for each customer that a file lists. */
        public Builder mustCover(Path file) {
            settings.mustCoverFile = file;
            return this;
        }

        /** The fewest new sites in each {@linkplain Column#GROUP group}. */
        public Builder perGroupMin(int least) {
            settings.groups.least = least;
            return this;
        }

        /** The most new sites in each group. */
        public Builder perGroupMax(int most) {
            settings.groups.most = most;
            return this;
        }

        /** A table of those limits, with the columns {@code group}, {@code min} and {@code max}. */
        public Builder groups(Path file) {
            settings.groups.file = file;
            return this;
        }

        /** Lets up to so many existing facilities close, and as many more sites open. */
        public Builder relocate(int most) {
            settings.relocations = OptionalInt.of(most);
            return this;
        }

        /** Asks for the least of a quantity that reaches the target, and for the best plan there. */
        public Builder minimise(Quantity quantity, Target target) {
            settings.goal =
                    new Goal(Optional.of(quantity), target, settings.goal.alternatives(), settings.goal.differBy());
            return this;
        }

        /** Asks for so many plans, each the best that drops at least {@code differBy} sites of every earlier one. */
        public Builder alternatives(int count, int differBy) {
            if (Math.min(count, differBy) < 1) {
                throw new InputException((count < 1 ? "--alternatives" : "--differ-by") + " must be 1 or more");
            }
            settings.goal = new Goal(settings.goal.quantity(), settings.goal.target(), OptionalInt.of(count), differBy);
            return this;
        }

        /**
         * Keeps each customer apart in the {@link Problem}. By default those with the same sites become one, named like
         * "17 and 4 more", so that memory does not grow with the file.
         */
        public Builder withoutMerging() {
            settings.merges = false;
            return this;
        }

        /** Reads the files, and checks them against the question. */
        public Scenario read() {
            return read(Log.SILENT);
        }

        /** The same, and tells the log of its progress and of the columns that it chose. */
        public Scenario read(Log log) {
            return new ScenarioReader(inputs, settings, log).read();
        }
    }
}

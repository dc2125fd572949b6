package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.Inputs;
import org.covercut.io.Log;
import org.covercut.io.Scenario;
import org.covercut.io.internal.solve.Goal;
import org.covercut.io.internal.solve.SweptValues;
import org.covercut.io.internal.units.Length;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that state a problem: the inputs, the site constraints and the question. */
@Command
public final class ProblemFlags {

    @Mixin
    InputFlags input = new InputFlags();

    @Option(names = "-p", paramLabel = "N", description = "Open exactly N sites. A graph's own p is the default.")
    @Nullable
    SiteCounts counts;

    @Option(names = "--at-most", description = "Open N sites or fewer.")
    boolean atMost;

    @Option(
            names = "--budget",
            paramLabel = "B",
            description = "The open sites cost B or less in all; with or without -p.")
    @Nullable
    Series budget;

    @Option(names = "--require", paramLabel = "ID", split = ",", description = "Sites that must open.")
    List<String> required = new ArrayList<>();

    @Option(names = "--forbid", paramLabel = "ID", split = ",", description = "Sites that must stay closed.")
    List<String> forbidden = new ArrayList<>();

    @Mixin
    GroupFlags groups = new GroupFlags();

    @Mixin
    QuestionFlags question = new QuestionFlags();

    @Mixin
    ColumnFlags columns = new ColumnFlags();

    /** Takes the paths as relative to this folder. */
    public void resolveAgainst(Path folder) {
        input.resolveAgainst(folder);
    }

    public Goal goal() {
        return question.toGoal();
    }

    public List<Path> inputFiles() {
        return Stream.concat(input.files().stream(), groups.files(input).stream())
                .toList();
    }

    /** The flags that may have several values, so that a command can check them before it reads. */
    public SweptValues values() {
        return new SweptValues(counts == null ? List.of() : counts.values(), input.radii(), budgets());
    }

    public Inputs toInputs() {
        Inputs inputs = input.toInputs();
        columns.applyTo(inputs);
        return inputs;
    }

    /** Reads the one problem that the flags state. */
    public Scenario read(boolean merging, Log log) {
        values().checkSingle();
        return read(toInputs(), merging, log);
    }

    public Scenario read(Inputs inputs, boolean merging, Log log) {
        Scenario.Builder scenario = Scenario.of(inputs)
                .open(values().counts().stream().mapToInt(Integer::intValue).toArray())
                .budget(budgets().toArray(BigDecimal[]::new));
        input.applyTo(scenario);
        groups.applyTo(scenario, input);
        question.applyTo(scenario);
        question.warnOfFraction(log);
        required.forEach(scenario::require);
        forbidden.forEach(scenario::forbid);
        if (atMost) {
            scenario.atMost();
        }
        return (merging ? scenario : scenario.withoutMerging()).read(log);
    }

    private List<BigDecimal> budgets() {
        if (budget != null && budget.greatest().unit() != null) {
            throw new InputException("--budget: " + budget.greatest() + " is not a bare number");
        }
        return budget == null
                ? List.of()
                : budget.values().stream().map(Length::value).toList();
    }
}

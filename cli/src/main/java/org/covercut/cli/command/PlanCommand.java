package org.covercut.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.covercut.cli.flags.OutputFlags;
import org.covercut.cli.flags.PlanFileFlags;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.cli.print.Console;
import org.covercut.io.Inputs;
import org.covercut.io.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands that end with a plan share: their flags, and checking every output before the long work. */
abstract class PlanCommand implements Subcommand {
    @Mixin
    ProblemFlags problem = new ProblemFlags();

    @Mixin
    PlanFileFlags files = new PlanFileFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Spec
    @Nullable
    CommandSpec spec;

    final Console open(PrintWriter out, PrintWriter err) {
        Console console = output.open(out, err, inputFiles());
        List<String> words = Objects.requireNonNull(spec)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
        files.check(inputFiles(), "covercut " + ShellWords.join(words), console);
        return console;
    }

    final List<Path> inputFiles() {
        return Stream.concat(problem.inputFiles().stream(), files.outline().stream())
                .toList();
    }

    final Scenario read(boolean merging, Console console) {
        Inputs inputs = problem.toInputs();
        files.outline().ifPresent(inputs::outline);
        Scenario scenario = problem.read(inputs, merging, console);
        files.check(scenario);
        return scenario;
    }
}

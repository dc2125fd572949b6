package org.covercut.cli;

import java.io.PrintWriter;
import org.covercut.engine.Options;
import org.covercut.model.Problem;
import picocli.CommandLine.Mixin;

/** What {@code solve} and {@code relax} share: their flags, and checking all of them before the problem is read. */
abstract class SearchCommand implements Subcommand {
    @Mixin
    ProblemFlags input = new ProblemFlags();

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Override
    public final int run(PrintWriter out, PrintWriter err) {
        Options options = search.toOptions();
        OutputFlags.Console console = output.open(out, err, input.inputFiles());
        Problem problem = input.read(console.log()::println);
        ProgressTable table = new ProgressTable(console.log());
        return answer(problem, options.withProgress(table::show), table, console);
    }

    /** Searches, ends the table, prints the answer, and returns an {@link ExitCode}. */
    abstract int answer(Problem problem, Options options, ProgressTable table, OutputFlags.Console console);
}

package org.covercut.cli;

import java.io.PrintWriter;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Solver;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code covercut solve}. */
@Command(
        description = "Find the best plan, with a proven bound.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut solve samples/town.dat -p 3 --radius 2.5 --time-limit 60")
final class SolveCommand implements Subcommand {
    @Mixin
    ProblemFlags input = new ProblemFlags();

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Options options = search.toOptions();
        OutputFlags.Console console = output.open(out, err, input.inputFiles());
        Problem problem = input.read(console.log()::println);
        ProgressTable table = new ProgressTable(console.log());
        Result result = Searches.run(Solver::solve, problem, options.withProgress(table::show));
        table.finish(result);
        console.answer(() -> Summary.of(problem, result), () -> Json.of(problem, result));
        return ExitCode.of(result.status(), result.plan().isPresent());
    }
}

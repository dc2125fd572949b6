package org.covercut.cli;

import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Solver;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;

/** {@code covercut solve}. */
@Command(
        description = "Find the best plan, with a proven bound.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut solve samples/town.dat -p 3 --radius 2.5 --time-limit 60")
final class SolveCommand extends SearchCommand {
    @Override
    int answer(Problem problem, Options options, ProgressTable table, OutputFlags.Console console) {
        Result result = Searches.run(Solver::solve, problem, options);
        table.finish(result);
        console.answer(() -> Summary.of(problem, result), () -> Json.of(problem, result));
        return ExitCode.of(result.status(), result.plan().isPresent());
    }
}

package org.covercut.cli;

import org.covercut.engine.Options;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Solver;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;

/** {@code covercut relax}. */
@Command(
        description = "Find the preset's LP bound: cuts until none is violated, no fixing, no branching.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut relax samples/town.dat -p 3 --radius 2.5 --preset plain")
final class RelaxCommand extends SearchCommand {
    @Override
    int answer(Problem problem, Options options, ProgressTable table, OutputFlags.Console console) {
        RelaxationResult result = Searches.run(Solver::relax, problem, options);
        table.showEfforts(result.statistics());
        console.answer(() -> Summary.of(result), () -> Json.of(result));
        return ExitCode.of(result.status(), result.bound().isPresent());
    }
}

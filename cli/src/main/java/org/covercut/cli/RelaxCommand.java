package org.covercut.cli;

import java.io.PrintWriter;
import org.covercut.engine.Options;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Solver;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code covercut relax}. */
@Command(
        description = "Find the preset's LP bound: cuts until none is violated, no fixing, no branching.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut relax samples/town.dat -p 3 --radius 2.5 --preset plain")
final class RelaxCommand implements Subcommand {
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
        RelaxationResult result = Searches.run(Solver::relax, problem, options.withProgress(table::show));
        table.showEfforts(result.statistics());
        console.answer(() -> Summary.of(result), () -> Json.of(result));
        return ExitCode.of(result.status(), result.bound().isPresent());
    }
}

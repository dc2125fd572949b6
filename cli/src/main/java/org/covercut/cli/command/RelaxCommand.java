package org.covercut.cli.command;

import java.io.PrintWriter;
import java.util.List;
import org.covercut.cli.flags.OutputFlags;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.cli.flags.SearchFlags;
import org.covercut.cli.print.Console;
import org.covercut.cli.print.ProgressTable;
import org.covercut.engine.Options;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Solver;
import org.covercut.engine.Technique;
import org.covercut.io.InputException;
import org.covercut.io.internal.print.Json;
import org.covercut.io.internal.print.Summary;
import org.covercut.io.internal.solve.SolverCall;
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
    ProblemFlags problem = new ProblemFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    SearchFlags search = new SearchFlags();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Options options = search.toOptions();
        Console console = output.open(out, err, problem.inputFiles());
        problem.goal().checkNoAlternatives("relax bounds one problem, and finds no plan");
        if (problem.goal().quantity().isPresent()) {
            throw new InputException(
                    "--minimise: relax bounds the objective of one problem; for a bound on a minimum, use solve --node-limit");
        }
        Problem stated = problem.read(options.uses(Technique.AGGREGATION), console)
                .question()
                .problem()
                .orElseThrow();
        search.noteSwitches(options, console);
        ProgressTable table = new ProgressTable(console.progress());
        RelaxationResult result =
                SolverCall.run(chosen -> Solver.relax(stated, chosen), () -> stated, options.withProgress(table::show));
        table.showEfforts(result.statistics());
        console.answer(() -> Summary.of(result), () -> Json.of(result), List.of());
        return ExitCode.of(result.status(), result.bound().isPresent());
    }
}

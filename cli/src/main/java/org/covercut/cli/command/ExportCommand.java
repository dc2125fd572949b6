package org.covercut.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.cli.flags.SearchFlags;
import org.covercut.cli.print.Console;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.Export;
import org.covercut.io.InputException;
import org.covercut.io.Scenario;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.output.OutputFile;
import org.covercut.io.internal.output.ProgramFile;
import org.covercut.io.internal.print.Phrases;
import org.covercut.io.internal.solve.SolverCall;
import org.covercut.model.internal.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code covercut export}. */
@Command(
        description = "Write the preset's presolved model for another solver.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut export samples/town.dat -p 3 --radius 2.5 --preset paper --output town.mps")
final class ExportCommand implements Subcommand {
    @Option(
            names = "--output",
            paramLabel = "F.mps|F.lp",
            required = true,
            description = "MPS minimises the negated objective, and LP maximises the objective.")
    Path output = Path.of("");

    @Option(names = "--cuts", description = "Add the rows that the root's LP ends with.")
    boolean cuts;

    @Option(names = "--quiet", description = "Print no progress.")
    boolean quiet;

    @Mixin
    ProblemFlags problem = new ProblemFlags();

    @Mixin
    SearchFlags search = new SearchFlags();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".mps") && !name.endsWith(".lp")) {
            throw BadInput.in(output, "the name must end in .mps or .lp");
        }
        Options options = search.toOptions();
        if (options.method() != Method.BRANCH_AND_CUT) {
            throw new InputException("only the branch and cut has a model to export");
        }
        problem.goal().checkNoAlternatives("each plan is a model of its own, so there is no one to export");
        if (problem.goal().seeks(Quantity.RADIUS)) {
            throw new InputException(
                    "--minimise radius solves a model for each radius, so there is no one to export; give a --radius");
        }
        OutputFile file = OutputFile.checked(output, problem.inputFiles());
        Console console = new Console(out, err, quiet, false, Optional.empty());
        Scenario scenario = problem.read(options.uses(Technique.AGGREGATION), console);
        Optional<Program> program =
                SolverCall.run(chosen -> Export.of(scenario.question(), chosen, cuts), scenario::problem, options);
        if (program.isEmpty()) {
            out.println(Phrases.infeasible(Optional.of(Export.whyInfeasible(scenario.problem()))));
            return ExitCode.INFEASIBLE;
        }
        if (program.get().scale().roundingError().signum() > 0) {
            console.warn("the weights have too many digits, and are rounded by "
                    + Decimals.format(program.get().scale().roundingError()) + " in all");
        }
        file.write(text -> {
            if (name.endsWith(".mps")) {
                ProgramFile.writeMps(program.get(), text);
            } else {
                ProgramFile.writeLp(program.get(), text);
            }
        });
        console.note(
                "Wrote " + output + ": " + Phrases.count(program.get().model().columnCount(), "variable") + ", "
                        + Phrases.count(program.get().constraints().size(), "constraint"));
        return ExitCode.OK;
    }
}

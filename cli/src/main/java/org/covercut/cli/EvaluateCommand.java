package org.covercut.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code covercut evaluate}. It runs no code of the search, so it is an independent check of a result. */
@Command(
        description = "Work out the value of a given plan, and the constraints that it breaks.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut evaluate samples/town.dat --radius 2.5 --open harbour,market,mill")
final class EvaluateCommand implements Subcommand {
    @Option(names = "--open", paramLabel = "ID", split = ",", required = true, description = "The plan's open sites.")
    List<String> open = new ArrayList<>();

    @Mixin
    ProblemFlags input = new ProblemFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        OutputFlags.Console console = output.open(out, err, input.inputFiles());
        Problem problem = input.readWithOptionalLimit(console.log()::println);
        Plan plan = Plan.of(problem, SiteIds.resolve("--open", open, problem.siteIds()));
        console.answer(() -> Summary.of(problem, plan), () -> Json.of(problem, plan));
        return ExitCode.OK;
    }
}

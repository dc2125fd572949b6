package org.covercut.cli.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.covercut.cli.print.Console;
import org.covercut.io.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code covercut evaluate}. It runs no code of the search, so it is an independent check of a result. */
@Command(
        description = "Work out the value of a given plan, and the constraints that it breaks.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut evaluate samples/town.dat --radius 2.5 --open harbour,market,mill")
final class EvaluateCommand extends PlanCommand {
    @Option(names = "--open", paramLabel = "ID", split = ",", required = true, description = "The plan's open sites.")
    List<String> open = new ArrayList<>();

    @Option(
            names = "--close",
            paramLabel = "ID",
            split = ",",
            description = "Under --relocate, the facilities that it closes.")
    List<String> closed = new ArrayList<>();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        problem.goal().checkNoAlternatives("evaluate takes one plan at a time");
        problem.values().checkSingle();
        Console console = open(out, err);
        Outcome evaluation = read(true, console).evaluate(open, closed);
        console.answer(evaluation::summary, evaluation::toJson, files.jobs(evaluation, console));
        return ExitCode.OK;
    }
}

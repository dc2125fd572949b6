package org.covercut.cli.command;

import java.io.PrintWriter;
import org.covercut.cli.flags.SearchFlags;
import org.covercut.cli.print.Console;
import org.covercut.engine.Options;
import org.covercut.engine.Status;
import org.covercut.engine.Technique;
import org.covercut.io.Scenario;
import org.covercut.io.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code covercut sweep}. */
@Command(
        description =
                "Solve for each p, radius or budget of a range such as 1..10 or a list such as 1km,2km, to see what more buys."
                        + " Limits hold for each solve, the report compares the plans, and the other files hold the last.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut sweep --sites samples/sites.csv --customers samples/places.csv --radius 900m -p 1..10")
final class SweepCommand extends PlanCommand {

    @Mixin
    SearchFlags search = new SearchFlags();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        problem.values().axis();
        Options options = search.toOptions();
        Console console = open(out, err);
        Scenario scenario = read(options.uses(Technique.AGGREGATION), console);
        search.noteSwitches(options, console);
        Sweep sweep = scenario.sweep(options);
        console.answer(sweep::summary, sweep::toJson, files.jobs(sweep, console));
        boolean allInfeasible =
                sweep.results().values().stream().allMatch(result -> result.status() == Status.INFEASIBLE);
        return sweep.plan().isPresent() ? ExitCode.OK : allInfeasible ? ExitCode.INFEASIBLE : ExitCode.STOPPED;
    }
}

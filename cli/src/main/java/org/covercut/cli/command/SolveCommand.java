package org.covercut.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.covercut.cli.flags.CertificateFlags;
import org.covercut.cli.flags.SearchFlags;
import org.covercut.cli.flags.TreeFlags;
import org.covercut.cli.print.Console;
import org.covercut.cli.print.ProgressTable;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Technique;
import org.covercut.io.Scenario;
import org.covercut.io.Solution;
import org.covercut.io.internal.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code covercut solve}. */
@Command(
        description = "Find the best plan, or the least sites, cost or radius, with a proven bound.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut solve --sites samples/sites.csv --customers samples/places.csv --radius 900m -p 5")
final class SolveCommand extends PlanCommand {

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    TreeFlags tree = new TreeFlags();

    @Mixin
    CertificateFlags certificate = new CertificateFlags();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        try {
            return solve(out, err);
        } finally {
            certificate.close();
        }
    }

    private int solve(PrintWriter out, PrintWriter err) {

        problem.values().checkSingle();
        Console console = open(out, err);
        Function<Path, OutputFile> claim = path -> files.claim(path, inputFiles());
        Options options = certificate.record(tree.watch(search.toOptions(), claim), claim);
        Scenario scenario = read(options.uses(Technique.AGGREGATION), console);
        search.noteSwitches(options, console);
        if (options.certificate().isPresent() && problem.goal().alternatives().orElse(1) > 1) {
            console.warn("the certificate is of the best plan, and not of its alternatives");
        }
        ProgressTable table = new ProgressTable(console.progress());
        Solution solution = scenario.solve(options.withProgress(table::show), table::show);
        Result result = solution.result();
        table.finish(result);
        List<Runnable> jobs = new ArrayList<>(files.jobs(solution, console));
        jobs.addAll(tree.jobs());
        jobs.addAll(certificate.jobs(console));
        console.answer(solution::summary, solution::toJson, jobs);
        return ExitCode.of(result.status(), result.plan().isPresent());
    }
}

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
import org.covercut.cli.print.Json;
import org.covercut.cli.print.ProgressHistory;
import org.covercut.cli.print.ProgressTable;
import org.covercut.cli.print.Summary;
import org.covercut.cli.solve.Solution;
import org.covercut.cli.solve.Statement;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Technique;
import org.covercut.io.dataset.Dataset;
import org.covercut.io.output.OutputFile;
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

        problem.checkSingle();
        Console console = open(out, err);
        Function<Path, OutputFile> claim = path -> files.claim(path, problem.inputFiles());
        Options options = certificate.record(tree.watch(search.toOptions(), claim), claim);
        Dataset dataset = readDataset(console, true);
        Statement statement = problem.state(dataset, options.uses(Technique.AGGREGATION), console);
        search.noteSwitches(options, console);
        if (options.certificate().isPresent() && statement.goal().alternatives().orElse(1) > 1) {
            console.warn("the certificate is of the best plan, and not of its alternatives");
        }
        ProgressTable table = new ProgressTable(console.progress());
        ProgressHistory history = new ProgressHistory();
        Solution solution = statement.solve(
                options.withProgress(progress -> {
                    table.show(progress);
                    history.record(progress);
                }),
                table::show);
        Result result = solution.best().result();
        table.finish(result);
        List<Runnable> jobs = new ArrayList<>(files.jobs(
                solution.loaded(),
                result.plan(),
                solution.alternativeColumns(),
                () -> history.toReportDetails(solution, statement.goal()),
                console));
        jobs.addAll(tree.jobs());
        jobs.addAll(certificate.jobs(console));
        console.answer(() -> Summary.of(solution), () -> Json.of(solution), jobs);
        return ExitCode.of(result.status(), result.plan().isPresent());
    }
}

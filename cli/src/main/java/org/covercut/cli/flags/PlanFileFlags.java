package org.covercut.cli.flags;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covercut.cli.print.Console;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.Outcome;
import org.covercut.io.ReportOptions;
import org.covercut.io.Scenario;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.output.FileEndings;
import org.covercut.io.internal.output.GeoJsonFile;
import org.covercut.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask for files about the plan. */
@Command
public final class PlanFileFlags {
    @Mixin
    ReportFlags report = new ReportFlags();

    @Option(
            names = "--assignments",
            paramLabel = "F.csv|F.xlsx",
            description = "Write each customer's cover and nearest open site.")
    @Nullable
    Path assignments;

    @Option(names = "--geojson", paramLabel = "F", description = "Write the sites and the customers for a GIS.")
    @Nullable
    Path geojson;

    private final Set<Path> taken = new HashSet<>();
    private ReportOptions reportOptions = ReportOptions.defaults();

    public Optional<Path> outline() {
        return Optional.ofNullable(report.outline);
    }

    /** Checks the paths and the report's flags. Call it before the work starts. */
    public void check(List<Path> inputs, String command, Console console) {
        reportOptions = report.toOptions(command);
        console.jsonFile().map(OutputFile::path).ifPresent(taken::add);
        Optional.ofNullable(report.path).map(FileEndings::ofReport).ifPresent(path -> claim(path, inputs));
        Optional.ofNullable(assignments).map(FileEndings::ofAssignments).ifPresent(path -> claim(path, inputs));
        Optional.ofNullable(geojson).map(FileEndings::ofGeoJson).ifPresent(path -> claim(path, inputs));
    }

    /** Checks a path that no other output may have. */
    public OutputFile claim(Path path, List<Path> inputs) {
        OutputFile file = OutputFile.checked(path, inputs);
        if (!file.isStream() && !taken.add(file.path())) {
            throw BadInput.in(path, "two outputs cannot share one file");
        }
        return file;
    }

    /** Checks that the input has what the files need. */
    public void check(Scenario scenario) {
        if (geojson != null && !scenario.hasCoordinates()) {
            throw new InputException(GeoJsonFile.NEEDS_COORDINATES);
        }
    }

    /** A job for each file that was asked for. */
    public List<Runnable> jobs(Outcome outcome, Log log) {
        return Stream.of(
                        job(assignments, outcome::writeAssignments, outcome, log),
                        job(geojson, outcome::writeGeoJson, outcome, log),
                        job(report.path, path -> outcome.writeReport(path, reportOptions), outcome, log))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Runnable> job(@Nullable Path asked, Consumer<Path> writer, Outcome outcome, Log log) {
        return Optional.ofNullable(asked).map(path -> () -> {
            if (outcome.plan().isPresent()) {
                writer.accept(path);
                log.note("Wrote " + path);
            } else {
                log.warn("there is no plan, so " + path + " is not written");
            }
        });
    }
}

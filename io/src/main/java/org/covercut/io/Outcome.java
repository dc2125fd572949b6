package org.covercut.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.covercut.io.internal.output.FileEndings;
import org.covercut.io.internal.output.OutputFile;
import org.covercut.io.internal.report.Provenance;
import org.covercut.io.internal.report.Report;
import org.covercut.io.internal.report.Subject;
import org.covercut.io.internal.solve.PlanFiles;
import org.covercut.model.Plan;

/**
 * What came of a solve, a sweep or an evaluation: as text, as JSON and as files. A file is replaced in one step, and
 * never if it is an input. The writers throw {@link InputException} if they fail, or if there is no plan. Not
 * thread-safe.
 */
public sealed class Outcome permits Solution, Sweep {
    private final Supplier<String> summary;
    private final Supplier<String> json;
    private final Optional<PlanFiles> files;
    private final Supplier<Subject> subject;
    private final Provenance provenance;
    private final Log log;

    Outcome(
            Supplier<String> summary,
            Supplier<String> json,
            Optional<PlanFiles> files,
            Supplier<Subject> subject,
            Provenance provenance,
            Log log) {
        this.summary = summary;
        this.json = json;
        this.files = files;
        this.subject = subject;
        this.provenance = provenance;
        this.log = log;
    }

    /**
     * The plan that the files are about: the best, or the last of a sweep. It lists the movable facilities that stay.
     */
    public final Optional<Plan> plan() {
        return files.map(PlanFiles::plan);
    }

    /** The lines that the command line prints. */
    public final String summary() {
        return summary.get();
    }

    /** The object that {@code --json} prints. */
    public final String toJson() {
        return json.get();
    }

    /** Visits each customer in the order of its file. */
    public final void forEachAssignment(Consumer<Assignment> visitor) {
        planned().forEachAssignment(visitor);
    }

    /** Writes a page with the question, the answer and a map. */
    public final void writeReport(Path file) {
        writeReport(file, ReportOptions.defaults());
    }

    /** The same with a title, or with streets. */
    public final void writeReport(Path file, ReportOptions options) {
        planned();
        checked(FileEndings.ofReport(file))
                .write(out -> Report.write(subject.get(), provenance, options.settings(), log, out));
    }

    /** Writes a row for each customer: as xlsx or TSV if the name ends so, and else as CSV. */
    public final void writeAssignments(Path file) {
        planned().writeAssignments(checked(FileEndings.ofAssignments(file)), FileEndings.of(file));
    }

    /**
     * Writes the sites and the customers for a GIS. They must {@linkplain Scenario#hasCoordinates have coordinates}.
     */
    public final void writeGeoJson(Path file) {
        planned().writeGeoJson(checked(FileEndings.ofGeoJson(file)), log);
    }

    private PlanFiles planned() {
        return files.orElseThrow(() -> new InputException("there is no plan"));
    }

    private OutputFile checked(Path file) {
        return OutputFile.checked(file, provenance.files());
    }
}

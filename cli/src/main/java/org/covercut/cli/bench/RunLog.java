package org.covercut.cli.bench;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covercut.engine.Status;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.format.Tables;
import org.covercut.io.internal.output.CsvLines;
import org.covercut.io.internal.output.OutputFile;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;

/**
 * The CSV rows of a benchmark, written as it goes.
 *
 * <p>A run is known by its name and its settings, so one file can hold several experiments. The file is replaced
 * atomically after each run, so a benchmark that is killed leaves whole rows.
 */
public final class RunLog {
    private static final List<String> COLUMNS = List.of(
            "name",
            "group",
            "status",
            "objective",
            "bound",
            "root_bound",
            "seconds",
            "nodes",
            "lp_iterations",
            "verdict",
            "settings",
            "open_sites",
            "setting",
            "presolve_seconds",
            "separation_seconds",
            "lp_bound",
            "variables_saved",
            "constraints_saved");

    /** These follow in a file that has a run of a question. */
    private static final List<String> QUESTION_COLUMNS = List.of("minimised", "minimised_bound", "alternatives");

    private static final List<String> ALL_COLUMNS =
            Stream.concat(COLUMNS.stream(), QUESTION_COLUMNS.stream()).toList();

    private final List<String> columns;
    private final Map<List<String>, Run> earlier;
    private final Consumer<String> append;

    private RunLog(List<String> columns, Map<List<String>, Run> earlier, Consumer<String> append) {
        this.columns = columns;
        this.earlier = earlier;
        this.append = append;
    }

    /** Prints the rows. */
    public static RunLog printing(PrintWriter out, boolean hasQuestions) {
        List<String> columns = hasQuestions ? ALL_COLUMNS : COLUMNS;
        out.print(CsvLines.line(columns));
        return new RunLog(columns, Map.of(), line -> {
            out.print(line);
            out.flush();
        });
    }

    /** Adds the rows to those that the file holds. Throws {@link InputException} if it holds anything else. */
    public static RunLog resuming(OutputFile file, boolean hasQuestions) {
        String text = file.isStream() ? "" : file.currentText();
        String first = text.lines().findFirst().orElse("");
        List<String> columns = hasQuestions || first.equals(String.join(",", ALL_COLUMNS)) ? ALL_COLUMNS : COLUMNS;
        String header = CsvLines.line(columns);
        if (text.isEmpty()) {
            file.write(header);
        } else if (hasQuestions && first.equals(String.join(",", COLUMNS))) {
            // The rows that it holds end early, which leaves the new cells empty.
            file.write(header.strip() + text.substring(first.length()));
        } else if (!first.equals(header.strip())) {
            throw BadInput.at(file.path(), 1, "this is not the header of a benchmark's output; choose another file");
        }
        if (file.isStream()) {
            return new RunLog(columns, Map.of(), file::write);
        }
        return new RunLog(columns, read(Tables.open(file.path(), COLUMNS)), line -> {
            String before = file.currentText();
            file.write(before + (before.endsWith("\n") ? "" : "\n") + line);
        });
    }

    /** The run that the file held for this case under the same settings. */
    public Optional<Run> find(Case instance, Setting setting) {
        return Optional.ofNullable(earlier.get(List.of(instance.name(), setting.flags())));
    }

    public void add(Case instance, Setting setting, Run run) {
        append.accept(CsvLines.line(List.of(
                        CsvLines.escape(instance.name()),
                        CsvLines.escape(instance.group()),
                        run.status().label(),
                        run.objective().map(Decimals::format).orElse(""),
                        run.bound().map(Decimals::format).orElse(""),
                        run.rootBound().map(Decimals::format).orElse(""),
                        rounded(run.seconds()),
                        Long.toString(run.nodes()),
                        Long.toString(run.lpIterations()),
                        Verdict.of(instance, run).label(),
                        setting.flags(),
                        CsvLines.escape(run.openSites()),
                        CsvLines.escape(setting.name()),
                        rounded(run.presolveSeconds()),
                        rounded(run.separationSeconds()),
                        run.modelStatistics()
                                .flatMap(ModelStatistics::lpBound)
                                .map(Decimals::format)
                                .orElse(""),
                        run.modelStatistics()
                                .map(modelStatistics -> rounded(modelStatistics.variablesSaved()))
                                .orElse(""),
                        run.modelStatistics()
                                .map(modelStatistics -> rounded(modelStatistics.constraintsSaved()))
                                .orElse(""),
                        run.question().minimised().map(Decimals::format).orElse(""),
                        run.question().minimisedBound().map(Decimals::format).orElse(""),
                        Verdict.plain(run.question().alternatives()))
                .subList(0, columns.size())));
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    private static Map<List<String>, Run> read(Table table) {
        Map<List<String>, Run> runs = new HashMap<>();
        for (TableRow row : table.rows()) {
            Cells cells = new Cells(table, row);
            runs.put(List.of(cells.text("name"), cells.text("settings")), cells.toRun());
        }
        return runs;
    }

    /** A row of the file, by column name. */
    private record Cells(Table table, TableRow row) {
        Run toRun() {
            Status status = Arrays.stream(Status.values())
                    .filter(candidate -> candidate.label().equals(text("status")))
                    .findAny()
                    .orElseThrow(() -> table.error(row, "there is no status " + UserText.quote(text("status"))));
            return new Run(
                    status,
                    optionalNumber("objective"),
                    optionalNumber("bound"),
                    optionalNumber("root_bound"),
                    number("seconds").doubleValue(),
                    number("nodes").longValue(),
                    number("lp_iterations").longValue(),
                    number("presolve_seconds").doubleValue(),
                    number("separation_seconds").doubleValue(),
                    optionalNumber("variables_saved")
                            .map(saved -> new ModelStatistics(
                                    optionalNumber("lp_bound"),
                                    saved.doubleValue(),
                                    number("constraints_saved").doubleValue())),
                    text("open_sites"),
                    table.columnNames().size() == COLUMNS.size()
                            ? Run.QuestionPart.NONE
                            : new Run.QuestionPart(
                                    optionalNumber("minimised"),
                                    optionalNumber("minimised_bound"),
                                    numbers("alternatives")));
        }

        List<BigDecimal> numbers(String column) {
            try {
                return Manifest.split(text(column)).stream()
                        .map(Decimals::parse)
                        .toList();
            } catch (NumberFormatException malformed) {
                throw table.error(row, String.valueOf(malformed.getMessage()));
            }
        }

        String text(String column) {
            return CsvLines.unescape(table.text(row, ALL_COLUMNS.indexOf(column)));
        }

        BigDecimal number(String column) {
            return table.decimal(row, ALL_COLUMNS.indexOf(column));
        }

        Optional<BigDecimal> optionalNumber(String column) {
            return text(column).isEmpty() ? Optional.empty() : Optional.of(number(column));
        }
    }
}

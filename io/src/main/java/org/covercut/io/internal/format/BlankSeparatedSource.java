package org.covercut.io.internal.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.TableRow;

/** Text whose cells are split by runs of blanks, as in an XYZ grid. It has no quotes. */
record BlankSeparatedSource(InputFile file) implements RowSource {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int ROWS_CHECKED = 20;

    @Override
    public void scan(Predicate<TableRow> visitor) throws IOException {
        try (BufferedReader text = new BufferedReader(file.openLines())) {
            long line = 0;
            for (String content = text.readLine(); content != null; content = text.readLine()) {
                String[] cells = BLANKS.split(content.strip(), InputLimits.COLUMNS + 1);
                InputLimits.checkColumns(file, ++line, cells.length);
                if (!visitor.test(new TableRow(line, cells))) {
                    return;
                }
            }
        }
    }

    @Override
    public Optional<Character> delimiter() {
        return Optional.of(' ');
    }

    /** Names have blanks too, so the rows below the first must all be alike, with two numbers or more. */
    boolean fits() throws IOException {
        List<TableRow> rows = new ArrayList<>();
        scan(row -> row.width() == 0
                || (rows.add(row) && rows.size() < ROWS_CHECKED && row.width() < InputLimits.COLUMNS / ROWS_CHECKED));
        return !rows.isEmpty()
                && rows.stream()
                        .skip(Math.min(1, rows.size() - 1))
                        .allMatch(row ->
                                row.width() == rows.get(rows.size() - 1).width()
                                        && IntStream.range(0, row.width())
                                                        .filter(column -> ColumnProfile.isNumber(row.cell(column)))
                                                        .count()
                                                > 1);
    }
}

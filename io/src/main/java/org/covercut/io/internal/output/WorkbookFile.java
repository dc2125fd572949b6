package org.covercut.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Streams a table into an xlsx workbook. Text is stored as text, never as a formula, and a full sheet goes on in
 * another.
 */
final class WorkbookFile implements Closeable {
    private static final int ROWS_BETWEEN_FLUSHES = 1024;
    /** What XML cannot hold, and text that would read as the escape for it. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final Workbook book;
    private final String name;
    private final List<String> columns;
    private Worksheet sheet;
    private int sheets;
    private int row;

    WorkbookFile(OutputStream out, String name, List<String> columns) {
        book = new Workbook(out, "Covercut", null);
        this.name = name;
        this.columns = columns;
        sheet = newSheet();
    }

    /** Each cell is a text, a number or a truth value. */
    void add(List<Object> cells) {
        try {
            if (row == Worksheet.MAX_ROWS) {
                sheet.finish();
                sheet = newSheet();
            }
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (cell instanceof Boolean truth) {
                    sheet.value(row, column, truth);
                } else if (!cell.equals("")) {
                    sheet.inlineString(
                            row,
                            column,
                            UNSAFE.matcher(cell.toString())
                                    .replaceAll(unsafe -> String.format(Locale.ROOT, "_x%04X_", (int)
                                            unsafe.group().charAt(0))));
                }
            }
            if (++row % ROWS_BETWEEN_FLUSHES == 0) {
                sheet.flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        book.finish();
    }

    private Worksheet newSheet() {
        Worksheet next = book.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        next.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            next.inlineString(0, column, columns.get(column));
        }
        row = 1;
        return next;
    }
}

package org.covercut.io.internal.format.workbook;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.covercut.io.internal.file.Archive;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.file.XmlCursor;
import org.covercut.io.internal.table.RowBuilder;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.RowSpool;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a workbook. A row's line is its number in the sheet, hidden rows count like any other, and a formula
 * gives the value that was saved with it.
 */
final class Sheet implements RowSource {
    private static final int LETTERS = 26;
    /** Without a request to calculate, so many formulas that all give 0 are a sign too. */
    private static final int SUSPECT_FORMULAS = 3;

    private final Workbook workbook;
    private final InputFile file;
    private final String part;
    private final MergedCells merged = new MergedCells();
    private @Nullable RowSpool spool;
    private long formulas;
    private long zeroFormulas;

    private interface Visitor {
        boolean visit(RowBuilder row) throws IOException;
    }

    Sheet(Workbook workbook, String part) {
        this.workbook = workbook;
        this.part = part;
        file = workbook.file();
    }

    @Override
    public void sample(Predicate<TableRow> visitor) throws IOException {
        parse(row -> visitor.test(row.build()));
    }

    /** The merged ranges stand after the rows, so the first pass keeps the rows. */
    @Override
    public void scan(Predicate<TableRow> visitor) throws IOException {
        if (spool == null) {
            spool = spoolRows();
        }
        Function<RowBuilder, TableRow> filler = merged.filler(file);
        spool.replay(column -> column, row -> visitor.test(filler.apply(row)));
    }

    private RowSpool spoolRows() throws IOException {
        RowSpool rows = new RowSpool();
        formulas = 0;
        zeroFormulas = 0;
        merged.clear();
        parse(row -> {
            file.countRow();
            rows.add(row);
            return true;
        });
        if (zeroFormulas == formulas && formulas >= (workbook.awaitsCalculation() ? 1 : SUSPECT_FORMULAS)) {
            file.log()
                    .warn(
                            file.name()
                                    + ": every formula has the saved value 0, as when a program wrote it and no spreadsheet"
                                    + " has calculated it. They are read as 0; if that is wrong, recalculate the workbook in a spreadsheet and save it");
        }
        return rows;
    }

    private void parse(Visitor visitor) throws IOException {
        try (Archive archive = new Archive(file);
                XmlCursor xml = new XmlCursor(file, archive.open(part))) {
            long line = 0;
            while (xml.nextWithin(0)) {
                if (xml.name().equals("mergeCell")) {
                    merged.add(xml.attribute("ref"));
                } else if (xml.name().equals("row") && xml.depth() == 3) {
                    // A writer may leave the rows' numbers out.
                    line = Math.max(line + 1, Workbook.wholeNumber(xml.attribute("r")));
                    if (!visitor.visit(readRow(xml, line))) {
                        return;
                    }
                }
            }
        }
    }

    private RowBuilder readRow(XmlCursor xml, long line) throws IOException {
        RowBuilder row = new RowBuilder(line);
        int column = -1;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.name().equals("c")) {
                column = Math.max(column + 1, column(xml.attribute("r")));
                InputLimits.checkColumns(file, line, column + 1L);
                readCell(xml, row, column);
                row.checkSize(file);
            }
        }
        return row;
    }

    private void readCell(XmlCursor xml, RowBuilder row, int column) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        boolean isFormula = false;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = workbook.richText(xml);
                default -> isFormula |= xml.name().equals("f");
            }
        }
        formulas += isFormula ? 1 : 0;
        zeroFormulas += isFormula && "0".equals(value) ? 1 : 0;
        if (value == null || value.isEmpty()) {
            // A formula may well give an empty text.
            row.add(column, isFormula && (value == null || !type.equals("str")) ? TableRow.NO_VALUE : "", false);
            return;
        }
        switch (type) {
            case "", "n" ->
                workbook.formats().add(row, column, value, style.isEmpty() ? 0 : Workbook.wholeNumber(style));
            case "s" -> row.add(column, workbook.sharedString(value), false);
            case "b" -> row.add(column, value.matches("1|true") ? "TRUE" : "FALSE", false);
            case "str" -> row.add(column, Workbook.unescape(value), false);
            default -> row.add(column, value, false);
        }
    }

    /** From 0, of a reference such as C7; −1 if it has no letters. */
    static int column(String reference) {
        int number = 0;
        for (int k = 0;
                k < reference.length()
                        && reference.charAt(k) >= 'A'
                        && reference.charAt(k) <= 'Z'
                        && number <= InputLimits.COLUMNS;
                k++) {
            number = LETTERS * number + reference.charAt(k) - 'A' + 1;
        }
        return number - 1;
    }
}

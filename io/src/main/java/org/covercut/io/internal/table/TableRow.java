package org.covercut.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covercut.io.internal.file.Blanks;
import org.covercut.io.internal.geo.Shape;
import org.jspecify.annotations.Nullable;

/** A row of a table. Its cells come trimmed, and are empty where it has none. */
public final class TableRow {
    /** Stands for a formula that no spreadsheet has worked out, and is refused wherever it is used. */
    public static final String NO_VALUE = "#FORMULA WITHOUT A SAVED VALUE";

    private final long line;
    private final String[] cells;
    /** The ascending columns of the cells; null if there is a cell for each. */
    private final int @Nullable [] columns;

    private final boolean @Nullable [] typed;
    private final byte @Nullable [] shape;
    private final int indent;

    /** A row of text. */
    public TableRow(long line, String[] cells) {
        this(line, cells, null, null, null, 0);
    }

    TableRow(
            long line,
            String[] cells,
            int @Nullable [] columns,
            boolean @Nullable [] typed,
            byte @Nullable [] shape,
            int indent) {
        this.line = line;
        this.cells = cells;
        this.columns = columns;
        this.typed = typed;
        this.shape = shape;
        this.indent = indent;
    }

    /** Where the file has it, from 1. */
    public long line() {
        return line;
    }

    public String cell(int column) {
        int place = place(column);
        return place < 0 ? "" : Blanks.trim(cells[place]);
    }

    /** Whether the file stores the cell as a number, so that its text has a decimal point and no other mark. */
    public boolean isTypedNumber(int column) {
        return typed != null && place(column) >= 0 && typed[place(column)];
    }

    /** The same with only its cells, which is all that a guess needs. */
    TableRow withoutShape() {
        return shape == null ? this : new TableRow(line, cells, columns, typed, null, indent);
    }

    boolean hasShape() {
        return shape != null;
    }

    /** The feature's line or polygon, if it has one. */
    public Optional<Shape> shape() {
        return shape == null ? Optional.empty() : Optional.of(Shape.ofBinary(shape));
    }

    /** The number of cells as written. */
    public int length() {
        return cells.length == 0 ? 0 : Math.max(0, column(cells.length - 1) + 1);
    }

    /** The number of cells up to the last that is filled. */
    public int width() {
        int place = cells.length - 1;
        while (place >= 0 && Blanks.trim(cells[place]).isEmpty()) {
            place--;
        }
        return place < 0 ? 0 : Math.max(0, column(place) + 1);
    }

    /** The column of the first cell that is filled. The row must have one. */
    int firstFilled() {
        int place = 0;
        while (column(place) < 0 || Blanks.trim(cells[place]).isEmpty()) {
            place++;
        }
        return column(place);
    }

    List<String> filledCells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    /** Without its first columns. */
    TableRow from(int column) {
        return column == 0 ? this : new TableRow(line, cells, columns, typed, shape, indent + column);
    }

    /** About how many characters' worth of memory it takes. */
    long size() {
        long size = 0;
        for (String cell : cells) {
            size += 10 + cell.length();
        }
        return size;
    }

    private int column(int place) {
        return (columns == null ? place : columns[place]) - indent;
    }

    private int place(int column) {
        int stored = column + indent;
        boolean isDense = stored < cells.length && (columns == null || columns[stored] == stored);
        return isDense ? stored : columns == null ? -1 : Arrays.binarySearch(columns, stored);
    }
}

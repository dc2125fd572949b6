package org.covercut.io.internal.table;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.geo.Shape;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a row of a typed format, in any order. A row takes memory only for the cells that it has. */
public final class RowBuilder {
    private final long line;
    private final List<Cell> cells = new ArrayList<>();
    private byte @Nullable [] binaryShape;
    private long characters;

    private record Cell(int column, String text, boolean isNumber) {}

    public RowBuilder(long line) {
        this.line = line;
    }

    public long line() {
        return line;
    }

    /** Of two cells in one column, the first counts. */
    public void add(int column, String text, boolean isNumber) {
        if (!text.isEmpty()) {
            cells.add(new Cell(column, text, isNumber));
            characters += text.length();
        }
    }

    public void setShape(Shape shape) {
        binaryShape = shape.toBinary();
    }

    /** Refuses a row that has grown past the limits. */
    public void checkSize(InputFile file) {
        InputLimits.checkText(file, line, characters);
        InputLimits.checkColumns(file, line, cells.size() - 3L);
    }

    public TableRow build() {
        cells.sort(Comparator.comparingInt(Cell::column));
        String[] texts = new String[cells.size()];
        int[] columns = new int[texts.length];
        boolean[] typed = new boolean[texts.length];
        int count = 0;
        for (Cell cell : cells) {
            if (count == 0 || columns[count - 1] != cell.column()) {
                texts[count] = cell.text();
                typed[count] = cell.isNumber();
                columns[count++] = cell.column();
            }
        }
        return new TableRow(line, Arrays.copyOf(texts, count), Arrays.copyOf(columns, count), typed, binaryShape, 0);
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeLong(line);
        out.writeInt(cells.size());
        for (Cell cell : cells) {
            out.writeInt(2 * cell.column() + (cell.isNumber() ? 1 : 0));
            write(cell.text().getBytes(StandardCharsets.UTF_8), out);
        }
        write(binaryShape == null ? new byte[0] : binaryShape, out);
    }

    /** {@code columns} gives each cell its new column, or −1 to drop it. */
    static RowBuilder readFrom(DataInputStream in, IntUnaryOperator columns) throws IOException {
        RowBuilder row = new RowBuilder(in.readLong());
        for (int left = in.readInt(); left > 0; left--) {
            int key = in.readInt();
            String text = new String(read(in), StandardCharsets.UTF_8);
            int column = columns.applyAsInt(key / 2);
            if (column >= 0) {
                row.add(column, text, key % 2 == 1);
            }
        }
        byte[] binaryShape = read(in);
        row.binaryShape = binaryShape.length == 0 ? null : binaryShape;
        return row;
    }

    private static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] read(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}

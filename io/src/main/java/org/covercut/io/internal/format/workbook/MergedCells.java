package org.covercut.io.internal.format.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.table.RowBuilder;
import org.covercut.io.internal.table.TableRow;

/** The merged ranges of a sheet. Only the first cell of each holds its value, which the others show too. */
final class MergedCells {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):([A-Z]{1,3})(\\d{1,9})");

    private final List<Range> ranges = new ArrayList<>();
    private boolean reported;

    private record Range(String name, int left, int top, int right, int bottom) {}

    private record Value(Range range, String text, boolean isNumber) {}

    void clear() {
        ranges.clear();
    }

    void add(String reference) {
        Matcher range = REFERENCE.matcher(reference);
        if (range.matches()) {
            ranges.add(new Range(
                    reference,
                    Sheet.column(range.group(1)),
                    Integer.parseInt(range.group(2)),
                    Sheet.column(range.group(3)),
                    Integer.parseInt(range.group(4))));
        }
    }

    /** Completes the rows of one pass. A text that is merged sideways is a title or a note, and stays in its cell. */
    Function<RowBuilder, TableRow> filler(InputFile file) {
        ranges.sort(Comparator.comparingInt(Range::top));
        Deque<Range> waiting = new ArrayDeque<>(ranges);
        List<Value> active = new ArrayList<>();
        return builder -> {
            TableRow row = builder.build();
            active.removeIf(value -> value.range().bottom() < row.line());
            while (!waiting.isEmpty() && waiting.element().top() <= row.line()) {
                Range range = waiting.remove();
                if (range.top() == row.line()) {
                    active.add(new Value(range, row.cell(range.left()), row.isTypedNumber(range.left())));
                }
            }
            if (active.isEmpty() || row.width() == 0) {
                return row;
            }
            active.forEach(value -> fill(builder, value, file));
            return builder.build();
        };
    }

    private void fill(RowBuilder row, Value value, InputFile file) {
        Range range = value.range();
        for (int column = range.left(); column <= (value.isNumber() ? range.right() : range.left()); column++) {
            row.add(column, value.text(), value.isNumber());
        }
        row.checkSize(file);
        if (value.isNumber() && !reported) {
            reported = true;
            file.log()
                    .warn(file.name() + ": the cells " + range.name() + " are merged, and each is read as "
                            + value.text()
                            + "; likewise any others. If the number is their sum, unmerge them and share it out");
        }
    }
}

package org.covercut.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a column's first cells look like. Cells that stand for no value do not count. */
public final class ColumnProfile {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+(\\.0+)?");
    private static final Set<String> NO_VALUE = Set.of(
            "", "na", "n/a", "#n/a", "nan", "null", "<null>", "<na>", "\\n", "none", "inf", "+inf", "infinity", "∞");

    private final List<String> values;

    ColumnProfile(List<TableRow> rows, int column) {
        values = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !isMissing(cell))
                .toList();
    }

    /** Whether the cell is empty, or a tool's word for no value. */
    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT)));
    }

    public static boolean isNumber(String cell) {
        return Notation.isNumber(cell);
    }

    public List<String> values() {
        return values;
    }

    public boolean isNumeric() {
        return !values.isEmpty() && values.stream().allMatch(Notation::isNumber);
    }

    /** Whether it has words and nothing else: no number, time or error of a spreadsheet. */
    public boolean isText() {
        return !values.isEmpty() && values.stream().allMatch(value -> Character.isLetter(value.charAt(0)));
    }

    public boolean isWhole() {
        return isNumeric()
                && values.stream().allMatch(value -> WHOLE.matcher(value).matches());
    }

    /** Ids are seldom fractions. */
    public boolean couldBeIds() {
        return !values.isEmpty() && (!isNumeric() || isWhole());
    }

    public long distinctCount() {
        return values.stream().distinct().count();
    }

    public boolean isDistinct() {
        return distinctCount() == values.size();
    }

    /** Whether it counts the rows from this number. */
    public boolean countsFrom(int first) {
        return !values.isEmpty()
                && IntStream.range(0, values.size())
                        .allMatch(row -> values.get(row).equals(Integer.toString(first + row)));
    }

    /** Its plain numbers. */
    public DoubleStream numbers() {
        return values.stream()
                .filter(value -> Notation.isNumber(value) && Notation.isPlain(value))
                .mapToDouble(Double::parseDouble);
    }
}

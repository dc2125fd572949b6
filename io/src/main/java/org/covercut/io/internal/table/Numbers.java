package org.covercut.io.internal.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;

/**
 * Reads the numbers of some columns. A cell that the file stores as a number is read as it is. Of the others, the first
 * that fits only one {@link Notation} settles it. One that fits both and comes before that starts a look ahead: down
 * these columns, then the others that are read as numbers, and then the rest.
 */
public final class Numbers {
    private static final int ROWS_LOOKED_AHEAD = 10_000;

    private final Table table;
    private final int[] columns;
    private Notation notation;

    Numbers(Table table, int[] columns, Optional<Character> decimalMark) {
        notation = decimalMark
                .map(mark -> mark == ',' ? Notation.DECIMAL_COMMA : Notation.DECIMAL_POINT)
                .orElse(Notation.UNKNOWN);
        this.table = table;
        this.columns = columns;
    }

    /** The cell, which must hold a number. */
    public BigDecimal read(TableRow row, int column) {
        String cell = row.cell(column);
        return parse(row, column, cell.isEmpty() || cell.charAt(0) == '#' ? table.requiredText(row, column) : cell);
    }

    /** The same, but not negative. */
    public BigDecimal readNonNegative(TableRow row, int column) {
        BigDecimal number = read(row, column);
        if (number.signum() < 0) {
            throw table.error(row, column, UserText.quote(row.cell(column)) + " is negative");
        }
        return number;
    }

    /** A number that is a part of the cell. */
    public BigDecimal parse(TableRow row, int column, String written) {
        try {
            if (row.isTypedNumber(column)) {
                return Decimals.parse(written);
            }
            String text = Notation.stripAccountingFormat(written);
            if (notation == Notation.UNKNOWN && Notation.hasMark(text)) {
                notation = Notation.shownBy(text);
                notation = notation == Notation.UNKNOWN ? lookAhead(text) : notation;
            }
            return notation.parse(text);
        } catch (NumberFormatException malformed) {
            throw table.error(row, column, String.valueOf(malformed.getMessage()));
        }
    }

    private Notation lookAhead(String text) {
        // Only the semicolon hints at a country where a point groups thousands.
        Notation hinted = isSemicolonFile() ? Notation.DECIMAL_COMMA : Notation.DECIMAL_POINT;
        Set<Notation> shown = shownIn(columns);
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        shown = shown.isEmpty() ? shownIn(table.numberColumns()) : shown;
        if (shown.equals(Set.of(Notation.DECIMAL_COMMA)) || shown.equals(Set.of(hinted))) {
            return shown.iterator().next();
        }
        // A column that is not read may hold lists such as 3,7, so it can only bear out the delimiter.
        shown = shown.isEmpty()
                ? shownIn(IntStream.range(0, table.columnNames().size()).toArray())
                : shown;
        if (shown.equals(Set.of(hinted))) {
            return hinted;
        }
        boolean commaMayBeDecimal = isSemicolonFile()
                || (shown.equals(Set.of(Notation.DECIMAL_COMMA))
                        && !table.delimiter().equals(Optional.of(',')));
        return text.contains(".") && !commaMayBeDecimal ? Notation.DECIMAL_POINT : Notation.UNKNOWN;
    }

    private boolean isSemicolonFile() {
        return table.delimiter().equals(Optional.of(';'));
    }

    private Set<Notation> shownIn(int[] searched) {
        Set<Notation> shown = EnumSet.noneOf(Notation.class);
        int[] rows = {0};
        table.scan(row -> {
            for (int column : searched) {
                if (!row.isTypedNumber(column)) {
                    shown.add(Notation.shownBy(Notation.stripAccountingFormat(row.cell(column))));
                }
            }
            shown.remove(Notation.UNKNOWN);
            return shown.isEmpty() && ++rows[0] < ROWS_LOOKED_AHEAD;
        });
        return shown;
    }
}

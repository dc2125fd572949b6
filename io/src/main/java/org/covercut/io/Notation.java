package org.covercut.io;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a column writes its numbers. {@code 1,234} alone is ambiguous, so the whole column decides. */
enum Notation {
    /** As in 1,234.5. */
    DECIMAL_POINT,
    /** As in 1.234,5. */
    DECIMAL_COMMA,
    /** Nothing in the column tells the two apart. */
    UNKNOWN;

    private static final String SPACES = " '\u00A0\u2019\u202F";
    private static final Pattern WITH_POINT = pattern(',', '.');
    private static final Pattern WITH_COMMA = pattern('.', ',');
    private static final Pattern GROUPING = Pattern.compile("[," + SPACES + "]");

    /** The notation of the first cell that fits only one. */
    static Notation of(Stream<String> cells, char delimiter) {
        return cells.map(cell -> shownBy(cell, delimiter))
                .filter(notation -> notation != UNKNOWN)
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Reads a cell as {@link Decimals#parse} does, but with this notation's marks. */
    BigDecimal parse(String cell) {
        boolean fitsPoint = WITH_POINT.matcher(cell).matches();
        boolean fitsComma = WITH_COMMA.matcher(cell).matches();
        if (!fitsPoint && !fitsComma) {
            return Decimals.parse(cell);
        }
        if (this == UNKNOWN && hasMark(cell)) {
            throw new NumberFormatException(InputException.quote(cell)
                    + " could have decimals or thousands; drop the thousands mark, or add a fourth decimal");
        }
        if (this == DECIMAL_COMMA ? !fitsComma : !fitsPoint) {
            throw new NumberFormatException(InputException.quote(cell) + " has another decimal mark than the rest");
        }
        String withPoint = this == DECIMAL_COMMA ? cell.replace(".", "").replace(',', '.') : cell;
        return Decimals.parse(GROUPING.matcher(withPoint).replaceAll(""));
    }

    private static Notation shownBy(String cell, char delimiter) {
        if (!hasMark(cell)) {
            return UNKNOWN;
        }
        boolean fitsPoint = WITH_POINT.matcher(cell).matches();
        if (fitsPoint != WITH_COMMA.matcher(cell).matches()) {
            return fitsPoint ? DECIMAL_POINT : DECIMAL_COMMA;
        }
        // Only the semicolon hints at a country where a point groups thousands.
        return fitsPoint && delimiter != ';' && cell.contains(".") ? DECIMAL_POINT : UNKNOWN;
    }

    private static boolean hasMark(String cell) {
        return cell.contains(".") || cell.contains(",");
    }

    private static Pattern pattern(char thousands, char decimal) {
        String whole = "(\\d*|[1-9]\\d{0,2}([" + thousands + SPACES + "]\\d{3}){1,30})";
        return Pattern.compile("[-+\u2212]?" + whole + "([" + decimal + "]\\d*)?([eE][-+]?\\d+)?");
    }
}

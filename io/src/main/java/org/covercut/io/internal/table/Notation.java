package org.covercut.io.internal.table;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.Blanks;

/** How numbers are written. {@code 1,234} alone is ambiguous, so other cells must decide. */
enum Notation {
    /** As in 1,234.5. */
    DECIMAL_POINT,
    /** As in 1.234,5. */
    DECIMAL_COMMA,
    /** Nothing tells the two apart. */
    UNKNOWN;

    private static final String SPACES = " '\u00A0\u2009\u2019\u202F";
    private static final Pattern WITH_POINT = pattern(',', '.');
    private static final Pattern WITH_COMMA = pattern('.', ',');
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc} ?");
    private static final Pattern MARKED_NEGATIVE = Pattern.compile("^\\(([\\d.,]+)\\)$|^([\\d.,]+)-$");
    private static final Pattern GROUPING = Pattern.compile("[," + SPACES + "]");

    /** The one notation that the cell fits, if there is just one. */
    static Notation shownBy(String cell) {
        if (!hasMark(cell)) {
            return UNKNOWN;
        }
        boolean fitsPoint = WITH_POINT.matcher(cell).matches();
        if (fitsPoint != WITH_COMMA.matcher(cell).matches()) {
            return fitsPoint ? DECIMAL_POINT : DECIMAL_COMMA;
        }
        return UNKNOWN;
    }

    /** Drops a currency sign, and turns the brackets or the trailing sign of a negative number into a minus. */
    static String stripAccountingFormat(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        String bare = Blanks.trim(CURRENCY.matcher(cell).replaceFirst(""));
        return MARKED_NEGATIVE.matcher(bare).replaceFirst("-$1$2");
    }

    /** Whether the cell is a number in either notation. */
    static boolean isNumber(String cell) {
        if (cell.isEmpty()
                || cell.length() > 2 * Decimals.MAX_LENGTH
                || Character.isLetter(cell.charAt(0))
                || !hasDigit(cell)) {
            return false;
        }
        String bare = stripAccountingFormat(cell);
        return isPlain(bare)
                || ((WITH_POINT.matcher(bare).matches()
                                || WITH_COMMA.matcher(bare).matches())
                        && !Character.isLetter(bare.charAt(0)));
    }

    private static boolean hasDigit(String cell) {
        for (int k = 0; k < cell.length(); k++) {
            if (Character.isDigit(cell.charAt(k))) {
                return true;
            }
        }
        return false;
    }

    static boolean hasMark(String cell) {
        return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    }

    /** Whether the cell is nothing but digits, with a minus or a point at most. */
    static boolean isPlain(String cell) {
        for (int k = cell.startsWith("-") ? 1 : 0; k < cell.length(); k++) {
            char c = cell.charAt(k);
            if ((c < '0' || c > '9') && c != '.') {
                return false;
            }
        }
        return !cell.isEmpty() && cell.indexOf('.') == cell.lastIndexOf('.') && !cell.equals("-");
    }

    /** Reads a cell as {@link Decimals#parse} does, but with this notation's marks. */
    BigDecimal parse(String cell) {
        if (isPlain(cell) && (this == DECIMAL_POINT || !hasMark(cell))) {
            return Decimals.parse(cell);
        }
        boolean fitsPoint = WITH_POINT.matcher(cell).matches();
        boolean fitsComma = WITH_COMMA.matcher(cell).matches();
        if (!fitsPoint && !fitsComma) {
            return Decimals.parse(cell);
        } else if (this == UNKNOWN && hasMark(cell)) {
            throw new NumberFormatException(UserText.quote(cell)
                    + " could have decimals or thousands; give --decimal-mark point or --decimal-mark comma");
        } else if (this == DECIMAL_COMMA ? !fitsComma : !fitsPoint) {
            throw new NumberFormatException(UserText.quote(cell) + " has another decimal mark than the rest");
        }
        String withPoint = this == DECIMAL_COMMA ? cell.replace(".", "").replace(',', '.') : cell;
        return Decimals.parse(GROUPING.matcher(withPoint).replaceAll(""));
    }

    private static Pattern pattern(char thousands, char decimal) {
        String whole = "(\\d*|[1-9]\\d{0,2}([" + thousands + SPACES + "]\\d{3}){1,30})";
        return Pattern.compile("[-+\u2212]?" + whole + "([" + decimal + "]\\d*)?([eE][-+]?\\d+)?");
    }
}

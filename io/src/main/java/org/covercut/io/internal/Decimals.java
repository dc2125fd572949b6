package org.covercut.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Decimal numbers as text. They are read exactly, because a tie with the radius must not depend on rounding. */
public final class Decimals {
    /** Keeps exact arithmetic cheap, and the square of any number within the range of a double. */
    private static final int MAX_DIGITS = 100;

    /** The digits on both sides, with room for a sign, a point and an exponent. */
    public static final int MAX_LENGTH = 2 * MAX_DIGITS + 16;

    private static final MathContext COMPUTED_DIGITS = new MathContext(12);
    private static final char UNICODE_MINUS = '\u2212';

    private Decimals() {}

    /**
     * Reads a number such as {@code -1.5} or {@code 2e3}.
     *
     * @throws NumberFormatException with a message fit for the user
     */
    public static BigDecimal parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw outOfRange(text);
        }
        BigDecimal number;
        try {
            number = new BigDecimal(text.replace(UNICODE_MINUS, '-'));
        } catch (NumberFormatException malformed) {
            String hint = text.matches("[-+]?\\d+,\\d+") ? "; write decimals with a point, and no commas" : "";
            throw new NumberFormatException(UserText.quote(text) + " is not a number" + hint);
        }
        if (number.scale() > MAX_DIGITS || (long) number.precision() - number.scale() > MAX_DIGITS) {
            throw outOfRange(text);
        }
        return number;
    }

    /** The number without an exponent or trailing zeros. */
    public static String format(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** A computed number, without the noise in its last digits. */
    public static String format(double number) {
        return format(new BigDecimal(number, COMPUTED_DIGITS));
    }

    private static NumberFormatException outOfRange(String text) {
        return new NumberFormatException(
                UserText.quote(text) + " has over " + MAX_DIGITS + " digits before or after the point");
    }
}

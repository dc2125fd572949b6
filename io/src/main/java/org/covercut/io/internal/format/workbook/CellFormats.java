package org.covercut.io.internal.format.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.file.XmlCursor;
import org.covercut.io.internal.table.RowBuilder;
import org.jspecify.annotations.Nullable;

/** A workbook's number formats, as far as they change what a number means: dates, times, and ids with leading zeros. */
final class CellFormats {
    private static final int TYPED_DIGITS = 15;
    private static final int MAX_SCALE = 400;
    private static final int LONGEST_CODE = 255;
    private static final double LAST_DAY = 3e6;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final Pattern PADDED = Pattern.compile("(00+)(\\.0+)?");
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard");
    private static final Pattern DATE_CODE = Pattern.compile("[dhmsy]");

    private final List<Format> byStyle = new ArrayList<>();
    private LocalDateTime dayZero = LocalDate.of(1899, 12, 30).atStartOfDay();

    /** {@code digits} and {@code decimals} are those that a format such as 000.0 always shows. */
    private record Format(boolean isDate, int digits, int decimals) {
        static final Format GENERAL = new Format(false, 0, 0);
    }

    void read(XmlCursor styles) throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        styles.nextWithin(0);
        while (styles.nextChild(1)) {
            String list = styles.name();
            while (list.matches("numFmts|cellXfs") && styles.nextChild(2)) {
                int id = Workbook.wholeNumber(styles.attribute("numFmtId"));
                if (list.equals("cellXfs")) {
                    byStyle.add(format(id, codes.get(id)));
                } else if (styles.attribute("formatCode").length() <= LONGEST_CODE) {
                    codes.put(id, styles.attribute("formatCode"));
                }
            }
        }
    }

    void countDaysFrom1904() {
        dayZero = LocalDate.of(1904, 1, 1).atStartOfDay();
    }

    /** Adds a stored number as it was typed. A date or a time is a count of days, which must not pass for a number. */
    void add(RowBuilder row, int column, String stored, int style) {
        Format format = style >= 0 && style < byStyle.size() ? byStyle.get(style) : Format.GENERAL;
        BigDecimal number = parse(stored);
        if (number == null) {
            row.add(column, stored, false);
        } else if (format.isDate()) {
            double days = Math.max(-LAST_DAY, Math.min(LAST_DAY, number.doubleValue()));
            LocalDateTime moment = dayZero.plusSeconds(Math.round(days * SECONDS_PER_DAY));
            row.add(column, days >= 0 && days < 1 ? moment.toLocalTime().toString() : moment.toString(), false);
        } else {
            // A spreadsheet stores doubles, and saves 0.1 as 0.10000000000000001. Whole numbers may be ids, and stay.
            row.add(
                    column,
                    padded(number.scale() > 0 ? number.round(new MathContext(TYPED_DIGITS)) : number, format),
                    true);
        }
    }

    private static @Nullable BigDecimal parse(String stored) {
        try {
            BigDecimal number = stored.length() > MAX_SCALE ? null : new BigDecimal(stored.strip());
            return number != null && Math.abs((long) number.scale()) < MAX_SCALE ? number : null;
        } catch (NumberFormatException text) {
            return null;
        }
    }

    private static String padded(BigDecimal number, Format format) {
        if (number.signum() < 0 || format.digits() == 0) {
            return Decimals.format(number);
        }
        BigDecimal plain = number.stripTrailingZeros();
        String text = plain.setScale(Math.max(format.decimals(), plain.scale())).toPlainString();
        int wholeDigits = text.contains(".") ? text.indexOf('.') : text.length();
        return "0".repeat(Math.max(0, format.digits() - wholeDigits)) + text;
    }

    /** The built-in formats are those of ECMA-376, part 1, section 18.8.30, with the East Asian and Thai ones. */
    private static Format format(int id, @Nullable String code) {
        if (code == null) {
            boolean isDate = (id >= 14 && id <= 22)
                    || (id >= 27 && id <= 36)
                    || (id >= 45 && id <= 47)
                    || (id >= 50 && id <= 58)
                    || (id >= 71 && id <= 81);
            return new Format(isDate, 0, 0);
        }
        Matcher zeros = PADDED.matcher(code);
        return zeros.matches()
                ? new Format(
                        false,
                        zeros.group(1).length(),
                        zeros.group(2) == null ? 0 : zeros.group(2).length() - 1)
                : new Format(
                        DATE_CODE
                                .matcher(LITERALS.matcher(code.toLowerCase(Locale.ROOT))
                                        .replaceAll(""))
                                .find(),
                        0,
                        0);
    }
}

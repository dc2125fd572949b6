package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;

/** Text and numbers for HTML and SVG. */
final class Markup {
    private static final int SHOWN_DIGITS = 6;

    private Markup() {}

    /** The text, safe in an element and in a quoted attribute. */
    static String escape(String text) {
        return UserText.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Of the sentences that are not empty. */
    static String paragraph(Stream<String> sentences) {
        return "<p>" + escape(sentences.filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" ")))
                + "</p>\n";
    }

    /** Nothing if there are no items. */
    static String list(String style, List<String> items) {
        return items.isEmpty()
                ? ""
                : items.stream()
                        .map(item -> "<li>" + escape(item) + "</li>\n")
                        .collect(Collectors.joining("", "<ul class=\"" + style + "\">\n", "</ul>\n"));
    }

    /** The hint may be empty. */
    static String section(String style, String title, String hint, String html) {
        return "<section class=\"" + style + "\"><h2>" + escape(title) + "</h2>\n"
                + (hint.isBlank() ? "" : "<p class=\"hint\">" + escape(hint.strip()) + "</p>\n") + html
                + "</section>\n";
    }

    /** With thin spaces between thousands, which read the same in every country, and few decimals. */
    static String number(BigDecimal value) {
        String text = Decimals.format(rounded(value, RoundingMode.HALF_EVEN).abs());
        StringBuilder grouped = new StringBuilder(text);
        int whole = text.contains(".") ? text.indexOf('.') : text.length();
        for (int place = whole - 3; place > 0; place -= 3) {
            grouped.insert(place, '\u202F');
        }
        return (value.signum() < 0 ? "\u2212" : "") + grouped;
    }

    /** To the digits that are shown. A bound must be rounded to the side on which it stays true. */
    static BigDecimal rounded(BigDecimal value, RoundingMode mode) {
        return value.setScale(Math.max(0, SHOWN_DIGITS - (value.precision() - value.scale())), mode);
    }

    static String number(long value) {
        return number(BigDecimal.valueOf(value));
    }

    static String number(double value) {
        return number(BigDecimal.valueOf(value));
    }

    /** Never 0% or 100% unless it is exactly that. */
    static String percent(BigDecimal part, BigDecimal whole) {
        if (whole.signum() == 0) {
            return "0%";
        }
        double share = 100 * part.doubleValue() / whole.doubleValue();
        boolean isExact = part.signum() == 0 || part.compareTo(whole) == 0;
        return isExact
                ? Math.round(share) + "%"
                : String.format(Locale.ROOT, "%.1f%%", Math.max(0.1, Math.min(99.9, share)));
    }

    /** A position in a drawing. */
    static String pixels(double value) {
        return Double.toString(Math.round(10 * value) / 10.0);
    }
}

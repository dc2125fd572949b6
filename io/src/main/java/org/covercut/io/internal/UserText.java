package org.covercut.io.internal;

import java.util.Locale;

/** Makes the text of a user's file fit to print. */
public final class UserText {
    private static final int LONGEST_QUOTE = 60;

    private UserText() {}

    /** The user's text in quotes, shortened, and without the control characters that would garble a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** With an ellipsis in place of what makes it longer than this. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)).strip() + "…";
    }

    /** The user's text on one line, with an escape as in JSON for each control character. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            int known = "\n\r\t".indexOf(c);
            if (known >= 0) {
                shown.append('\\').append("nrt".charAt(known));
            } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
                shown.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}

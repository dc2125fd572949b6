package org.covercut.io.internal.file;

/** White space, including the no-break space and the stray marks that joined files carry. */
public final class Blanks {
    static final char BYTE_ORDER_MARK = '\uFEFF';

    private Blanks() {}

    public static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK || c == '\u200B'));
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}

package org.covercut.engine.internal.proof;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;

/** Lines of ASCII words and numbers, in a buffer that grows. */
final class Text {
    private static final int LONGEST_NUMBER = 21;

    private byte[] bytes = new byte[256];
    private int length;

    /** Starts a line with its first word. */
    Text line(String step) {
        return append(length == 0 || bytes[length - 1] == '\n' ? step : "\n" + step);
    }

    Text word(String word) {
        return append(" ").append(word);
    }

    Text decimal(BigDecimal number) {
        return word(number.stripTrailingZeros().toPlainString());
    }

    Text number(long number) {
        bytes = ByteArrays.grow(bytes, length + LONGEST_NUMBER);
        bytes[length++] = ' ';
        if (number < 0) {
            bytes[length++] = '-';
        }
        long size = Math.abs(number);
        for (long rest = size; rest >= 10; rest /= 10) {
            length++;
        }
        int place = length++;
        do {
            bytes[place--] = (byte) ('0' + size % 10);
            size /= 10;
        } while (size > 0);
        return this;
    }

    Text numbers(int[] numbers) {
        for (int number : numbers) {
            number(number);
        }
        return this;
    }

    /** Ends the last line. */
    Text end() {
        return line("");
    }

    /** Ends the last line, writes all, and starts afresh. */
    void flushTo(OutputStream out) throws IOException {
        end();
        out.write(bytes, 0, length);
        clear();
    }

    void clear() {
        length = 0;
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    private Text append(String word) {
        bytes = ByteArrays.grow(bytes, length + word.length());
        for (int k = 0; k < word.length(); k++) {
            bytes[length++] = (byte) word.charAt(k);
        }
        return this;
    }
}

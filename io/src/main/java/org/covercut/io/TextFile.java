package org.covercut.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The one place where bytes become text: it undoes gzip, and follows and drops a byte-order mark. */
final class TextFile {
    /** What a byte that is not valid in the file's encoding reads as. */
    private static final char UNDECODABLE = '\uFFFD';

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int GZIP_MAGIC = 0x1F8B;
    private static final int ZIP_MAGIC = 0x504B0304;

    private TextFile() {}

    static BufferedReader open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "this is a folder, not a file");
        }
        if (Files.notExists(file)) {
            throw InputException.in(file, "there is no such file");
        }
        InputStream bytes = new BufferedInputStream(new FileInputStream(file.toFile()), BUFFER_SIZE);
        try {
            if (firstFourBytes(bytes) >>> Short.SIZE == GZIP_MAGIC) {
                bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_SIZE));
            }
            int start = firstFourBytes(bytes);
            if (start == ZIP_MAGIC) {
                throw InputException.in(file, "this is a workbook or a zip archive; save it as plain text or CSV");
            }
            BufferedReader text = new BufferedReader(new InputStreamReader(bytes, encoding(start)));
            text.mark(1);
            if (text.read() != BYTE_ORDER_MARK) {
                text.reset();
            }
            return text;
        } catch (IOException | InputException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Returns the text unless it was saved in a code page, where a guess could change an id. */
    static String requireDecoded(String text, Path file, long line) {
        if (text.indexOf(UNDECODABLE) >= 0) {
            throw InputException.at(file, line, InputException.quote(text) + " is not UTF-8; save the file as UTF-8");
        }
        return text;
    }

    /** White space, including the no-break space and the stray marks that joined files carry. */
    static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK || c == '\u200B'));
    }

    static String trim(String text) {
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

    /** Without a mark, UTF-16 shows in the zero half of a first character that is ASCII. */
    private static Charset encoding(int firstFourBytes) {
        int first = firstFourBytes >>> 24;
        int second = (firstFourBytes >>> 16) & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Peeks, in big-endian order. Bytes past the end count as 0xFF. */
    private static int firstFourBytes(InputStream bytes) throws IOException {
        bytes.mark(Integer.BYTES);
        int word = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            word = (word << Byte.SIZE) | (bytes.read() & 0xFF);
        }
        bytes.reset();
        return word;
    }
}

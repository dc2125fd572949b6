package org.covercut.io.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.covercut.io.internal.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. It follows and drops a byte-order mark, and reads a byte that is not UTF-8 by
 * the file's code page.
 */
final class TextReader extends Reader {

    private static final int BUFFER_SIZE = 1 << 15;
    private static final int UTF_8_MARK = 0xEFBBBF;

    private final InputFile file;
    private final InputStream source;
    private final long maxLineLength;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private long lineLength;

    TextReader(InputFile file, InputStream source, long maxLineLength) {
        this.file = file;
        this.source = source;
        this.maxLineLength = maxLineLength;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void refill() throws IOException {
        boolean first = decoder == null;
        CharsetDecoder current = decoder == null ? encoding().newDecoder() : decoder;
        decoder = current;
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        // No encoding gives more characters than bytes, so the characters always fit.
        for (CoderResult result = current.decode(bytes, chars, ended);
                result.isError();
                result = current.decode(bytes, chars, ended)) {
            decodeStray(current.charset(), result.length());
        }
        chars.flip();
        if (first && chars.hasRemaining() && chars.get(0) == Blanks.BYTE_ORDER_MARK) {
            chars.position(1);
        }
        checkLineLength();
    }

    private void decodeStray(Charset charset, int length) {
        if (charset.equals(StandardCharsets.UTF_8) && !file.hasNamedEncoding()) {
            file.assumeCodePage();
            chars.put(new String(new byte[] {bytes.get()}, file.codePage()));
        } else {
            bytes.position(bytes.position() + length);
            chars.put('\uFFFD');
        }
    }

    private void checkLineLength() {
        int lineStart = chars.limit();
        while (lineStart > 0 && chars.get(lineStart - 1) != '\n' && chars.get(lineStart - 1) != '\r') {
            lineStart--;
        }
        lineLength = chars.limit() - lineStart + (lineStart == 0 ? lineLength : 0);
        if (lineLength > maxLineLength) {
            throw BadInput.in(file.name(), "it has a line of over " + maxLineLength + " characters");
        }
    }

    /** Without a mark, UTF-16 and UTF-32 show in the zero bytes of a first character that is ASCII. */
    private Charset encoding() throws IOException {
        int start = InputFile.firstFourBytes(source);
        int first = start >>> 24;
        int second = (start >>> 16) & 0xFF;
        if (start == 0xFFFE0000 || start == 0x0000FEFF || (start != 0 && (start >>> 8 == 0 || start << 8 == 0))) {
            return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
        } else if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return file.hasNamedEncoding() && start >>> 8 != UTF_8_MARK && !file.isValidUtf8()
                ? file.codePage()
                : StandardCharsets.UTF_8;
    }
}

package org.covercut.io.internal.file;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.jspecify.annotations.Nullable;

/** An input that can be read again and again, whether it is a file or a pipe, gzipped or not. Not thread-safe. */
public final class InputFile {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int GZIP_MAGIC = 0x1F8B;

    private final Path name;
    private final Path stored;
    private final @Nullable Charset encoding;
    private final Log log;
    private final String version;
    private final ReadProgress progress;
    private @Nullable Boolean validUtf8;
    private boolean codePageAssumed;
    private boolean codePageReported;
    private String rowName = "line";

    private InputFile(Path name, Path stored, @Nullable Charset encoding, Log log) throws IOException {
        this.name = name;
        this.stored = stored;
        this.encoding = encoding;
        this.log = log;
        version = version();
        progress = new ReadProgress(name, Files.size(stored), log);
    }

    /**
     * Checks that the file is there, and keeps a copy of a pipe.
     *
     * @param encoding of text that is not Unicode; null for Windows-1252, with a warning
     */
    public static InputFile of(Path file, @Nullable Charset encoding, Log log) {
        if (Files.isDirectory(file)) {
            throw BadInput.in(
                    file,
                    file.toString().endsWith(".gdb")
                            ? "this is a file geodatabase, which Covercut does not read; convert it with 'ogr2ogr -f GPKG out.gpkg FOLDER'"
                            : "this is a folder, not a file");
        } else if (Files.notExists(file)) {
            throw BadInput.in(file, "there is no such file");
        }
        try (InputStream bytes = new FileInputStream(file.toFile())) {
            return new InputFile(file, Files.isRegularFile(file) ? file : spool(bytes), encoding, log);
        } catch (IOException failure) {
            throw BadInput.failedTo("read", file, failure);
        }
    }

    public Path name() {
        return name;
    }

    public Log log() {
        return log;
    }

    /** Another content under the same name, such as a member of this archive. */
    InputFile withContent(InputStream bytes) throws IOException {
        return new InputFile(name, spool(bytes), encoding, log);
    }

    /** The file beside this one whose name has another ending, in either letter case. */
    public Optional<InputFile> sibling(String ending) {
        String stem = String.valueOf(name.getFileName()).replaceFirst("(?i)(\\.[^.]*)?(\\.gz)?$", ".");
        return Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                .map(each -> name.resolveSibling(stem + each))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(path -> of(path, encoding, log));
    }

    /** For a format without lines: messages then count its rows under this name. */
    public void nameRows(String noun) {
        rowName = noun;
    }

    /** Such as "line 7". */
    public String row(long number) {
        return rowName + " " + number;
    }

    public InputException error(long row, String cause) {
        return new InputException(name + ", " + row(row) + ": " + cause);
    }

    /** The first bytes, a character for each. */
    public String head(int length) throws IOException {
        try (InputStream bytes = openBytes()) {
            return new String(bytes.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }

    /** The text, for a reader that bounds its own tokens. */
    public Reader openText() throws IOException {
        return new TextReader(this, openBytes(), Long.MAX_VALUE);
    }

    /** Text within a binary format: UTF-8 if it is that, and else in the file's code page. */
    public String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        codePageAssumed |= !hasNamedEncoding();
        return new String(bytes, offset, length, codePage());
    }

    /** The text, in lines of a bounded length. */
    public Reader openLines() throws IOException {
        return new TextReader(this, openBytes(), InputLimits.TEXT);
    }

    /** Counts a row toward the progress report, and stops if the thread was interrupted. */
    public void countRow() {
        progress.countRow();
    }

    /**
     * Returns an id or a name. If it rests on a guessed code page, that gets a warning; and a refusal where the result
     * looks like no Western word.
     */
    public String checkDecoded(String text, long line) {
        int run = 0;
        for (int k = 0; (codePageAssumed || text.indexOf('\uFFFD') >= 0) && k < text.length(); k++) {
            run = text.charAt(k) > '~' ? run + 1 : 0;
            if (run > 2 || text.charAt(k) == '\uFFFD') {
                throw error(
                        line,
                        UserText.quote(text) + " is not UTF-8; save the file as UTF-8,"
                                + " or name its code page, as with --encoding windows-1251");
            } else if (run > 0 && !codePageReported) {
                codePageReported = true;
                log.warn(name + " is not UTF-8, so it is read as Windows-1252. If " + UserText.quote(text) + " on "
                        + row(line) + " is misspelt, name the code page with --encoding");
            }
        }
        return text;
    }

    Charset codePage() {
        return encoding == null ? Charset.forName("windows-1252") : encoding;
    }

    boolean hasNamedEncoding() {
        return encoding != null;
    }

    /** One flag names the code page of all inputs, and some of them may be in UTF-8 all the same. */
    boolean isValidUtf8() throws IOException {
        if (validUtf8 == null) {
            try (Reader text = new InputStreamReader(openBytes(), StandardCharsets.UTF_8.newDecoder())) {
                text.transferTo(Writer.nullWriter());
                validUtf8 = true;
            } catch (CharacterCodingException other) {
                validUtf8 = false;
            }
        }
        return validUtf8;
    }

    void assumeCodePage() {
        codePageAssumed = true;
    }

    /** The bytes, unzipped. The stream supports marks. */
    public InputStream openBytes() throws IOException {
        if (!version.equals(version())) {
            throw BadInput.in(name, "it has changed since it was first read");
        }
        CountedStream raw = new CountedStream(new FileInputStream(stored.toFile()));
        progress.watch(raw);
        InputStream bytes = new BufferedInputStream(raw, BUFFER_SIZE);
        try {
            return firstFourBytes(bytes) >>> Short.SIZE == GZIP_MAGIC
                    ? new BufferedInputStream(new InflationGuard(name, Gzip.unpack(bytes), raw::count))
                    : bytes;
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** A file with the unzipped bytes, for a reader that jumps about. */
    public Path unzipped() throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(stored));
                InputStream bytes = openBytes()) {
            return firstFourBytes(raw) >>> Short.SIZE == GZIP_MAGIC ? spool(bytes) : stored;
        }
    }

    /** Peeks, in big-endian order. Bytes past the end count as 0xFF. */
    static int firstFourBytes(InputStream bytes) throws IOException {
        bytes.mark(Integer.BYTES);
        int word = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            word = (word << Byte.SIZE) | (bytes.read() & 0xFF);
        }
        bytes.reset();
        return word;
    }

    private String version() throws IOException {
        return Files.size(stored) + " " + Files.getLastModifiedTime(stored).toMillis();
    }

    private static Path spool(InputStream bytes) throws IOException {
        Path copy = Files.createTempFile("covercut-", ".tmp");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            bytes.transferTo(out);
        }
        return copy;
    }
}

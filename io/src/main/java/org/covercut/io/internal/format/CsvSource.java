package org.covercut.io.internal.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.TableRow;

/** Delimited text as in RFC 4180, with any line ending, and with blanks allowed around quotes. */
record CsvSource(InputFile file, char separator) implements RowSource {

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    /** Follows the text on a line of its own. If it turns up inside a cell, a quote was never closed. */
    private static final String END = "\uFFFF";

    static List<RowSource> allOf(InputFile file) {
        return SEPARATORS.stream()
                .<RowSource>map(separator -> new CsvSource(file, separator))
                .toList();
    }

    @Override
    public void scan(Predicate<TableRow> visitor) throws IOException {
        read(visitor, true);
    }

    @Override
    public void sample(Predicate<TableRow> visitor) throws IOException {
        read(visitor, false);
    }

    @Override
    public Optional<Character> delimiter() {
        return Optional.of(separator);
    }

    private void read(Predicate<TableRow> visitor, boolean strict) throws IOException {
        long line = 0;
        String[] cells = {};
        int limit = InputLimits.TEXT;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(!strict)
                .trimWhitespacesAroundQuotes(strict && separator != '\t')
                .maxBufferSize(limit + limit / 10)
                .build(
                        CsvRecordHandler.of(handler -> handler.maxFields(InputLimits.COLUMNS)),
                        new Suffixed(file.openLines(), "\n" + END))) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                cells = new String[record.getFieldCount()];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = record.getField(column);
                }
                boolean isLast = cells[cells.length - 1].endsWith(END);
                if (isLast && strict && (cells.length > 1 || !cells[0].equals(END))) {
                    throw BadInput.at(file.name(), line, "a quote is opened here and never closed");
                } else if (isLast || !visitor.test(new TableRow(line, cells))) {
                    return;
                }
            }
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        } catch (CsvParseException malformed) {
            Throwable cause = Objects.requireNonNullElse(malformed.getCause(), malformed);
            if (cause instanceof InputException refusal) {
                throw refusal;
            } else if (strict || String.valueOf(cause.getMessage()).contains("fields")) {
                throw BadInput.at(
                        file.name(),
                        line + (String.join(",", cells) + ",").lines().count(),
                        "this row has a stray quote, over " + InputLimits.COLUMNS + " cells or over " + limit
                                + " characters (" + UserText.quote(String.valueOf(cause.getMessage())) + ")");
            }
        }
    }

    /** A text, and then a suffix. */
    private static final class Suffixed extends Reader {
        private final Reader text;
        private final Reader suffix;

        Suffixed(Reader text, String suffix) {
            this.text = text;
            this.suffix = new StringReader(suffix);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = text.read(into, offset, length);
            return count < 0 ? suffix.read(into, offset, length) : count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}

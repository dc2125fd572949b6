package org.covercut.io.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Writes CSV in which users' text stays text. */
public final class CsvLines {
    /** A spreadsheet runs a cell that starts with one of these, but for the last, which is the escape itself. */
    private static final String ESCAPED_STARTS = "=+-@\t\r'";

    /** A spreadsheet may split at semicolons or tabs too, and would take what follows one for a cell of its own. */
    private static final QuoteStrategy AGAINST_SPLITTING = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvLines() {}

    /** One line of CSV, with its line feed. Cells of users' text must have passed {@link #escape}. */
    public static String line(List<String> cells) {
        StringWriter line = new StringWriter();
        try (CsvWriter writer = writer(line, ',')) {
            writer.writeRecord(cells);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return line.toString();
    }

    static CsvWriter writer(Writer out, char separator) {
        return CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(AGAINST_SPLITTING)
                .build(out);
    }

    /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
    public static String escape(String text) {
        return !text.isEmpty() && ESCAPED_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Undoes {@link #escape}. */
    public static String unescape(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }
}

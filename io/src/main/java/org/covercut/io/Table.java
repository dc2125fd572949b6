package org.covercut.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CSV file as people save it: any usual delimiter, a title above the header, empty rows, padded cells, column names
 * in any letter case. Its methods throw {@link InputException}.
 */
public final class Table {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int MAX_ROWS_ABOVE_HEADER = 30;

    private final Path file;
    private final Header header;
    private final List<Row> rows;

    /** A line of the file, with its cells trimmed and the empty ones at its end dropped. */
    public record Row(long line, List<String> cells) {}

    /** A row that might be the header, and how many of the expected names it holds. */
    private record Header(char delimiter, Row row, long matches) {
        boolean beats(Header other) {
            return matches != other.matches
                    ? matches > other.matches
                    : row.cells().size() > other.row.cells().size();
        }
    }

    private Table(Path file, String text, Collection<String> expectedNames) {
        this.file = file;
        header = findHeader(text, expectedNames);
        rows = parse(text, header.delimiter(), true)
                .filter(row -> row.line() > header.row().line())
                .toList();
        for (Row row : rows) {
            if (row.cells().size() > columnNames().size()) {
                throw error(
                        row,
                        "there are " + row.cells().size() + " cells, but the header on line "
                                + header.row().line() + " names "
                                + columnNames().size());
            }
        }
    }

    /** Reads the file. Its header is the early row that holds the most of the expected column names. */
    public static Table read(Path file, Collection<String> expectedNames) {
        StringWriter text = new StringWriter();
        try (BufferedReader reader = TextFile.open(file)) {
            reader.transferTo(text);
        } catch (IOException failure) {
            throw InputException.failedTo("read", file, failure);
        }
        try {
            return new Table(file, text.toString(), expectedNames);
        } catch (CsvParseException malformed) {
            throw InputException.in(
                    file, "it is not valid CSV, most likely for a stray quote: " + malformed.getMessage());
        }
    }

    public List<String> columnNames() {
        return header.row().cells();
    }

    /** The rows below the header that are not empty. */
    public List<Row> rows() {
        return rows;
    }

    /** The column that has one of these names, if any. Two such columns are refused, with the advice given. */
    public OptionalInt findColumn(Collection<String> names, String advice) {
        int[] columns = IntStream.range(0, columnNames().size())
                .filter(column -> isAmong(columnNames().get(column), names))
                .toArray();
        if (columns.length > 1) {
            throw headerError("the columns " + quoted(Arrays.stream(columns).mapToObj(columnNames()::get))
                    + " could each be meant; " + advice);
        }
        return Arrays.stream(columns).findFirst();
    }

    /** The column of this name, which must be there. */
    public int column(String name) {
        return findColumn(List.of(name), "rename one")
                .orElseThrow(() -> missingColumn("there is no column " + InputException.quote(name)));
    }

    /** The cell, which may be empty. */
    public String text(Row row, int column) {
        return column < row.cells().size() ? TextFile.requireDecoded(row.cells().get(column), file, row.line()) : "";
    }

    /** The cell, which must not be empty. */
    public String requiredText(Row row, int column) {
        String text = text(row, column);
        if (text.isEmpty()) {
            throw error(
                    row,
                    "the cell in column " + InputException.quote(columnNames().get(column)) + " is empty");
        }
        return text;
    }

    /** The cell as a number with a decimal point. */
    public BigDecimal decimal(Row row, int column) {
        return decimal(row, column, Decimals::parse);
    }

    /** The whole column as numbers, in the notation that the column itself shows. */
    List<BigDecimal> decimals(int column) {
        Notation notation = Notation.of(rows.stream().map(row -> text(row, column)), header.delimiter());
        return rows.stream().map(row -> decimal(row, column, notation::parse)).toList();
    }

    public InputException error(Row row, String cause) {
        return InputException.at(file, row.line(), cause);
    }

    InputException errorAtEnd(String cause) {
        return error(rows.isEmpty() ? header.row() : rows.get(rows.size() - 1), cause);
    }

    /** Adds the names of the columns that are there to the complaint. */
    InputException missingColumn(String complaint) {
        return headerError(complaint + "; the columns are " + quoted(columnNames().stream()));
    }

    private InputException headerError(String cause) {
        return error(header.row(), cause);
    }

    private BigDecimal decimal(Row row, int column, Function<String, BigDecimal> parser) {
        try {
            return parser.apply(requiredText(row, column));
        } catch (NumberFormatException malformed) {
            throw error(
                    row,
                    "in column " + InputException.quote(columnNames().get(column)) + ", " + malformed.getMessage());
        }
    }

    private Header findHeader(String text, Collection<String> expectedNames) {
        Header best = null;
        for (char delimiter : DELIMITERS) {
            for (Row row : parse(text, delimiter, false)
                    .limit(MAX_ROWS_ABOVE_HEADER + 1)
                    .toList()) {
                long matches = row.cells().stream()
                        .filter(cell -> isAmong(cell, expectedNames))
                        .count();
                Header candidate = new Header(delimiter, row, matches);
                if (best == null || candidate.beats(best)) {
                    best = candidate;
                }
            }
        }
        if (best == null) {
            throw InputException.at(file, 1, "the file is empty");
        }
        return best;
    }

    /** Text after a closing quote is an error only if the delimiter is known to be right. */
    private static Stream<Row> parse(String text, char delimiter, boolean delimiterIsKnown) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(delimiterIsKnown)
                .allowExtraCharsAfterClosingQuote(!delimiterIsKnown)
                .ofCsvRecord(text)
                .stream()
                .map(Table::tidy)
                .filter(row -> !row.cells().isEmpty());
    }

    private static Row tidy(CsvRecord record) {
        List<String> cells = new ArrayList<>();
        int filled = 0;
        for (String field : record.getFields()) {
            String cell = TextFile.trim(field);
            cells.add(cell);
            filled = cell.isEmpty() ? filled : cells.size();
        }
        return new Row(record.getStartingLineNumber(), List.copyOf(cells.subList(0, filled)));
    }

    private static boolean isAmong(String cell, Collection<String> names) {
        String plain = cell.replace(' ', '_');
        return names.stream().anyMatch(name -> name.replace(' ', '_').equalsIgnoreCase(plain));
    }

    private static String quoted(Stream<String> names) {
        return names.map(InputException::quote).collect(Collectors.joining(", "));
    }
}

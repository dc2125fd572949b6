package org.covercut.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The row that names a table's columns.
 *
 * @param line the data lie below it; 0 if the names are not in a row
 * @param indent how many empty columns come before the table
 * @param length the most cells that a row may be written with, empty ones at its end included
 * @param matches how many of the expected names it holds
 * @param agreement how many of the rows below were written with as many cells
 */
public record Header(
        RowSource source, long line, int indent, List<String> names, int length, long matches, long agreement) {
    private static final int ROWS_SAMPLED = 40;
    private static final int MAX_SAMPLED_CHARACTERS = 5_000_000;
    private static final Comparator<Header> LIKELIHOOD = Comparator.comparingLong(Header::matches)
            .thenComparingLong(Header::agreement)
            .thenComparingInt(header -> header.names().size());

    /** For a format that names its columns apart from its rows. */
    public static Header given(RowSource source, List<String> names) {
        return new Header(source, 0, 0, names, Integer.MAX_VALUE, 0, 0);
    }

    /** The names 1, 2, 3… */
    public static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    /** The likeliest header under any of the sources; the first of equals. */
    public static Optional<Header> find(List<RowSource> sources, TableHints hints) throws IOException {
        List<Header> named = new ArrayList<>();
        List<Header> numbered = new ArrayList<>();
        for (RowSource source : sources) {
            List<TableRow> rows = sample(source);
            int indent = rows.stream().mapToInt(TableRow::firstFilled).min().orElse(0);
            rows.replaceAll(row -> row.from(indent));
            candidates(source, indent, rows, hints.isExpected()).stream()
                    .reduce(Header::likelier)
                    .ifPresent(header -> named.add(header.fittedTo(rows)));
            if (!rows.isEmpty() && hints.firstRow() != TableHints.FirstRow.HEADER) {
                int width = rows.stream().mapToInt(TableRow::width).max().orElseThrow();
                long agreement = rows.stream()
                        .filter(row -> width > 1 && row.length() == rows.get(0).length())
                        .count();
                numbered.add(new Header(source, 0, indent, numbers(width), Integer.MAX_VALUE, 0, agreement));
            }
        }
        Optional<Header> best = named.stream().reduce(Header::likelier);
        return hints.firstRow() == TableHints.FirstRow.DATA
                        || (hints.firstRow() != TableHints.FirstRow.HEADER
                                && best.filter(Header::seemsData).isPresent())
                ? numbered.stream().reduce(Header::likelier)
                : best;
    }

    /** Whether it has a number and no known name, as a row of data would. */
    boolean seemsData() {
        return line > 0 && matches == 0 && names.stream().anyMatch(Notation::isNumber);
    }

    private Header likelier(Header other) {
        return LIKELIHOOD.compare(other, this) > 0 ? other : this;
    }

    /**
     * R writes no name above its row names. And an empty cell too many at the end of a row is mere padding only if all
     * rows have it, or if no row leaves its last cell empty: otherwise a delimiter in a value may have pushed it there.
     */
    private Header fittedTo(List<TableRow> rows) {
        List<TableRow> below = rows.stream().filter(row -> row.line() > line).toList();
        List<String> firsts = below.stream().map(row -> row.cell(0)).distinct().toList();
        if (source.delimiter().isPresent()
                && below.stream().allMatch(row -> row.length() == length + 1)
                && below.stream().anyMatch(row -> row.width() > names.size())
                && firsts.size() == below.size()
                && (matches == 0 || (below.size() > 1 && firsts.equals(numbers(below.size()))))) {
            return new Header(
                    source,
                    line,
                    indent,
                    Stream.concat(Stream.of(""), names.stream()).toList(),
                    length + 1,
                    matches,
                    below.size());
        }
        int most = below.stream().allMatch(row -> row.width() >= names.size())
                ? Integer.MAX_VALUE
                : Math.max(
                        length, below.stream().mapToInt(TableRow::length).min().orElseThrow());
        return new Header(source, line, indent, names, most, matches, agreement);
    }

    /** A title is narrower than the table, and nothing below a full row with a number in it is a header. */
    private static List<Header> candidates(
            RowSource source, int indent, List<TableRow> rows, Predicate<String> isExpected) {
        int usualWidth = rows.isEmpty()
                ? 0
                : rows.stream().mapToInt(TableRow::width).sorted().toArray()[rows.size() / 2];
        List<Header> candidates = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            TableRow row = rows.get(index);
            List<String> names = row.filledCells();
            boolean hasNumber = names.stream().anyMatch(Notation::isNumber);
            boolean isShortHeader = index == 0
                    && rows.size() > 1
                    && names.size() > 1
                    && names.size() == usualWidth - 1
                    && row.length() == names.size()
                    && source.delimiter().isPresent();
            boolean isData = hasNumber
                    && candidates.stream()
                            .anyMatch(above -> above.names().size() >= names.size() || above.agreement() > 0);
            if (2 * names.size() > usualWidth && !isData) {
                long agreement = rows.stream()
                        .skip(index + 1L)
                        .filter(below -> names.size() > 1 && below.length() == row.length() + (isShortHeader ? 1 : 0))
                        .count();
                long matches = names.stream().filter(isExpected).count();
                // A title that a spreadsheet padded with empty cells agrees with every row.
                candidates.add(new Header(
                        source,
                        row.line(),
                        indent,
                        names,
                        row.length(),
                        matches,
                        names.size() < usualWidth && !isShortHeader ? 0 : agreement));
            }
            if (names.size() >= Math.max(3, usualWidth) && hasNumber) {
                break;
            }
        }
        return candidates;
    }

    private static List<TableRow> sample(RowSource source) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        long[] size = {0};
        source.sample(row -> {
            if (row.width() > 0) {
                rows.add(row);
                size[0] += row.size();
            }
            return rows.size() < ROWS_SAMPLED && size[0] < MAX_SAMPLED_CHARACTERS;
        });
        return rows;
    }
}

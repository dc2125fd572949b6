package org.covercut.io.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A table as people save it: with any usual delimiter, a title above the header, empty rows and padded cells. Each pass
 * streams the rows from the file. Its methods throw {@link InputException}.
 */
public final class Table {
    private static final int NAMES_SHOWN = 12;

    private static final int ROWS_SAMPLED = 500;
    private static final int MAX_SAMPLED_CHARACTERS = 2_000_000;

    private final InputFile file;
    private final Header header;
    private final TableHints hints;
    private final List<String> names;
    private final BitSet numberColumns = new BitSet();
    private @Nullable List<TableRow> sample;
    private boolean totalReported;
    private boolean hasShapes;

    public Table(InputFile file, Header header, TableHints hints) {
        this.file = file;
        this.header = header;
        this.hints = hints;
        names = header.names();
    }

    /** A column's name as it is compared: in lower case, and only its letters and digits. */
    public static String simplify(String name) {
        StringBuilder simple = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                simple.append(c);
            }
        }
        return simple.toString();
    }

    public InputFile file() {
        return file;
    }

    public List<String> columnNames() {
        return names;
    }

    /** A column's name where it is an id, as in a matrix. */
    public String columnName(int column) {
        return file.checkDecoded(names.get(column), header.line());
    }

    /** Whether the columns go by their numbers, since the file has no header. */
    public boolean isNumbered() {
        return header.line() == 0 && names.equals(Header.numbers(names.size()));
    }

    /** Whether the row that was taken for the header looks like data. */
    public boolean seemsToLackHeader() {
        return header.seemsData();
    }

    public Optional<RowSource.Positions> positions() {
        return header.source().positions();
    }

    public Optional<RowSource.Waypoints> waypoints() {
        return header.source().waypoints();
    }

    /** The first rows. */
    public List<TableRow> sample() {
        if (sample == null) {
            List<TableRow> rows = new ArrayList<>();
            long[] size = {0};
            scan(row -> {
                rows.add(row.withoutShape());
                hasShapes |= row.hasShape();
                size[0] += row.size();
                return rows.size() < ROWS_SAMPLED && size[0] < MAX_SAMPLED_CHARACTERS;
            });
            sample = rows.isEmpty() || !isTotal(rows.get(rows.size() - 1)) ? rows : rows.subList(0, rows.size() - 1);
        }
        return sample;
    }

    /** Whether it is a GIS layer with a line or a polygon among its first rows. */
    public boolean hasShapes() {
        return !sample().isEmpty() && hasShapes;
    }

    public boolean isLongerThanSample() {
        return sample().size() >= ROWS_SAMPLED - 1;
    }

    public ColumnProfile profile(int column) {
        return new ColumnProfile(sample(), column);
    }

    /** Visits the rows below the header that are not empty. */
    public void forEach(Consumer<TableRow> visitor) {
        // Each row waits for the next, so that the last is known as such.
        TableRow[] held = {null};
        scan(row -> {
            file.countRow();
            if (held[0] != null) {
                visitor.accept(held[0]);
            }
            held[0] = row;
            return true;
        });
        if (held[0] != null && !isTotal(held[0])) {
            visitor.accept(held[0]);
        } else if (held[0] != null && !totalReported) {
            totalReported = true;
            file.log().warn(file.name() + ": " + file.row(held[0].line()) + " is taken for a total, and left out");
        }
    }

    /** Whether a last row or column with this label holds a spreadsheet's sums. */
    public static boolean isTotal(String label) {
        return List.of("total", "totals", "grandtotal", "sum").contains(simplify(label));
    }

    private static boolean isTotal(TableRow row) {
        return row.width() > 0 && isTotal(row.cell(row.firstFilled()));
    }

    /** All rows at once, for a small table. */
    public List<TableRow> rows() {
        List<TableRow> rows = new ArrayList<>();
        forEach(rows::add);
        return rows;
    }

    /** The column whose name passes the test, if any. Two such columns are refused, with the advice given. */
    public OptionalInt findColumn(Predicate<String> test, String advice) {
        int[] columns = IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .toArray();
        if (columns.length > 1) {
            throw headerError("the columns "
                    + quoted(Arrays.stream(columns).mapToObj(names::get).toList()) + " could each be meant; " + advice);
        }
        return Arrays.stream(columns).findFirst();
    }

    /** The column of this very name, or else of this name in another spelling. */
    public OptionalInt findColumn(String name) {
        String simple = simplify(name);
        return findColumn(
                names.contains(name) || simple.isEmpty()
                        ? name::equals
                        : other -> simplify(other).equals(simple),
                "rename one");
    }

    /** The column of this name, which must be there. */
    public int column(String name) {
        return findColumn(name).orElseThrow(() -> missingColumn("there is no column " + UserText.quote(name)));
    }

    /** The cell, which may be empty. */
    public String text(TableRow row, int column) {
        String text = row.cell(column);
        if (text.equals(TableRow.NO_VALUE)) {
            throw error(
                    row,
                    column,
                    "there is a formula without a saved value; open the workbook in a spreadsheet and save it");
        }
        return file.checkDecoded(text, row.line());
    }

    /** The cell, which must not be empty. */
    public String requiredText(TableRow row, int column) {
        String text = text(row, column);
        if (text.isEmpty()) {
            throw error(row, "the cell in column " + UserText.quote(names.get(column)) + " is empty");
        }
        return text;
    }

    /** The cell as a number with a decimal point, as our own files have it. */
    public BigDecimal decimal(TableRow row, int column) {
        try {
            return Decimals.parse(requiredText(row, column));
        } catch (NumberFormatException malformed) {
            throw error(row, column, String.valueOf(malformed.getMessage()));
        }
    }

    /** A reader of the numbers in these columns, which share one notation. */
    public Numbers numbers(int... columns) {
        int[] present = Arrays.stream(columns).filter(column -> column >= 0).toArray();
        Arrays.stream(present).forEach(numberColumns::set);
        return new Numbers(this, present, hints.decimalMark());
    }

    int[] numberColumns() {
        return numberColumns.stream().toArray();
    }

    public InputException error(TableRow row, String cause) {
        return file.error(row.line(), cause);
    }

    public InputException error(TableRow row, int column, String cause) {
        return error(row, "in column " + UserText.quote(names.get(column)) + ", " + cause);
    }

    public InputException headerError(String cause) {
        return header.line() == 0 ? BadInput.in(file.name(), cause) : file.error(header.line(), cause);
    }

    /** Adds the names of the columns that are there to the complaint. */
    public InputException missingColumn(String complaint) {
        return headerError(complaint + "; the columns are " + quoted(names));
    }

    /** Lists some names, each in quotes. */
    public static String quoted(List<String> names) {
        return names.stream().limit(NAMES_SHOWN).map(UserText::quote).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    public Optional<Character> delimiter() {
        return header.source().delimiter();
    }

    /** Visits rows while the visitor says true. */
    public void scan(Predicate<TableRow> visitor) {
        try {
            header.source().scan(whole -> {
                TableRow row = whole.from(header.indent());
                // A feature counts even if nothing is known of it.
                return row.line() <= header.line()
                        || (row.width() == 0 && positions().isEmpty())
                        || visitor.test(checked(row));
            });
        } catch (IOException failure) {
            throw BadInput.failedTo("read", file.name(), failure);
        }
    }

    /**
     * A row with more cells than the header most likely has a delimiter inside a value, and its columns have shifted.
     */
    private TableRow checked(TableRow row) {
        boolean isTooWide =
                row.width() > names.size() && (header.length() == Integer.MAX_VALUE || header.length() <= names.size());
        if (delimiter().isPresent() && (row.length() > header.length() || isTooWide)) {
            throw error(
                    row,
                    "there are " + Math.max(row.width(), row.length() > header.length() ? row.length() : 0)
                            + " cells, but "
                            + (header.line() == 0
                                    ? "the first rows have "
                                    : "the header on line " + header.line() + " names ")
                            + names.size()
                            + "; does a value hold the delimiter?");
        }
        return row;
    }
}

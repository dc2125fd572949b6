package org.covercut.io.internal.input.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.format.Tables;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableHints;
import org.covercut.io.internal.units.Length;

/** Opens the files of a request, and sees to it that each column that a flag names is found in one of them. */
public final class Sources {
    private final Request request;
    private final Log log;
    private final Map<Path, InputFile> files = new HashMap<>();
    private final List<Columns> opened = new ArrayList<>();
    private final Map<InputFile, List<Columns>> columnsByFile = new HashMap<>();
    private final List<Runnable> lastChecks = new ArrayList<>();

    private List<PlaceColumns> places = List.of();

    public Sources(Request request, Log log) {
        this.request = request;
        this.log = log;
    }

    public Request request() {
        return request;
    }

    public Log log() {
        return log;
    }

    public InputFile file(Request.Part part) {
        return file(request.paths(part).get(0));
    }

    public Columns table(Request.Part part) {
        return table(part, part, file(part));
    }

    /** All that are given as this part. */
    public List<Columns> tables(Request.Part part) {
        return request.paths(part).stream()
                .map(path -> table(part, part, file(path)))
                .toList();
    }

    /** The customers' table once more, to be read as the sites. */
    public Columns customersAsSites() {
        return table(Request.Part.SITES, Request.Part.CUSTOMERS, file(Request.Part.CUSTOMERS));
    }

    /** Says that every customer weighs 1, and in the end warns of a column that may have been meant. */
    public void noteMissingWeights() {
        if (request.takesOwnWeights()) {
            log.note("No weights are given, so every customer weighs 1.");
            lastChecks.add(() -> opened.stream()
                    .filter(columns -> columns.part() != Request.Part.SITES && columns.part() != Request.Part.EXISTING)
                    .forEach(columns -> new IgnoredColumns(columns).warnOfWeights()));
        }
    }

    /** Has it warn in the end if a column that is not read has numbers that the rows' could be taken for. */
    void noteRowNumbers(Columns columns, Role role, int first) {
        if (columns.part() == Request.Part.SITES
                || (columns.part() == Request.Part.CUSTOMERS && request.has(Request.Part.WEIGHTS))) {
            lastChecks.add(() -> new IgnoredColumns(columns).warnOfIds(role, first));
        }
    }

    /** Whether a file of this part has the column that the role's flag names. */
    public boolean took(Request.Part part, Role role) {
        return opened.stream().anyMatch(columns -> columns.part() == part && columns.tookNamed(role));
    }

    /** For each file, what was taken from which of its columns. */
    public Map<Path, List<String>> columnsRead() {
        Map<Path, List<String>> read = new HashMap<>();
        files.forEach((path, file) -> read.put(
                path,
                columnsByFile.getOrDefault(file, List.of()).stream()
                        .flatMap(columns -> columns.uses().stream())
                        .distinct()
                        .toList()));
        return read;
    }

    /** The files of sites, customers and facilities. */
    List<PlaceColumns> places() {
        return places;
    }

    void setPlaces(List<PlaceColumns> found) {
        places = found;
    }

    /** No flag that names a column is about it. */
    Columns outline() {
        Columns columns = table(Request.Part.OUTLINE);
        opened.remove(columns);
        return columns;
    }

    public InputFile file(Path path) {
        return files.computeIfAbsent(
                path, any -> InputFile.of(path, request.reading().encoding(), log));
    }

    private Columns table(Request.Part part, Request.Part givenAs, InputFile file) {
        Set<String> named = new HashSet<>(Columns.ID_NAMES);
        request.columns().values().stream()
                .flatMap(List::stream)
                .filter(name -> !isColumnNumber(name))
                .forEach(name -> named.add(Table.simplify(name)));
        // An x in a table of who covers whom is a mark.
        Role[] roles = Arrays.stream(Role.values())
                .filter(role -> part != Request.Part.COVERS || (role != Role.X && role != Role.Y))
                .toArray(Role[]::new);
        TableHints hints = new TableHints(
                givenAs.label(),
                request.reading().layersOf(givenAs),
                name -> named.contains(Table.simplify(name))
                        || Arrays.stream(roles).anyMatch(role -> role.isUsual(name)),
                firstRow(givenAs),
                Optional.ofNullable(request.radius()).map(Length::unit),
                request.reading().decimalMark());
        Columns columns = new Columns(Tables.open(file, hints), request, part);
        opened.add(columns);
        columnsByFile.computeIfAbsent(file, any -> new ArrayList<>()).add(columns);
        return columns;
    }

    /**
     * A flag that gives a column by number, of those that the part cannot do without, says that a file has no header.
     */
    private TableHints.FirstRow firstRow(Request.Part part) {
        List<Role> telling = switch (part) {
            case DISTANCES -> List.of(Role.DISTANCE);
            case COVERS -> List.of(Role.SITE);
            case WEIGHTS -> List.of(Role.WEIGHT);
            default -> List.of(Role.X, Role.LON, Role.WEIGHT, Role.GEOMETRY);
        };
        return request.reading().headerless().contains(part)
                ? TableHints.FirstRow.DATA
                : telling.stream().flatMap(role -> request.named(role).stream()).anyMatch(Sources::isColumnNumber)
                        ? TableHints.FirstRow.DATA_IF_IT_SEEMS
                        : TableHints.FirstRow.HEADER;
    }

    private static boolean isColumnNumber(String name) {
        return name.matches("[1-9]\\d?");
    }

    /** Call it once every table has had its columns picked. */
    public void finish() {
        for (Role role : Role.values()) {
            List<String> names = request.named(role);
            if (!names.isEmpty() && opened.stream().noneMatch(columns -> columns.tookNamed(role))) {
                throw new InputException(role.flag() + ": no file of " + role.content() + " has a column "
                        + Table.quoted(names)
                        + opened.stream()
                                .map(columns -> "; " + columns.table().file().name() + " has "
                                        + Table.quoted(columns.table().columnNames()))
                                .distinct()
                                .collect(Collectors.joining()));
            }
        }
        for (Columns columns : opened) {
            columns.report();
            IgnoredColumns ignored = new IgnoredColumns(columns);
            ignored.warnOfCapacities();
            if (columns.part() == Request.Part.SITES) {
                ignored.warnOfMarkedSites();
                ignored.warnOfNestedAreas();
            }
        }
        lastChecks.forEach(Runnable::run);
    }
}

package org.covercut.io.internal.format.gis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.RowSpool;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableHints;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * The features of a layer as a table: a column for each property that any has, and two for the point that it counts by.
 */
final class FeatureTable {
    /** Properties that repeat the position, which the geometry overrules. */
    private static final Set<String> POSITION_NAMES =
            Set.of("x", "y", "lat", "latitude", "lon", "long", "lng", "longitude");

    private final InputFile file;
    private final TableHints hints;
    private final RowSpool spool = new RowSpool();
    private final Map<String, Integer> properties = new LinkedHashMap<>();
    private long nameLength;
    private boolean hasIds;

    private record Source(RowSpool spool, IntArrayList columns, Optional<Positions> positions) implements RowSource {
        @Override
        public void scan(Predicate<TableRow> visitor) throws IOException {
            spool.replay(columns::getInt, row -> visitor.test(row.build()));
        }
    }

    FeatureTable(InputFile file, TableHints hints) {
        this.file = file;
        this.hints = hints;
    }

    InputFile file() {
        return file;
    }

    void add(Feature feature) throws IOException {
        file.countRow();
        spool.add(feature.row());
        if (hints.holdsSites()) {
            InputLimits.checkSites(file, spool.count());
        }
    }

    void noteId(String id) {
        hasIds |= !id.isEmpty();
    }

    int column(String property, long line) {
        return properties.computeIfAbsent(property, name -> {
            nameLength += name.length();
            InputLimits.checkColumns(file, line, properties.size() + 1L);
            InputLimits.checkText(file, line, nameLength / 2);
            return Feature.FIRST_PROPERTY + properties.size();
        });
    }

    /** For a table with no shapes. */
    Header withoutShapes() {
        return header(List.of(), null, false);
    }

    /** {@code system} is null if the file does not say, and {@code isAssumed} if it is only the format's default. */
    Header withShapesIn(@Nullable CoordinateSystem system, boolean isAssumed) {
        return header(
                system != null && system.isGeographic() ? List.of("longitude", "latitude") : List.of("x", "y"),
                system,
                isAssumed);
    }

    /**
     * The features' own ids come first and unnamed, like R's row names, so that a property with ids goes before them.
     */
    private Header header(List<String> axes, @Nullable CoordinateSystem system, boolean isAssumed) {
        List<String> names = new ArrayList<>(hasIds ? List.of("") : List.of());
        int east = names.size();
        IntArrayList columns = axes.isEmpty() ? IntArrayList.of(-1, -1, 0) : IntArrayList.of(east, east + 1, 0);
        names.addAll(axes);
        for (String name : properties.keySet()) {
            boolean isKept = axes.isEmpty() || !POSITION_NAMES.contains(Table.simplify(name));
            columns.add(isKept ? names.size() : -1);
            if (isKept) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            throw BadInput.in(file.name(), "it has no columns");
        }
        return Header.given(
                new Source(
                        spool,
                        columns,
                        axes.isEmpty()
                                ? Optional.empty()
                                : Optional.of(new RowSource.Positions(east, east + 1, system, isAssumed))),
                names);
    }
}

package org.covercut.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.units.Unit;
import org.jspecify.annotations.Nullable;

/** One way to read a file as rows: with one delimiter, or from one sheet or layer. */
public interface RowSource {
    /** Hands over the rows from the top for as long as the visitor says true. */
    void scan(Predicate<TableRow> visitor) throws IOException;

    /** The same, but lenient, as the source may yet prove to be the wrong way to read the file. */
    default void sample(Predicate<TableRow> visitor) throws IOException {
        scan(visitor);
    }

    /** The character between cells, if the file is delimited text. */
    default Optional<Character> delimiter() {
        return Optional.empty();
    }

    /** Where the rows have the positions of their shapes, if the file is a GIS layer. */
    default Optional<Positions> positions() {
        return Optional.empty();
    }

    /** What a router says of its bare matrix, if the file is one. */
    default Optional<Waypoints> waypoints() {
        return Optional.empty();
    }

    /**
     * The columns of x and y in a GIS layer.
     *
     * @param system null if the file does not say
     * @param isAssumed whether the system is only the format's default
     */
    record Positions(int east, int north, @Nullable CoordinateSystem system, boolean isAssumed) {}

    /** The unit of a router's matrix, and the longitude and latitude of its rows and its columns, if it gives them. */
    record Waypoints(Optional<Unit> unit, List<double[]> sources, List<double[]> destinations) {}
}

package org.covercut.io.internal.format.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.Layers;
import org.covercut.io.internal.table.RowBuilder;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.RowSpool;
import org.covercut.io.internal.table.TableHints;
import org.covercut.io.internal.table.TableRow;
import org.covercut.io.internal.units.Unit;

/**
 * The answer of OSRM's table service: {@code durations} in seconds or {@code distances} in metres, with a row for each
 * source and null where there is no route. It has no ids, only the places that it snapped its points to.
 */
final class RouterMatrix {
    private static final String DURATIONS = "durations";

    private final JsonCursor json;
    private final Map<String, RowSpool> matrices = new LinkedHashMap<>();
    private final List<double[]> sources = new ArrayList<>();
    private final List<double[]> destinations = new ArrayList<>();
    private int width = -1;
    /** openrouteservice answers in the same form, with this member, and its distances may be in any unit. */
    private boolean hasMetadata;

    private record Source(RowSpool rows, Optional<Waypoints> waypoints) implements RowSource {
        @Override
        public void scan(Predicate<TableRow> visitor) throws IOException {
            rows.replay(column -> column, row -> visitor.test(row.build()));
        }
    }

    RouterMatrix(JsonCursor json) {
        this.json = json;
    }

    boolean isPresent() {
        return !matrices.isEmpty();
    }

    /** Reads the member at the cursor if it is one of a router's, and says whether it was. */
    boolean read(String name) throws IOException {
        hasMetadata |= name.equals("metadata");
        if (json.isArray() && name.matches("durations|distances")) {
            matrices.put(name, readRows());
            return true;
        } else if (json.isArray() && name.matches("sources|destinations")) {
            readWaypoints(name.equals("sources") ? sources : destinations);
            return true;
        }
        return false;
    }

    Header toHeader(TableHints hints) {
        InputFile file = json.file();
        if (!hints.part().equals("distances") || width < 1) {
            throw BadInput.in(
                    file.name(),
                    "this is a router's table, as OSRM gives it"
                            + (width < 1 ? ", but it is empty" : "; give it with --distances"));
        }
        file.nameRows("source");
        String measure = Layers.choose(
                file,
                "table",
                List.copyOf(matrices.keySet()),
                name -> hints.radiusUnit()
                        .map(unit -> unit.isTime() == name.equals(DURATIONS))
                        .orElse(true),
                hints);
        Optional<Unit> unit = measure.equals(DURATIONS)
                ? Optional.of(Unit.SECOND)
                : Optional.of(Unit.METRE).filter(any -> !hasMetadata);
        return Header.given(
                new Source(
                        Objects.requireNonNull(matrices.get(measure)),
                        Optional.of(new RowSource.Waypoints(unit, sources, destinations))),
                Header.numbers(width));
    }

    private RowSpool readRows() throws IOException {
        RowSpool rows = new RowSpool();
        while (json.nextItem()) {
            RowBuilder row = new RowBuilder(rows.count() + 1);
            int column = 0;
            for (boolean isArray = json.entersArray(); isArray && json.nextItem(); column++) {
                String text = json.text();
                row.add(column, text.isEmpty() ? "null" : text, json.isNumber());
                row.checkSize(json.file());
            }
            if (width >= 0 && column != width) {
                throw json.error("the rows of the router's table differ in length");
            }
            width = column;
            json.file().countRow();
            rows.add(row);
        }
        return rows;
    }

    private void readWaypoints(List<double[]> places) throws IOException {
        while (json.nextItem()) {
            double[] place = {Double.NaN, Double.NaN};
            for (boolean isObject = json.entersObject(); isObject && json.nextMember(); ) {
                boolean isLocation = json.name().equals("location") ? json.entersArray() : json.skip();
                for (int axis = 0; isLocation && json.nextItem(); axis++) {
                    double number = JsonCursor.number(json.text());
                    if (axis < place.length) {
                        place[axis] = number;
                    }
                }
            }
            places.add(place);
        }
    }
}

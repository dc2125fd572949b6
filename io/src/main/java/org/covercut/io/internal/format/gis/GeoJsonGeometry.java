package org.covercut.io.internal.format.gis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.geo.Shape;

/** Reads the geometry of one GeoJSON feature, whose type may come after its coordinates. */
final class GeoJsonGeometry {
    private final JsonCursor json;
    private final Step readSystem;
    private final List<String> firstNumbers = new ArrayList<>();
    private long vertices;

    /** Reads the value at the cursor. */
    interface Step {
        void run() throws IOException;
    }

    /** An array of positions, as x, y, x, y…, or of such arrays. A position is an array of one. */
    private record Nest(DoubleArrayList vertices, List<Nest> parts, boolean isPosition) {
        static final Nest EMPTY = new Nest(new DoubleArrayList(), List.of(), false);

        List<double[]> rings() {
            return parts.stream().map(part -> part.vertices().toDoubleArray()).toList();
        }
    }

    private record Geometry(String type, Nest coordinates, List<Geometry> members) {
        boolean isOnePoint() {
            return type.matches("(multi)?point") && coordinates.vertices().size() == 2;
        }
    }

    GeoJsonGeometry(JsonCursor json, Step readSystem) {
        this.json = json;
        this.readSystem = readSystem;
    }

    void addTo(Feature feature) throws IOException {
        Geometry geometry = read();
        if (geometry.isOnePoint()) {
            // Strings in place of numbers are against the format, but clear.
            feature.setPoint(firstNumbers.get(0), firstNumbers.get(1));
        } else if (vertices > 0) {
            feature.setShape(() -> toShape(geometry));
        }
    }

    private Geometry read() throws IOException {
        String type = "";
        Nest coordinates = Nest.EMPTY;
        List<Geometry> members = new ArrayList<>();
        for (boolean isObject = json.entersObject(); isObject && json.nextMember(); ) {
            switch (json.name()) {
                case "type" -> type = json.text().toLowerCase(Locale.ROOT);
                case "coordinates" -> coordinates = json.entersArray() ? readNest() : Nest.EMPTY;
                case "crs" -> readSystem.run();
                case "geometries" -> {
                    for (boolean isArray = json.entersArray(); isArray && json.nextItem(); ) {
                        InputLimits.checkVertices(json.file(), json.line(), members.size());
                        members.add(read());
                    }
                }
                default -> json.skip();
            }
        }
        return new Geometry(type, coordinates, members);
    }

    private Nest readNest() throws IOException {
        DoubleArrayList numbers = new DoubleArrayList(2);
        List<Nest> parts = new ArrayList<>();
        boolean isPosition = false;
        while (json.nextItem()) {
            if (json.isArray()) {
                Nest part = readNest();
                if (part.isPosition()) {
                    numbers.addAll(part.vertices());
                } else if (!part.vertices().isEmpty() || !part.parts().isEmpty()) {
                    parts.add(part);
                }
            } else {
                isPosition = true;
                String number = json.text();
                if (numbers.size() < 2) {
                    numbers.add(JsonCursor.number(number));
                }
                if (firstNumbers.size() < 2) {
                    firstNumbers.add(number);
                }
            }
        }
        if (isPosition && numbers.size() != 2) {
            throw json.error("a position needs two coordinates");
        }
        vertices += isPosition ? 1 : 0;
        InputLimits.checkVertices(json.file(), json.line(), vertices);
        return new Nest(numbers, parts, isPosition);
    }

    private static Shape toShape(Geometry geometry) {
        Nest nest = geometry.coordinates();
        DoubleArrayList own = nest.vertices();
        boolean isFlat = geometry.type().matches("(multi)?point|linestring");
        if (isFlat ? !nest.parts().isEmpty() : !own.isEmpty()) {
            throw new IllegalArgumentException(
                    "the coordinates are not nested as the type " + UserText.quote(geometry.type()) + " needs");
        }
        return switch (geometry.type()) {
            case "point", "multipoint" ->
                Shape.of(IntStream.range(0, own.size() / 2)
                        .mapToObj(k -> Shape.point(own.getDouble(2 * k), own.getDouble(2 * k + 1)))
                        .toList());
            case "linestring" -> Shape.line(own.toDoubleArray());
            case "multilinestring" ->
                Shape.of(nest.rings().stream().map(Shape::line).toList());
            case "polygon" -> Shape.polygon(nest.rings());
            case "multipolygon" ->
                Shape.of(nest.parts().stream()
                        .map(part -> Shape.polygon(part.rings()))
                        .toList());
            case "geometrycollection" ->
                Shape.of(geometry.members().stream()
                        .map(GeoJsonGeometry::toShape)
                        .toList());
            default -> throw new IllegalArgumentException(UserText.quote(geometry.type()) + " is no type of geometry");
        };
    }
}

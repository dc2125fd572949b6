package org.covercut.io.internal.format.gis;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.Blanks;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.TableHints;

/**
 * Reads GeoJSON features (RFC 7946) in a collection, in a bare array or one after another. It also reads the elements
 * of an Overpass answer and a list of plain records, and hands a router's answer to {@link RouterMatrix}.
 */
public final class JsonFile {
    private static final int CHARACTERS_SNIFFED = 4096;
    private static final String ROUTER = "; save its matrix as CSV, with a row for each pair";
    private static final Map<String, String> FOREIGN_MEMBERS = Map.of(
            "sources_to_targets",
            "an answer of the Valhalla router" + ROUTER,
            "origin_addresses",
            "an answer of Google's router" + ROUTER,
            "spatialReference",
            "Esri JSON; ask the server for f=geojson, or convert it with 'ogr2ogr -f GPKG out.gpkg FILE'",
            "arcs",
            "TopoJSON; convert it with 'ogr2ogr -f GPKG out.gpkg FILE'");

    private final JsonCursor json;
    private final FeatureTable table;
    private final TableHints hints;
    private String system = "";
    private boolean hasShapes;

    private JsonFile(JsonCursor json, TableHints hints) {
        this.json = json;
        this.hints = hints;
        table = new FeatureTable(json.file(), hints);
    }

    /** A title in brackets is not JSON, so a brace must follow the bracket. */
    public static boolean isOne(InputFile file) throws IOException {
        try (Reader text = file.openLines()) {
            for (int k = 0, next = text.read(); next >= 0 && k < CHARACTERS_SNIFFED; k++, next = text.read()) {
                if (!Blanks.isBlank((char) next) && next != '[') {
                    return next == '{';
                }
            }
            return false;
        }
    }

    public static Header read(InputFile file, TableHints hints) throws IOException {
        return JsonCursor.read(file, json -> new JsonFile(json, hints).readDocument());
    }

    private Header readDocument() throws IOException {
        RouterMatrix matrix = new RouterMatrix(json);
        while (json.nextItem()) {
            readValue(matrix, false);
        }
        if (matrix.isPresent()) {
            return matrix.toHeader(hints);
        }
        return hasShapes
                ? table.withShapesIn(
                        system.isEmpty() ? CoordinateSystem.WGS84 : CoordinateSystem.of(system), system.isEmpty())
                : table.withoutShapes();
    }

    private void readValue(RouterMatrix matrix, boolean isListed) throws IOException {
        if (json.isArray()) {
            while (json.nextItem()) {
                readValue(matrix, true);
            }
            return;
        } else if (!json.isObject()) {
            throw json.error("expected a GeoJSON feature, but found " + UserText.quote(json.text()));
        }
        Feature feature = new Feature(table, json.line());
        List<Member> plain = new ArrayList<>();
        boolean isCollection = false;
        while (json.nextMember()) {
            String name = json.name();
            if (!json.isObject() && !json.isArray()) {
                plain.add(new Member(name, json.text(), json.isNumber()));
            } else if (!isListed && FOREIGN_MEMBERS.containsKey(name)) {
                throw BadInput.in(json.file().name(), "this is " + FOREIGN_MEMBERS.get(name));
            } else if (isListed || !matrix.read(name)) {
                isCollection |= name.equals("features") || name.equals("elements");
                readMember(name, feature, matrix);
            }
        }
        String type = Member.find(plain, "type");
        if (type.equalsIgnoreCase("Feature")) {
            hasShapes = true;
            feature.setId(Member.find(plain, "id"));
            table.add(feature);
        } else if (!isCollection && !matrix.isPresent()) {
            addRecord(feature, plain, isListed);
        }
    }

    /** A plain value of an object. */
    private record Member(String name, String text, boolean isNumber) {
        static String find(List<Member> members, String name) {
            return members.stream()
                    .filter(member -> member.name().equals(name))
                    .map(Member::text)
                    .findFirst()
                    .orElse("");
        }
    }

    private void readMember(String name, Feature feature, RouterMatrix matrix) throws IOException {
        switch (name) {
            case "features", "elements" -> {
                hasShapes |= name.equals("features");
                readValue(matrix, true);
            }
            case "properties", "tags", "center" -> {
                for (boolean isObject = json.entersObject(); isObject && json.nextMember(); ) {
                    feature.put(json.name(), json.text(), json.isNumber());
                }
            }
            case "geometry" -> new GeoJsonGeometry(json, this::readSystem).addTo(feature);
            case "crs" -> readSystem();
            default -> json.skip();
        }
    }

    private void addRecord(Feature feature, List<Member> plain, boolean isListed) throws IOException {
        String code = Member.find(plain, "code");
        if (!isListed && !code.isEmpty() && !Member.find(plain, "message").isEmpty()) {
            throw json.error(
                    "this is a router's error, " + UserText.quote(code + ": " + Member.find(plain, "message")));
        } else if (hasShapes || plain.isEmpty() || (!isListed && plain.size() < 2)) {
            throw json.error("expected the GeoJSON type 'Feature' or 'FeatureCollection', but found "
                    + UserText.quote(Member.find(plain, "type")));
        }
        plain.forEach(member -> feature.put(member.name(), member.text(), member.isNumber()));
        if (Member.find(plain, "type").matches("way|relation")
                && feature.row().build().cell(table.column("lat", json.line())).isEmpty()) {
            throw feature.error("this OpenStreetMap element has no position; end the Overpass query with 'out center'");
        }
        table.add(feature);
    }

    /** The member is from before RFC 7946, and QGIS still writes it. */
    private void readSystem() throws IOException {
        for (boolean isObject = json.entersObject(); isObject && json.nextMember(); ) {
            if (json.name().matches("name|code|href")) {
                String named = json.text();
                if (!system.isEmpty()
                        && !system.equals(named)
                        && !CoordinateSystem.of(system)
                                .toString()
                                .equals(CoordinateSystem.of(named).toString())) {
                    throw json.error("the file names two coordinate systems, " + UserText.quote(system) + " and "
                            + UserText.quote(named) + "; save it in one");
                }
                system = named;
            } else {
                readSystem();
            }
        }
    }
}

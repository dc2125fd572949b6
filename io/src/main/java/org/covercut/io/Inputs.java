package org.covercut.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.model.internal.geometry.Globe;

/**
 * The files to read, and what they do not say of themselves. A table may be CSV, xlsx, GeoJSON, a shapefile, a
 * GeoPackage or KML. Nothing is opened or checked before {@link Scenario.Builder#read}. Not thread-safe.
 */
public final class Inputs {
    final Map<Request.Part, List<Path>> files = new EnumMap<>(Request.Part.class);
    final Map<Role, List<String>> columns = new EnumMap<>(Role.class);
    final ReadingSettings reading = new ReadingSettings();
    boolean byServiceAreas;
    boolean alternatingWeights;
    double earthRadius = Globe.EARTH_RADIUS;

    /** Starts with no file. */
    public Inputs() {}

    /** An OR-Library graph or a plane file, which holds both the sites and the customers. */
    public Inputs instance(Path file) {
        return set(Request.Part.INSTANCE, file);
    }

    /** The candidate sites. Without them, every customer is one. */
    public Inputs sites(Path file) {
        return set(Request.Part.SITES, file);
    }

    /** The customers, with a weight that is negative where cover is unwanted. */
    public Inputs customers(Path file) {
        return set(Request.Part.CUSTOMERS, file);
    }

    /** The facilities that cover already. */
    public Inputs existing(Path file) {
        return set(Request.Part.EXISTING, file);
    }

    /** Adds a table of distances or times, as pairs or a matrix. */
    public Inputs distances(Path file) {
        return add(Request.Part.DISTANCES, file);
    }

    /** Adds a table of who covers whom, which takes the place of distances and a radius. */
    public Inputs covers(Path file) {
        return add(Request.Part.COVERS, file);
    }

    /** Has each site cover the customers inside its own polygon. */
    public Inputs serviceAreas() {
        byServiceAreas = true;
        return this;
    }

    /** Weights by customer id, in place of the customers' own. */
    public Inputs weights(Path file) {
        alternatingWeights = false;
        return set(Request.Part.WEIGHTS, file);
    }

    /** Has the customers weigh +1 and −1 in turn, as benchmarks do. */
    public Inputs alternatingWeights() {
        files.remove(Request.Part.WEIGHTS);
        alternatingWeights = true;
        return this;
    }

    /** Boundaries or streets for the report to draw under the plan. */
    public Inputs outline(Path file) {
        return set(Request.Part.OUTLINE, file);
    }

    /** Names a column that is not found by its usual names. Of several names, a file's is the first that it has. */
    public Inputs column(Column content, String name) {
        columns.computeIfAbsent(Role.valueOf(content.name()), any -> new ArrayList<>())
                .add(name);
        return this;
    }

    /** The system of x and y where a file does not say, such as {@code EPSG:27700}. */
    public Inputs crs(String system) {
        reading.system = system;
        return this;
    }

    /** The layer or the sheet to read of one file, as in {@code sites=stations}. */
    public Inputs layer(String layer) {
        reading.layers.add(layer);
        return this;
    }

    /** What a router's origins or a matrix's rows are: {@code sites} or {@code customers}. */
    public Inputs origins(String part) {
        reading.origins = part;
        return this;
    }

    /** Says that a file such as {@code distances} has no header. Its columns are then named 1, 2, 3 and so on. */
    public Inputs noHeader(String part) {
        reading.headerless.add(part);
        return this;
    }

    /** Leaves out the customers who have no position or weight, with a warning. */
    public Inputs skipIncomplete() {
        reading.skipsIncomplete = true;
        return this;
    }

    /** Adds a weight or a distance that stands for none, such as {@code -99999}. */
    public Inputs noData(String value) {
        reading.noData.add(value);
        return this;
    }

    /** The decimal mark where a file leaves it open: {@code point} or {@code comma}. */
    public Inputs decimalMark(String mark) {
        reading.decimalMark = mark;
        return this;
    }

    /** The code page of text that is not Unicode. The default is windows-1252. */
    public Inputs encoding(Charset encoding) {
        reading.encoding = encoding;
        return this;
    }

    /** The radius for great circles, in metres. The default is 6,371,000. */
    public Inputs earthRadius(double metres) {
        earthRadius = metres;
        return this;
    }

    private Inputs set(Request.Part part, Path file) {
        files.remove(part);
        return add(part, file);
    }

    private Inputs add(Request.Part part, Path file) {
        files.put(
                part,
                Stream.concat(files.getOrDefault(part, List.of()).stream(), Stream.of(file))
                        .toList());
        return this;
    }
}

package org.covercut.io.internal.format.gis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.file.XmlCursor;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.Layers;
import org.covercut.io.internal.table.TableHints;
import org.jspecify.annotations.Nullable;

/**
 * The placemarks of a KML file (OGC KML 2.2), which is always in WGS 84. Each folder is a layer. Links are not
 * followed.
 */
public final class Kml {
    private static final Pattern START =
            Pattern.compile("(?s)(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)?\\s*(<.*)?<(\\w+:)?kml\\b");
    private static final Pattern TUPLE_END = Pattern.compile("(?<![,\\s])\\s++(?!,)");
    private static final String ALL = "all";

    private final XmlCursor xml;
    private final InputFile file;
    private final Predicate<String> isWanted;
    private final @Nullable FeatureTable table;
    private final Set<String> folders = new LinkedHashSet<>();
    private long vertices;

    private Kml(XmlCursor xml, InputFile file, Predicate<String> isWanted, @Nullable FeatureTable table) {
        this.xml = xml;
        this.file = file;
        this.isWanted = isWanted;
        this.table = table;
    }

    public static boolean isOne(String head) {
        return head.indexOf('<') >= 0 && START.matcher(head.replace("\0", "")).lookingAt();
    }

    public static boolean hasPlacemarks(InputFile file) throws IOException {
        return !parse(file, any -> false, null).isEmpty();
    }

    public static Header read(InputFile file, TableHints hints) throws IOException {
        List<String> layers = new ArrayList<>(parse(file, any -> false, null));
        if (layers.isEmpty()) {
            throw BadInput.in(file.name(), "this KML has no placemarks; if it only links to others, save those");
        } else if (layers.size() > 1 && !layers.contains(ALL)) {
            layers.add(ALL);
        }
        String layer = Layers.choose(file, "folder", layers, any -> true, hints);
        FeatureTable table = new FeatureTable(file, hints);
        parse(file, folder -> folder.equals(layer) || layer.equals(ALL), table);
        return table.withShapesIn(CoordinateSystem.WGS84, false);
    }

    /** Returns the names of the folders with placemarks. */
    private static Set<String> parse(InputFile file, Predicate<String> isWanted, @Nullable FeatureTable table)
            throws IOException {
        try (XmlCursor xml = new XmlCursor(file, file.openBytes())) {
            Kml kml = new Kml(xml, file, isWanted, table);
            kml.readContainer();
            return kml.folders;
        }
    }

    private void readContainer() throws IOException {
        String name = "unnamed";
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            switch (xml.name()) {
                case "name" -> name = xml.text().strip();
                case "kml", "Document", "Folder" -> readContainer();
                case "Placemark" -> {
                    folders.add(name);
                    InputLimits.checkColumns(file, xml.line(), folders.size());
                    if (table != null && isWanted.test(name)) {
                        table.add(readPlacemark(new Feature(table, xml.line())));
                    }
                }
                default -> {}
            }
        }
    }

    private Feature readPlacemark(Feature feature) throws IOException {
        feature.setId(xml.attribute("id"));
        vertices = 0;
        List<Supplier<Shape>> parts = new ArrayList<>();
        double[] point = {};
        String field = "";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "name", "description" -> {
                    if (xml.depth() == depth + 1) {
                        feature.put(xml.name(), xml.text(), false);
                    }
                }
                case "Data" -> field = fieldName();
                case "value" -> feature.put(field, xml.text(), false);
                case "SimpleData" -> feature.put(fieldName(), xml.text(), false);
                case "Point" -> {
                    double[] own = coordinates(feature);
                    point = own;
                    parts.add(() -> own.length == 2 ? Shape.point(own[0], own[1]) : Shape.of(List.of()));
                }
                case "LineString", "LinearRing" -> {
                    double[] line = coordinates(feature);
                    parts.add(() -> Shape.line(line));
                }
                case "Polygon" -> {
                    List<double[]> rings = rings(feature);
                    parts.add(() -> Shape.polygon(rings));
                }
                default -> {}
            }
            InputLimits.checkVertices(file, xml.line(), parts.size());
        }
        if (parts.size() == 1 && point.length == 2) {
            feature.setPoint(point[0], point[1]);
        } else {
            feature.setShape(() -> Shape.of(parts.stream().map(Supplier::get).toList()));
        }
        return feature;
    }

    /** A field may repeat the placemark's name. */
    private String fieldName() {
        return xml.attribute("name").equalsIgnoreCase("name") ? "name" : xml.attribute("name");
    }

    private List<double[]> rings(Feature feature) throws IOException {
        List<double[]> rings = new ArrayList<>();
        boolean isOuter = true;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().endsWith("BoundaryIs")) {
                isOuter = xml.name().startsWith("outer");
            } else if (xml.name().equals("LinearRing")) {
                rings.add(isOuter ? 0 : rings.size(), coordinates(feature));
            }
        }
        return rings;
    }

    /** Tuples of longitude, latitude and perhaps height, split by blanks. */
    private double[] coordinates(Feature feature) throws IOException {
        DoubleArrayList numbers = new DoubleArrayList();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            String text = xml.name().equals("coordinates") ? xml.text().strip() : "";
            for (Iterator<String> tuples = TUPLE_END.splitAsStream(text).iterator();
                    !text.isEmpty() && tuples.hasNext(); ) {
                String tuple = tuples.next();
                String[] axes = (tuple + ",").split(",", 3);
                numbers.add(JsonCursor.number(axes[0]));
                numbers.add(JsonCursor.number(axes[1]));
                if (Double.isNaN(numbers.topDouble() + numbers.peekDouble(1))) {
                    throw feature.error(UserText.quote(tuple) + " is not a longitude and a latitude");
                }
                InputLimits.checkVertices(file, xml.line(), ++vertices);
            }
        }
        return numbers.toDoubleArray();
    }
}

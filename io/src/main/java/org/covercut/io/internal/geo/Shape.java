package org.covercut.io.internal.geo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.util.AssertionFailedException;

/**
 * A point, a line or an area of a GIS file. The factories throw {@link IllegalArgumentException}, with a message for
 * the user, where the coordinates make none. Vertices are given as x, y, x, y….
 */
public final class Shape {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final Pattern SRID = Pattern.compile("(?i)^SRID=(\\d{1,9});");
    private static final int MOST_BRACKETS = 50;

    private final Geometry geometry;

    private Shape(Geometry geometry) {
        this.geometry = geometry;
    }

    public static Shape point(double x, double y) {
        return new Shape(FACTORY.createPoint(coordinates(new double[] {x, y}, 1)[0]));
    }

    public static Shape line(double[] vertices) {
        return new Shape(FACTORY.createLineString(coordinates(vertices, 2)));
    }

    /** The first ring is the outline, and the others are holes. */
    public static Shape polygon(List<double[]> rings) {
        return new Shape(polygonOf(
                rings.stream().filter(ring -> ring.length > 0).map(Shape::ring).toList()));
    }

    /** As a shapefile has them: outlines run clockwise, and a hole belongs to the smallest outline around it. */
    public static Shape ofOrientedRings(List<double[]> vertices) {
        List<List<LinearRing>> polygons = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        STRtree outlines = new STRtree();
        for (double[] each : vertices) {
            LinearRing ring = ring(each);
            if (Orientation.isCCW(ring.getCoordinates())) {
                holes.add(ring);
            } else {
                outlines.insert(ring.getEnvelopeInternal(), polygons.size());
                polygons.add(new ArrayList<>(List.of(ring)));
            }
        }
        for (LinearRing hole : holes) {
            List<?> near = outlines.query(hole.getEnvelopeInternal());
            near.stream()
                    .map(number -> polygons.get((Integer) number))
                    .filter(rings -> rings.get(0).getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                            && PointLocation.isInRing(
                                    hole.getCoordinate(), rings.get(0).getCoordinates()))
                    .min(Comparator.comparingDouble(
                            rings -> rings.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(rings -> rings.add(hole), () -> polygons.add(List.of(hole)));
        }
        return new Shape(
                FACTORY.buildGeometry(polygons.stream().map(Shape::polygonOf).toList()));
    }

    public static Shape of(List<Shape> parts) {
        return new Shape(
                FACTORY.buildGeometry(parts.stream().map(part -> part.geometry).toList()));
    }

    /** From well-known binary. */
    public static Shape ofBinary(byte[] bytes) {
        try {
            return checked(new WKBReader(FACTORY).read(bytes));
        } catch (ParseException | StackOverflowError malformed) {
            throw new IllegalArgumentException(
                    "the shape is damaged, or has curves, which a GIS can turn into lines", malformed);
        }
    }

    /** From well-known text, perhaps after PostGIS's SRID, or from well-known binary in hexadecimal. */
    public static Shape ofText(String text) {
        if (text.startsWith("0")) {
            return ofBinary(HexFormat.of().parseHex(text));
        }
        int depth = 0;
        for (int k = 0; k < text.length() && depth <= MOST_BRACKETS; k++) {
            depth += text.charAt(k) == '(' ? 1 : text.charAt(k) == ')' ? -1 : 0;
        }
        try {
            Matcher srid = SRID.matcher(text);
            WKTReader reader = new WKTReader(FACTORY);
            reader.setFixStructure(true);
            Geometry geometry = reader.read(depth > MOST_BRACKETS ? "" : text.substring(srid.find() ? srid.end() : 0));
            geometry.setSRID(codeOf(text));
            return checked(geometry);
        } catch (ParseException | AssertionFailedException malformed) {
            throw new IllegalArgumentException(UserText.quote(text) + " is not a shape in well-known text", malformed);
        }
    }

    /** The EPSG code at the start of such a text; 0 for none. */
    public static int codeOf(String text) {
        Matcher srid = SRID.matcher(text);
        if (srid.find()) {
            return Integer.parseInt(srid.group(1));
        }
        // In PostGIS's binary, a flag in the type says that a code follows it.
        return text.matches("01\\p{XDigit}{6}[26aAeE]0\\p{XDigit}{8}.*")
                ? Integer.reverseBytes(HexFormat.fromHexDigits(text, 10, 18))
                : text.matches("00[26aAeE]0\\p{XDigit}{14}.*") ? HexFormat.fromHexDigits(text, 10, 18) : 0;
    }

    /** The EPSG code that came with it; 0 for none. */
    public int code() {
        return geometry.getSRID();
    }

    public boolean isEmpty() {
        return geometry.isEmpty();
    }

    /** Whether it has a line or an area, and not only points. */
    public boolean hasExtent() {
        return geometry.getDimension() > 0 && !isEmpty();
    }

    public boolean isArea() {
        return geometry.getDimension() == 2 && !isEmpty();
    }

    /**
     * The point that it counts by: an area's centroid if that lies inside, else a point within; the middle of a line.
     */
    public BigDecimal[] position() {
        if (geometry.getDimension() == 0) {
            if (geometry.getNumPoints() > 1) {
                throw new IllegalArgumentException("the shape is " + geometry.getNumPoints()
                        + " points, which could be one place or several; split it, or save its centroid");
            }
            Coordinate point = geometry.getCoordinates()[0];
            return new BigDecimal[] {BigDecimal.valueOf(point.x), BigDecimal.valueOf(point.y)};
        }
        Coordinate point = geometry.getCentroid().getCoordinate();
        if (geometry instanceof Lineal) {
            point = new LengthIndexedLine(geometry).extractPoint(geometry.getLength() / 2);
        } else if (point == null || SimplePointInAreaLocator.locate(point, geometry) == Location.EXTERIOR) {
            point = Objects.requireNonNullElse(
                    geometry.getInteriorPoint().getCoordinate(), geometry.getCoordinates()[0]);
        }
        return new BigDecimal[] {new BigDecimal(Decimals.format(point.x)), new BigDecimal(Decimals.format(point.y))};
    }

    public byte[] toBinary() {
        return new WKBWriter().write(geometry);
    }

    /** In other coordinates. Its edges are first cut short, since they may bend. */
    public Shape transformed(UnaryOperator<double[]> transformation) {
        Densifier densifier = new Densifier(geometry);
        densifier.setValidate(false);
        densifier.setDistanceTolerance(Math.max(Double.MIN_NORMAL, geometry.getLength() / 256));
        Geometry copy = densifier.getResultGeometry().copy();
        copy.apply((CoordinateFilter) vertex -> {
            double[] moved = transformation.apply(new double[] {vertex.x, vertex.y});
            vertex.x = moved[0];
            vertex.y = moved[1];
        });
        copy.geometryChanged();
        return checked(copy);
    }

    Geometry geometry() {
        return geometry;
    }

    private static Shape checked(Geometry geometry) {
        geometry.apply((CoordinateFilter) vertex -> checkRange(vertex.x, vertex.y));
        return new Shape(geometry);
    }

    private static Polygon polygonOf(List<LinearRing> rings) {
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    /** Closes a ring that was left open. */
    private static LinearRing ring(double[] vertices) {
        Coordinate[] open = coordinates(vertices, 3);
        Coordinate[] closed = Arrays.copyOf(open, open.length + 1);
        closed[open.length] = open[0].copy();
        return FACTORY.createLinearRing(open.length > 3 && open[0].equals2D(open[open.length - 1]) ? open : closed);
    }

    private static Coordinate[] coordinates(double[] vertices, int least) {
        if (vertices.length < 2 * least) {
            throw new IllegalArgumentException("a part of the shape has fewer than " + least + " vertices");
        }
        Coordinate[] coordinates = new Coordinate[vertices.length / 2];
        for (int k = 0; k < coordinates.length; k++) {
            checkRange(vertices[2 * k], vertices[2 * k + 1]);
            coordinates[k] = new Coordinate(vertices[2 * k], vertices[2 * k + 1]);
        }
        return coordinates;
    }

    private static void checkRange(double x, double y) {
        if (!(Math.abs(x) + Math.abs(y) < 1e30)) {
            throw new IllegalArgumentException("the shape has a vertex that is no place");
        }
    }
}

package org.covercut.io.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A shape as it is drawn.
 *
 * @param paths its lines, or the rings of its polygons and their holes, each as x, y, x, y…
 */
public record Outline(boolean isArea, List<double[]> paths) {
    public static Outline of(Shape shape) {
        List<?> lines = LinearComponentExtracter.getLines(shape.geometry());
        return new Outline(
                shape.isArea(),
                lines.stream()
                        .map(line -> vertices((Geometry) line))
                        .filter(path -> path.length > 0)
                        .toList());
    }

    /** With each vertex moved. A path is left out if a vertex of it has no place. */
    public Outline moved(UnaryOperator<double[]> move) {
        List<double[]> moved = new ArrayList<>();
        for (double[] path : paths) {
            double[] copy = new double[path.length];
            for (int k = 0; k < path.length; k += 2) {
                System.arraycopy(move.apply(new double[] {path[k], path[k + 1]}), 0, copy, k, 2);
            }
            if (Arrays.stream(copy).allMatch(Double::isFinite)) {
                moved.add(copy);
            }
        }
        return new Outline(isArea, moved);
    }

    /** Without the vertices and the paths that make less of a difference than this, after Douglas and Peucker. */
    public Outline simplified(double tolerance) {
        List<double[]> kept = new ArrayList<>();
        for (double[] path : paths) {
            Geometry line = Shape.line(path).geometry();
            double[] simple = vertices(DouglasPeuckerSimplifier.simplify(line, tolerance));
            if (line.getEnvelopeInternal().getDiameter() > tolerance && simple.length >= (isArea ? 8 : 4)) {
                kept.add(simple);
            }
        }
        return new Outline(isArea, kept);
    }

    public int vertexCount() {
        return paths.stream().mapToInt(path -> path.length / 2).sum();
    }

    public BoundingBox bounds() {
        BoundingBox box = new BoundingBox();
        for (double[] path : paths) {
            for (int k = 0; k < path.length; k += 2) {
                box.add(path[k], path[k + 1]);
            }
        }
        return box;
    }

    private static double[] vertices(Geometry line) {
        Coordinate[] coordinates = line.getCoordinates();
        double[] vertices = new double[2 * coordinates.length];
        Arrays.setAll(vertices, k -> coordinates[k / 2].getOrdinate(k % 2));
        return vertices;
    }
}

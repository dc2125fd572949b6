package org.covercut.io.internal.report.map;

import java.util.LinkedHashMap;
import java.util.Map;
import org.covercut.io.internal.geo.Outline;

/** Lines and polygons by a number, simplified further whenever they pass a budget of vertices. */
final class OutlineLayer {
    private static final double FIRST_STEPS_ACROSS = 20_000;

    private final Map<Integer, Outline> outlines = new LinkedHashMap<>();
    private final int mostVertices;
    private double tolerance;
    private long vertices;

    OutlineLayer(double mapWidth, int mostVertices) {
        this.mostVertices = mostVertices;
        tolerance = mapWidth / FIRST_STEPS_ACROSS;
    }

    void add(int number, Outline outline) {
        keep(number, outline);
        while (vertices > mostVertices) {
            tolerance *= 1.5;
            Map<Integer, Outline> finer = new LinkedHashMap<>(outlines);
            outlines.clear();
            vertices = 0;
            finer.forEach(this::keep);
        }
    }

    Map<Integer, Outline> all() {
        return outlines;
    }

    private void keep(int number, Outline outline) {
        Outline simple = outline.simplified(tolerance);
        if (!simple.paths().isEmpty()) {
            outlines.put(number, simple);
            vertices += simple.vertexCount();
        }
    }
}

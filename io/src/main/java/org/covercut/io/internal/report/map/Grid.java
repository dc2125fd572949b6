package org.covercut.io.internal.report.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.geo.Outline;

/** Writes places on the map as whole numbers, which are shorter than their coordinates. */
record Grid(double left, double bottom, double step) {
    private static final double STEPS_ACROSS = 1 << 20;

    static Grid over(BoundingBox bounds) {
        double[] corner = bounds.corners().get(0);
        return new Grid(corner[0], corner[1], (bounds.extent() > 0 ? bounds.extent() : 1) / STEPS_ACROSS);
    }

    double width() {
        return step * STEPS_ACROSS;
    }

    void write(JsonGenerator json, double x, double y) throws IOException {
        json.writeNumber(column(x));
        json.writeNumber(row(y));
    }

    /** By number, [1 for an area, path, path…], where a path has each vertex less the one before. */
    void write(JsonGenerator json, String key, OutlineLayer layer) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<Integer, Outline> entry : layer.all().entrySet()) {
            json.writeArrayFieldStart(entry.getKey().toString());
            json.writeNumber(entry.getValue().isArea() ? 1 : 0);
            for (double[] path : entry.getValue().paths()) {
                json.writeStartArray();
                for (int k = 0; k < path.length; k += 2) {
                    json.writeNumber(column(path[k]) - (k == 0 ? 0 : column(path[k - 2])));
                    json.writeNumber(row(path[k + 1]) - (k == 0 ? 0 : row(path[k - 1])));
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private long column(double x) {
        return Math.round((x - left) / step);
    }

    private long row(double y) {
        return Math.round((y - bottom) / step);
    }
}

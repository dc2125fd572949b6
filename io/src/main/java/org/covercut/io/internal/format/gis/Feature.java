package org.covercut.io.internal.format.gis;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.covercut.io.InputException;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.table.RowBuilder;

/** One feature of a layer, while it is read. */
final class Feature {
    static final int EAST = 0;
    static final int NORTH = 1;
    static final int ID = 2;
    static final int FIRST_PROPERTY = 3;

    private final FeatureTable layer;
    private final RowBuilder row;

    Feature(FeatureTable layer, long line) {
        this.layer = layer;
        row = new RowBuilder(line);
    }

    RowBuilder row() {
        return row;
    }

    /** The id that the format gives it, beside its properties. */
    void setId(String id) {
        layer.noteId(id);
        row.add(ID, id, false);
    }

    void put(String property, String text, boolean isNumber) {
        row.add(layer.column(property, row.line()), text, isNumber);
        row.checkSize(layer.file());
    }

    /** From numbers as they were written, so that they stay exact. */
    void setPoint(String x, String y) {
        row.add(EAST, x, true);
        row.add(NORTH, y, true);
    }

    /** A point with no number is a writer's way to store an empty one. */
    void setPoint(double x, double y) {
        if (Double.isFinite(x) && Double.isFinite(y) && x != -Double.MAX_VALUE) {
            setPoint(Double.toString(x), Double.toString(y));
        }
    }

    void setShape(Supplier<Shape> maker) {
        try {
            Shape shape = maker.get();
            if (!shape.isEmpty()) {
                BigDecimal[] position = shape.position();
                setPoint(position[0].toString(), position[1].toString());
            }
            if (shape.hasExtent()) {
                row.setShape(shape);
            }
        } catch (IllegalArgumentException malformed) {
            throw error(String.valueOf(malformed.getMessage()));
        }
    }

    InputException error(String cause) {
        return layer.file().error(row.line(), cause);
    }
}

package org.covercut.io.internal.format.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.TableHints;

/**
 * Esri's shapefile (ESRI Shapefile Technical Description, 1998): shapes in .shp, attributes in .dbf, the system in
 * .prj.
 */
public final class Shapefile {
    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_AT = 24;
    private static final int BOX_BYTES = 32;
    private static final int LONGEST_TEXT = 1 << 16;
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;

    private final InputFile file;
    private final InputStream shapes;
    private long bytesLeft = HEADER_BYTES;

    /** Finds the file with the same name and another ending. */
    public interface Siblings {
        Optional<InputFile> find(String ending) throws IOException;
    }

    private Shapefile(InputFile file, InputStream shapes) throws IOException {
        this.file = file;
        this.shapes = shapes;
        bytesLeft = 2L * take(HEADER_BYTES).order(ByteOrder.BIG_ENDIAN).getInt(LENGTH_AT) - HEADER_BYTES;
    }

    public static boolean isOne(String head) {
        return head.startsWith("\0\0'\n\0\0\0\0");
    }

    /** From the part with this ending. A .dbf that has no .shp is a plain table. */
    public static Header read(InputFile file, String ending, Siblings siblings, TableHints hints) throws IOException {
        if (file.name().toString().matches("(?i).*\\.shx")) {
            throw BadInput.in(file.name(), "this is a shapefile's index; give the .shp beside it");
        }
        file.nameRows("feature");
        Optional<InputFile> shapes = ending.equals("shp") ? Optional.of(file) : siblings.find("shp");
        InputFile attributes = ending.equals("dbf")
                ? file
                : siblings.find("dbf")
                        .orElseThrow(
                                () -> BadInput.in(
                                        file.name(),
                                        "this shapefile's attributes are in a .dbf of the same name, which is missing; keep its files together, or zip them"));
        FeatureTable table = new FeatureTable(file, hints);
        try (InputStream rows = attributes.openBytes();
                InputStream bytes = shapes.isEmpty()
                        ? InputStream.nullInputStream()
                        : shapes.get().openBytes()) {
            DbaseFile records = new DbaseFile(file, rows, text(siblings.find("cpg")));
            Shapefile reader = shapes.isEmpty() ? null : new Shapefile(file, bytes);
            for (long number = 1; number <= records.count(); number++) {
                Feature feature = new Feature(table, number);
                if (reader != null) {
                    reader.readRecord(feature);
                }
                if (records.readInto(feature)) {
                    table.add(feature);
                }
            }
            if (reader != null && reader.bytesLeft > 0) {
                throw BadInput.in(file.name(), "it has more shapes than the " + records.count() + " rows of its .dbf");
            }
        }
        String system = text(siblings.find("prj"));
        return shapes.isEmpty()
                ? table.withoutShapes()
                : table.withShapesIn(system.isEmpty() ? null : CoordinateSystem.of(system), false);
    }

    private static String text(Optional<InputFile> file) throws IOException {
        return file.isEmpty()
                ? ""
                : file.get()
                        .head(LONGEST_TEXT)
                        .replaceFirst("^\\xEF\\xBB\\xBF", "")
                        .strip();
    }

    /** The types with heights or measures are 10 and 20 higher, and have those after x and y. */
    private void readRecord(Feature feature) throws IOException {
        if (bytesLeft <= 0) {
            throw feature.error("the .dbf has more rows than the .shp has shapes");
        }
        long length = 2L * take(2 * Integer.BYTES).order(ByteOrder.BIG_ENDIAN).getInt(Integer.BYTES);
        long end = bytesLeft - length;
        int type = take(Integer.BYTES).getInt();
        switch (type < MULTIPATCH ? type % 10 : type) {
            case 0 -> {}
            case POINT -> {
                double[] point = vertices(1);
                feature.setPoint(point[0], point[1]);
            }
            case MULTIPOINT -> {
                take(BOX_BYTES);
                double[] points = vertices(count(feature));
                feature.setShape(() -> Shape.of(IntStream.range(0, points.length / 2)
                        .mapToObj(k -> Shape.point(points[2 * k], points[2 * k + 1]))
                        .toList()));
            }
            case LINE -> {
                List<double[]> parts = parts(feature);
                feature.setShape(() -> Shape.of(parts.stream().map(Shape::line).toList()));
            }
            case POLYGON -> {
                List<double[]> rings = parts(feature);
                feature.setShape(() -> Shape.ofOrientedRings(rings));
            }
            default -> throw feature.error("the shape's type " + type + " is no point, line or polygon");
        }
        if (bytesLeft < end) {
            throw feature.error("the shape is damaged");
        }
        shapes.skipNBytes(bytesLeft - end);
        bytesLeft = end;
    }

    private List<double[]> parts(Feature feature) throws IOException {
        take(BOX_BYTES);
        int[] starts = new int[count(feature) + 1];
        starts[starts.length - 1] = count(feature);
        take(Integer.BYTES * (starts.length - 1)).asIntBuffer().get(starts, 0, starts.length - 1);
        List<double[]> parts = new ArrayList<>();
        for (int part = 0; part + 1 < starts.length; part++) {
            if (starts[0] != 0 || starts[part + 1] < starts[part] || starts[part + 1] > starts[starts.length - 1]) {
                throw feature.error("the shape is damaged");
            }
            parts.add(vertices(starts[part + 1] - starts[part]));
        }
        return parts;
    }

    private int count(Feature feature) throws IOException {
        long count = Integer.toUnsignedLong(take(Integer.BYTES).getInt());
        InputLimits.checkVertices(file, feature.row().line(), count);
        return (int) count;
    }

    private double[] vertices(int count) throws IOException {
        ByteBuffer bytes = take(2 * Double.BYTES * count);
        double[] vertices = new double[2 * count];
        bytes.asDoubleBuffer().get(vertices);
        return vertices;
    }

    private ByteBuffer take(int count) throws IOException {
        bytesLeft -= count;
        return DbaseFile.take(shapes, count);
    }
}

package org.covercut.io.internal.format.gis;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.Layers;
import org.covercut.io.internal.table.TableHints;
import org.jspecify.annotations.Nullable;

/** A layer of an OGC GeoPackage: a table of an SQLite database, with a column of shapes. */
public final class GeoPackage {
    private static final int BLOB_HEADER_BYTES = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int EMPTY_FLAG = 0x10;
    private static final int POINT_BYTES = 21;

    private GeoPackage() {}

    public static boolean isOne(String head) {
        return head.startsWith("SQLite format 3\0");
    }

    public static Header read(InputFile file, TableHints hints) throws IOException {
        Path stored = file.unzipped().toAbsolutePath();
        Path journal = stored.resolveSibling(stored.getFileName() + "-wal");
        if (Files.exists(journal) && Files.size(journal) > 0) {
            throw BadInput.in(
                    file.name(),
                    "its latest changes are still in " + journal.getFileName() + "; close it in the GIS first");
        }
        file.nameRows("feature");
        return SqliteFile.read(stored, database -> readLayer(database, file, hints));
    }

    private static Header readLayer(SqliteFile database, InputFile file, TableHints hints)
            throws SQLException, IOException {
        // A view could run for ever, so only stored tables count.
        List<String> tables = database.list("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0");
        if (!tables.containsAll(List.of("gpkg_contents", "gpkg_spatial_ref_sys"))) {
            throw BadInput.in(
                    file.name(),
                    "this is an SQLite database, but no GeoPackage; export its table as CSV, or convert it with ogr2ogr");
        }
        List<String> layers = database.list(
                "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes', 'aspatial') AND table_name <> 'layer_styles'");
        layers.retainAll(Set.copyOf(tables));
        if (layers.isEmpty()) {
            throw BadInput.in(
                    file.name(),
                    "this GeoPackage has only rasters or views; save points or polygons as a layer of their own");
        }
        String layer = Layers.choose(file, "layer", layers, any -> true, hints);
        String ofLayer =
                " FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE lower(table_name) = lower('"
                        + layer.replace("'", "''") + "')";
        List<String> geometry =
                tables.contains("gpkg_geometry_columns") ? database.list("SELECT column_name" + ofLayer) : List.of();
        FeatureTable table = new FeatureTable(file, hints);
        long[] count = {0};
        database.query("SELECT * FROM \"" + layer.replace("\"", "\"\"") + "\"", (names, values) -> {
            Feature feature = new Feature(table, ++count[0]);
            for (int column = 0; column < names.length; column++) {
                if (geometry.isEmpty() || !names[column].equalsIgnoreCase(geometry.get(0))) {
                    feature.put(names[column], text(values[column]), values[column] instanceof Number);
                } else if (values[column] instanceof byte[] blob) {
                    readShape(blob, feature);
                }
            }
            table.add(feature);
        });
        return geometry.isEmpty() ? table.withoutShapes() : table.withShapesIn(system(database, ofLayer), false);
    }

    /** By its code, or else by its text. The ids 0 and −1 stand for no system. */
    private static @Nullable CoordinateSystem system(SqliteFile database, String ofLayer)
            throws SQLException, IOException {
        List<String> names = database.list("SELECT organization || ':' || organization_coordsys_id" + ofLayer
                + " AND srs_id > 0 AND upper(organization) IN ('EPSG', 'ESRI')");
        names.addAll(database.list("SELECT definition" + ofLayer
                + " AND srs_id > 0 AND definition LIKE '%CS[%' AND definition NOT LIKE 'LOCAL_CS%'"));
        return names.stream()
                .map(CoordinateSystem::of)
                .filter(CoordinateSystem::isKnown)
                .findFirst()
                .or(() -> names.stream().findFirst().map(CoordinateSystem::of))
                .orElse(null);
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? Decimals.format(BigDecimal.valueOf(number))
                : value == null || value instanceof byte[] ? "" : value.toString();
    }

    /** "GP", a version, flags, a system's id and an envelope come before the well-known binary. */
    private static void readShape(byte[] blob, Feature feature) {
        int envelope = blob.length < BLOB_HEADER_BYTES ? Integer.MAX_VALUE : (blob[3] >> 1) & 7;
        if (envelope >= ENVELOPE_BYTES.length
                || blob[0] != 'G'
                || blob[1] != 'P'
                || blob.length < BLOB_HEADER_BYTES + ENVELOPE_BYTES[envelope]) {
            throw feature.error("the shape is damaged");
        } else if ((blob[3] & EMPTY_FLAG) != 0) {
            return;
        }
        byte[] binary = Arrays.copyOfRange(blob, BLOB_HEADER_BYTES + ENVELOPE_BYTES[envelope], blob.length);
        ByteBuffer numbers = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN);
        if (binary.length == POINT_BYTES && binary[0] == 1 && numbers.getInt(1) == 1) {
            feature.setPoint(
                    numbers.getDouble(POINT_BYTES - 2 * Double.BYTES), numbers.getDouble(POINT_BYTES - Double.BYTES));
        } else {
            feature.setShape(() -> Shape.ofBinary(binary));
        }
    }
}

package org.covercut.io.internal.input.columns;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.geo.Outline;
import org.covercut.io.internal.input.request.Outlines;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the lines and polygons in the files of places, and in that of {@code --outline}. */
public final class OutlineFiles implements Outlines {
    private final Sources sources;
    private final Optional<Backdrop> backdrop;

    /** The file of {@code --outline}. Its system is null if the places are not on the earth. */
    private record Backdrop(
            Table table,
            Optional<ShapeCells> cells,
            @Nullable CoordinateSystem system) {
        void forEach(Consumer<Outline> visitor) {
            table.forEach(row -> cells.map(column -> column.outlineShape(row))
                    .orElseGet(row::shape)
                    .map(Outline::of)
                    .ifPresent(visitor));
        }

        Outline placed(Outline outline) {
            return system == null ? outline : outline.moved(vertex -> system.toDegrees(vertex[0], vertex[1]));
        }
    }

    private OutlineFiles(Sources sources, Optional<Backdrop> backdrop) {
        this.sources = sources;
        this.backdrop = backdrop;
    }

    /** Checks the whole file of {@code --outline} now, so that no search is lost to it. */
    public static Outlines of(Sources sources, Optional<Ground> ground) {
        if (!sources.request().has(Request.Part.OUTLINE)) {
            return new OutlineFiles(sources, Optional.empty());
        }
        Ground placesGround = ground.orElseThrow(() ->
                new InputException("--outline needs a map, and so coordinates for both the sites and the customers"));
        Columns columns = sources.outline();
        Table table = columns.table();
        Optional<ShapeCells> cells = table.positions().isPresent()
                ? Optional.empty()
                : ShapeCells.take(columns).filter(found -> !found.isPairs());
        BoundingBox written = new BoundingBox();
        new Backdrop(table, cells, null)
                .forEach(outline -> outline.bounds().corners().forEach(corner -> written.add(corner[0], corner[1])));
        if (written.isEmpty()) {
            throw BadInput.in(table.file().name(), "--outline needs lines or polygons, and this file has none");
        }
        return new OutlineFiles(
                sources, Optional.of(new Backdrop(table, cells, systemOf(columns, cells, written, placesGround))));
    }

    @Override
    public void forEach(Request.Part part, BiConsumer<String, Outline> visitor) {
        if (part == Request.Part.OUTLINE) {
            backdrop.ifPresent(file -> file.forEach(outline -> visitor.accept("", file.placed(outline))));
        }
        for (PlaceColumns place : sources.places()) {
            place.coordinates()
                    .filter(found -> place.columns().part() == part && found.mayHaveOutlines())
                    .ifPresent(found -> {
                        long[] rows = {0};
                        place.table().forEach(row -> {
                            String id = place.anyId(row, rows[0]++);
                            found.outline(row).ifPresent(outline -> visitor.accept(id, outline));
                        });
                    });
        }
    }

    /** The file's own system, or else that of the flag or of the places. */
    private static @Nullable CoordinateSystem systemOf(
            Columns columns, Optional<ShapeCells> cells, BoundingBox written, Ground ground) {
        Path file = columns.table().file().name();
        Optional<RowSource.Positions> layer = columns.table().positions();
        Optional<CoordinateSystem> own = layer.filter(
                        found -> !found.isAssumed() || (ground.isOnEarth() && written.fitsDegrees()))
                .map(RowSource.Positions::system)
                .or(() -> cells.map(ShapeCells::system));
        if (!ground.isOnEarth()) {
            if (own.filter(CoordinateSystem::isGeographic).isPresent() && written.looksLikeDegrees()) {
                columns.log()
                        .warn(file + " is in degrees, and is drawn as if x and y were too. To place them, add --crs");
            }
            return null;
        }
        return own.filter(CoordinateSystem::isKnown)
                .or(() -> Optional.of(CoordinateSystem.WGS84).filter(any -> own.isEmpty() && written.fitsDegrees()))
                .or(() -> Optional.ofNullable(columns.request().reading().system()))
                .or(() -> ground.system().filter(any -> own.isEmpty()))
                .orElseThrow(() -> BadInput.in(
                        file, "its coordinate system is not known; name it with --crs, or save the file in EPSG:4326"));
    }
}

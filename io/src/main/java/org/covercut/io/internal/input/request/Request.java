package org.covercut.io.internal.input.request;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Length;
import org.jspecify.annotations.Nullable;

/**
 * The files to read, and how.
 *
 * @param files by their part in the problem
 * @param columns the names that flags give; of several, a file's column is the first that it has
 * @param variesRadius whether other radii are tried too. Without one given, the least is sought
 * @param alternatingWeights whether customers weigh +1 and −1 in turn
 * @param hasBudget whether costs matter
 * @param earthRadius in metres
 * @param byServiceAreas whether each site covers what lies in its area
 */
public record Request(
        Map<Part, List<Path>> files,
        Map<Role, List<String>> columns,
        @Nullable Length radius,
        boolean variesRadius,
        @Nullable Length separation,
        boolean byServiceAreas,
        boolean alternatingWeights,
        boolean hasBudget,
        double earthRadius,
        ReadingOptions reading) {

    /** What a file is given as. */
    public enum Part {
        /** A graph or a plane file, which holds everything. */
        INSTANCE,
        SITES,
        CUSTOMERS,
        DISTANCES,
        COVERS,
        EXISTING,
        WEIGHTS,
        /** Lines and polygons that are only drawn. */
        OUTLINE;

        /** As in its flag. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public List<Path> paths(Part part) {
        return files.getOrDefault(part, List.of());
    }

    public boolean has(Part part) {
        return !paths(part).isEmpty();
    }

    /** Whether the sites and the customers are the rows of one table. */
    public boolean hasOneFileOfPlaces() {
        return has(Part.SITES)
                && has(Part.CUSTOMERS)
                && paths(Part.SITES)
                        .get(0)
                        .toAbsolutePath()
                        .normalize()
                        .equals(paths(Part.CUSTOMERS).get(0).toAbsolutePath().normalize())
                && reading.layersOf(Part.SITES).equals(reading.layersOf(Part.CUSTOMERS));
    }

    public List<String> named(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    /** Whether the customers' own file gives their weights. */
    public boolean takesOwnWeights() {
        return !alternatingWeights && !has(Part.WEIGHTS);
    }

    public boolean takesCosts() {
        return hasBudget || !named(Role.COST).isEmpty();
    }

    /** The flag {@code --radius} in the input's unit, if it is given. */
    public @Nullable BigDecimal radiusIn(DistanceUnit unit) {
        return radius != null ? unit.convert("--radius", radius) : variesRadius ? BigDecimal.ZERO : null;
    }
}

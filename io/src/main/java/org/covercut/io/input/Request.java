package org.covercut.io.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files to read, and how.
 *
 * @param files by their part in the problem
 * @param columns the names that flags give; of several, a file's column is the first that it has
 * @param alternatingWeights whether customers weigh +1 and −1 in turn
 * @param hasBudget whether costs matter
 * @param earthRadius in metres
 * @param encoding of text that is not Unicode
 */
public record Request(
        Map<Part, Path> files,
        Map<Role, List<String>> columns,
        @Nullable Length radius,
        boolean alternatingWeights,
        boolean hasBudget,
        double earthRadius,
        @Nullable Charset encoding) {

    /** What a file is given as. */
    public enum Part {
        /** A graph or a plane file, which holds everything. */
        INSTANCE,
        SITES,
        CUSTOMERS,
        DISTANCES,
        EXISTING,
        WEIGHTS
    }

    boolean has(Part part) {
        return files.containsKey(part);
    }

    List<String> named(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    /** Whether the customers' own file gives their weights. */
    boolean takesOwnWeights() {
        return !alternatingWeights && !has(Part.WEIGHTS);
    }

    boolean takesCosts() {
        return hasBudget || !named(Role.COST).isEmpty();
    }
}

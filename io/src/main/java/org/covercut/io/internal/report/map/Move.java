package org.covercut.io.internal.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.model.Plan;

/** A facility that closes, and the new site that is taken to replace it. Both are numbers of the dataset. */
public record Move(int from, int to) {
    /** A plan does not say which replaces which, so the closest pair goes first. There are none without coordinates. */
    public static List<Move> allOf(Dataset dataset, Plan plan) {
        int[] serving = dataset.serving(plan);
        int[] opened = Arrays.stream(serving)
                .filter(site -> !dataset.sites().get(site).existing())
                .toArray();
        List<Move> pairs = new ArrayList<>();
        for (int site : dataset.existing()) {
            if (Arrays.binarySearch(serving, site) < 0 && dataset.ground().isPresent()) {
                Arrays.stream(opened).forEach(other -> pairs.add(new Move(site, other)));
            }
        }
        pairs.sort(Comparator.comparingDouble(move -> move.length(dataset)));
        List<Move> moves = new ArrayList<>();
        BitSet paired = new BitSet();
        for (Move move : pairs) {
            if (!paired.get(move.from) && !paired.get(move.to)) {
                moves.add(move);
                paired.set(move.from);
                paired.set(move.to);
            }
        }
        return moves;
    }

    private double length(Dataset dataset) {
        return dataset.surface()
                .orElseThrow()
                .distance(
                        Objects.requireNonNull(dataset.sites().get(from).point()),
                        Objects.requireNonNull(dataset.sites().get(to).point()));
    }
}

package org.covercut.io.internal.input.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The ids that a file of sites or of customers may have, before it is known in which column. They are the evidence for
 * how a table of distances is laid out, and that table's ids then choose the column.
 */
public final class ListedIds {
    public static final ListedIds NONE = new ListedIds(null, Role.SITE);

    private static final int MOST_COLUMNS = 6;
    private static final int USUAL = 4;
    private static final int NAMES = 3;
    private static final int SUGGESTED = 2;
    private static final int OTHER = 1;
    private static final int ROW_NUMBERS = 0;

    private final @Nullable Columns columns;
    private final Role role;
    private final List<Candidate> candidates = new ArrayList<>();
    private long rowCount;

    /** A column, with how strongly its name says that it holds the ids. */
    private record Candidate(int column, int rank, IdSet ids) {
        /** A column of any numbers may share some by chance, so it must hold all or be all used. */
        int hits(IdSet wanted) {
            int hits = ids.shared(wanted);
            return rank > OTHER || hits == Math.min(wanted.size(), ids.size()) ? hits : 0;
        }

        /** A column with the usual name wins unless another holds twice as many. */
        int evidence(IdSet wanted) {
            return (USUAL + 1) * hits(wanted) * (rank == USUAL ? 2 : 1) + rank;
        }
    }

    private ListedIds(@Nullable Columns columns, Role role) {
        this.columns = columns;
        this.role = role;
    }

    /** Makes a pass over the file. */
    public static ListedIds of(Columns columns, Role role) {
        ListedIds listed = new ListedIds(columns, role);
        int named = columns.findNamed(role);
        (named != Columns.NONE ? IntStream.of(named) : columns.all())
                .mapToObj(column ->
                        new Candidate(column, named != Columns.NONE ? USUAL : rank(columns, role, column), new IdSet()))
                .filter(candidate -> candidate.rank() >= 0)
                .sorted(Comparator.comparingInt(candidate -> -candidate.rank()))
                .limit(MOST_COLUMNS)
                .forEach(listed.candidates::add);
        columns.table().forEach(row -> {
            listed.rowCount++;
            InputLimits.checkSites(columns.table().file(), role == Role.SITE ? listed.rowCount : 0);
            for (Candidate candidate : listed.candidates) {
                candidate.ids().add(row.cell(candidate.column()));
            }
        });
        return listed;
    }

    public boolean isPresent() {
        return columns != null;
    }

    /** The share of these ids that the file has. */
    public double shareOf(IdSet ids) {
        return best(ids)
                .map(best -> (double) best.hits(ids) / Math.max(1, ids.size()))
                .orElse(0.0);
    }

    /** The share of the file's ids that are among these. */
    public double shareIn(IdSet ids) {
        return best(ids)
                .map(best -> (double) best.hits(ids) / Math.max(1, best.ids().size()))
                .orElse(0.0);
    }

    /** Takes the column that has these ids; failing one, that which the file alone suggests. */
    public int take(IdSet ids) {
        Columns file = Objects.requireNonNull(columns);
        Readings<Integer> readings = new Readings<>(0);
        Set<List<String>> seen = new HashSet<>();
        for (Candidate candidate : candidates) {
            if (candidate.hits(ids) > 0
                    && seen.add(file.table().profile(candidate.column()).values())) {
                readings.add(candidate.column(), candidate.evidence(ids), file.flag(role, candidate.column()));
            }
        }
        return readings.decide(
                        file.table(),
                        both -> "the columns "
                                + Table.quoted(both.stream().map(file::name).toList()) + " each have the table's ids")
                .map(column -> file.take(role, column))
                .orElseGet(() -> IdColumns.takeJoined(file, role));
    }

    private Optional<Candidate> best(IdSet ids) {
        return candidates.stream().max(Comparator.comparingInt(candidate -> candidate.evidence(ids)));
    }

    /** Negative for a column that cannot be the ids. */
    private static int rank(Columns columns, Role role, int column) {
        String name = columns.name(column);
        if (IdColumns.isUsual(name, role) && !columns.isClaimed(column)) {
            return USUAL;
        }
        ColumnProfile cells = columns.table().profile(column);
        if (name.isEmpty()) {
            return column > 0 ? -1 : cells.countsFrom(0) || cells.countsFrom(1) ? ROW_NUMBERS : USUAL;
        } else if (Role.NAME.isUsual(name) || column == columns.findNamed(Role.NAME)) {
            return NAMES;
        } else if (!cells.isDistinct() || cells.values().isEmpty()) {
            return -1;
        } else if (ColumnNames.suggestsIds(name) || !cells.isNumeric()) {
            return SUGGESTED;
        }
        boolean isAttribute = columns.isClaimed(column)
                || ColumnNames.suggestsWeights(name)
                || ColumnNames.suggestsCoordinates(name)
                || Role.COST.isUsual(name)
                || Role.RADIUS.isUsual(name)
                || Role.WEIGHT.isUsual(name)
                || ColumnNames.isCapacity(name);
        return isAttribute ? -1 : OTHER;
    }
}

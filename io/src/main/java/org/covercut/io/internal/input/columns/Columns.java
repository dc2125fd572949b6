package org.covercut.io.internal.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;

/** Picks a table's columns, by flag or by their usual names, and remembers them for the log. */
public final class Columns {
    public static final int NONE = -1;
    static final Set<String> ID_NAMES = Set.of("id", "node");

    private final Table table;
    private final Request request;
    private final Request.Part part;
    private final Map<Integer, String> taken = new TreeMap<>();
    private final Map<Role, Integer> named = new EnumMap<>(Role.class);
    private final Set<Role> takenByName = EnumSet.noneOf(Role.class);
    private final List<String> remarks = new ArrayList<>();

    Columns(Table table, Request request, Request.Part part) {
        this.table = table;
        this.request = request;
        this.part = part;
    }

    public Table table() {
        return table;
    }

    public Request request() {
        return request;
    }

    public Request.Part part() {
        return part;
    }

    public Log log() {
        return table.file().log();
    }

    public String name(int column) {
        return table.columnNames().get(column);
    }

    public IntStream all() {
        return IntStream.range(0, table.columnNames().size());
    }

    /** The columns that nothing has taken so far. */
    public IntStream untaken() {
        return all().filter(column -> !taken.containsKey(column));
    }

    /** The column that the role's flag names, or {@link #NONE}. */
    public int findNamed(Role role) {
        return named.computeIfAbsent(
                role,
                any -> request.named(role).stream()
                        .flatMapToInt(name -> table.findColumn(name).stream())
                        .findFirst()
                        .orElse(NONE));
    }

    /** The column that the flag names, or else one with a usual name that no flag claims, or {@link #NONE}. */
    public int find(Role role) {
        return find(role, column -> role.isUsual(name(column)), column -> 0);
    }

    /**
     * The column that the flag names, or else of those that fit and that no flag claims, the one with the most
     * evidence.
     */
    public int find(Role role, IntPredicate fits, IntToDoubleFunction evidence) {
        if (findNamed(role) != NONE) {
            return findNamed(role);
        }
        int[] candidates = all().filter(column -> fits.test(column) && (role == Role.NAME || !isClaimed(column)))
                .toArray();
        Readings<Integer> readings = new Readings<>(0);
        for (int column : candidates) {
            readings.add(column, candidates.length > 1 ? evidence.applyAsDouble(column) : 0, flag(role, column));
        }
        return readings.decide(
                        table,
                        columns -> "the columns "
                                + Table.quoted(columns.stream().map(this::name).toList()) + " could each be meant")
                .orElse(NONE);
    }

    /** The flag that would choose the column. */
    public String flag(Role role, int column) {
        return Readings.flag(role.flag(), name(column));
    }

    /** Finds the column, and notes it for the log. */
    public int take(Role role) {
        return take(role, find(role));
    }

    public int take(Role role, int column) {
        if (column != NONE) {
            taken.merge(
                    column,
                    role.content(),
                    (first, second) -> first.contains(second) ? first : first + " and " + second);
            if (column == findNamed(role)) {
                takenByName.add(role);
            }
        }
        return column;
    }

    /** Takes columns that the log speaks of together. */
    public void takeAll(int[] columns, String remark) {
        remarks.add(remark);
        Arrays.stream(columns).forEach(column -> taken.put(column, ""));
    }

    /** Says in the log what stands in for a missing column. */
    public void remark(String text) {
        remarks.add(text);
    }

    /** A refusal for want of a column, which says so if the file seems to have no header at all. */
    public InputException missing(String complaint, String numberedFlags) {
        return table.seemsToLackHeader()
                ? table.headerError(
                        "the file seems to have no header; add a header, or give its columns by number, as with "
                                + numberedFlags)
                : table.missingColumn(complaint);
    }

    boolean tookNamed(Role role) {
        return takenByName.contains(role);
    }

    /** Such as "weights from 'households'". */
    List<String> uses() {
        List<String> uses = new ArrayList<>();
        taken.forEach((column, content) -> {
            if (!content.isEmpty()) {
                uses.add(content + " from "
                        + (name(column).isEmpty()
                                ? "the unnamed column"
                                : table.isNumbered() ? "column " + name(column) : UserText.quote(name(column))));
            }
        });
        uses.addAll(remarks);
        return uses;
    }

    void report() {
        String line = table.file().name() + ": " + String.join(", ", uses());
        List<String> ignored = untaken().mapToObj(this::name).toList();
        log().note(line + (ignored.isEmpty() ? "" : "; ignored " + Table.quoted(ignored)));
    }

    /** One file may hold both the sites and the customers, so a flag for the ids of one leaves them to the other. */
    boolean isClaimed(int column) {
        return !ID_NAMES.contains(Table.simplify(name(column)))
                && Arrays.stream(Role.values()).anyMatch(role -> findNamed(role) == column);
    }
}

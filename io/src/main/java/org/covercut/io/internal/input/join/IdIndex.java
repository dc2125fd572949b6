package org.covercut.io.internal.input.join;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.places.Omissions;
import org.covercut.io.internal.table.RepeatedIds;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the site ids or the customer ids of a table of distances, and finds those that do not join. Another file may
 * list them; if none does, they are numbered as they appear.
 */
final class IdIndex {
    private final String kind;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final BitSet seen = new BitSet();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final Set<String> leftOut = new HashSet<>();
    private @Nullable Path listedIn;
    private long firstUnknownLine;

    IdIndex(String kind) {
        this.kind = kind;
    }

    /** Adds an id, unless it is there, and returns its number. */
    int add(String id) {
        Integer known = numbers.putIfAbsent(id, ids.size());
        if (known == null) {
            ids.add(id);
        }
        return known == null ? ids.size() - 1 : known;
    }

    /** From now on, an id that is not known is a mistake. */
    void restrictTo(Path file) {
        listedIn = file;
    }

    /** An id that the list has, but that is not part of the problem. */
    void leaveOut(String id) {
        leftOut.add(id);
    }

    /** The number of an id in the table; −1 for an empty one, and for one that the list lacks. */
    int lookUp(String id, long line) {
        if (id.isEmpty() || (!leftOut.isEmpty() && leftOut.contains(id) && number(id) < 0)) {
            return -1;
        }
        int number = listedIn == null ? add(id) : number(id);
        if (number < 0) {
            // One of the files went through floating point.
            number = numbers.getOrDefault(IdSet.withoutDecimals(id), number(id + ".0"));
        }
        if (number >= 0) {
            seen.set(number);
        } else if (unknown.size() < RepeatedIds.CHECKED && unknown.add(id) && unknown.size() == 1) {
            firstUnknownLine = line;
        }
        return number;
    }

    /** The number of a known id; −1 for another. */
    int number(String id) {
        return numbers.getOrDefault(id, -1);
    }

    List<String> ids() {
        return ids;
    }

    /** The ids that no table has had so far. */
    ExampleIds absent() {
        return ExampleIds.of(IntStream.range(0, ids.size())
                .filter(number -> !seen.get(number))
                .mapToObj(ids::get));
    }

    /** Refuses ids that only this table has, unless it {@code skips} them and has others. */
    void checkJoin(InputFile file, boolean skips) {
        Path table = file.name();
        ExampleIds absent = absent();
        if (skips && !seen.isEmpty()) {
            Omissions omissions = new Omissions(file, kind + "s that " + listedIn + " lacks");
            unknown.forEach(omissions::add);
            omissions.report();
            unknown.clear();
        } else if (!unknown.isEmpty()) {
            boolean lostZeros =
                    ids.stream().anyMatch(id -> id.startsWith("0") && unknown.contains(id.replaceFirst("^0+", "")));
            throw BadInput.at(
                    table,
                    firstUnknownLine,
                    unknown.size() + " of its " + kind + " ids are not in " + listedIn
                            + ", such as " + ExampleIds.of(unknown.stream()) + ". That file has "
                            + (absent.count() > 0 ? absent : ExampleIds.of(ids.stream()))
                            + (lostZeros
                                    ? ". The table has lost their leading zeros; save it with the ids as text"
                                    : ". Ids are compared as text; --" + kind
                                            + "-column NAME,NAME names their column in each file")
                            + (kind.equals("customer") && !seen.isEmpty() ? Omissions.ADVICE : ""));
        }
    }
}

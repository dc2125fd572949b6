package org.covercut.io.internal.input.columns;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.stream.Stream;
import org.covercut.io.internal.table.RepeatedIds;

/** Some ids, as hashes, to weigh which columns belong together. It stops growing at a size that is evidence enough. */
public final class IdSet {
    private static final int MOST = 200_000;

    private final LongSet hashes = new LongOpenHashSet();

    /** A table that went through floating point has the id 201 as 201.0. */
    public static String withoutDecimals(String id) {
        return id.endsWith(".0") && id.matches("-?\\d+\\.0") ? id.substring(0, id.length() - 2) : id;
    }

    public static IdSet of(Stream<String> ids) {
        IdSet set = new IdSet();
        ids.forEach(set::add);
        return set;
    }

    public void add(String id) {
        if (!id.isEmpty() && hashes.size() < MOST) {
            hashes.add(RepeatedIds.hash(withoutDecimals(id)));
        }
    }

    public void addAll(IdSet other) {
        hashes.addAll(other.hashes);
    }

    public int size() {
        return hashes.size();
    }

    int shared(IdSet other) {
        return size() > other.size()
                ? other.shared(this)
                : (int) hashes.longStream().filter(other.hashes::contains).count();
    }
}

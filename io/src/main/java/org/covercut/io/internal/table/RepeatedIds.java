package org.covercut.io.internal.table;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an id that a file repeats. It keeps only a 64-bit hash of each, and of the first million at most, so it
 * assumes that no two of those share a hash.
 */
public final class RepeatedIds {
    public static final int CHECKED = 1_000_000;

    private final InputFile file;
    private final String kind;
    private @Nullable Long2IntOpenHashMap lineOfHash;

    /** A file that has passed once needs no {@code checking} again. */
    public RepeatedIds(InputFile file, String kind, boolean checking) {
        this.file = file;
        this.kind = kind;
        lineOfHash = checking ? new Long2IntOpenHashMap() : null;
    }

    public void add(String id, long line) {
        if (lineOfHash == null) {
            return;
        } else if (lineOfHash.size() == CHECKED) {
            file.log().note(file.name() + ": past the first million, ids are not checked for repeats");
            lineOfHash = null;
            return;
        }
        int earlier = lineOfHash.put(hash(id), (int) line);
        if (earlier != 0) {
            throw file.error(
                    line, "the " + kind + " id " + UserText.quote(id) + " is repeated from " + file.row(earlier));
        }
    }

    public static long hash(String id) {
        long hash = id.length();
        for (int k = 0; k < id.length(); k++) {
            hash = HashCommon.murmurHash3(hash * Character.MAX_VALUE + id.charAt(k));
        }
        return hash;
    }
}

package org.covercut.io.internal.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.io.output.DeferredFileOutputStream;

/**
 * Keeps the rows of a format that is slow to parse, for further passes: in memory while few, then in a temporary file.
 */
public final class RowSpool {
    private static final int BYTES_IN_MEMORY = 4 << 20;
    private static final int BUFFER_SIZE = 1 << 16;

    private final DeferredFileOutputStream store = DeferredFileOutputStream.builder()
            .setThreshold(BYTES_IN_MEMORY)
            .setPrefix("covercut-")
            .get();
    private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(store, BUFFER_SIZE));
    private boolean isOnDisk;
    private long count;

    public void add(RowBuilder row) throws IOException {
        row.writeTo(out);
        count++;
        noteFile();
    }

    public long count() {
        return count;
    }

    /** Ends the adding, and visits the rows while the visitor says true. {@code columns} moves or drops cells. */
    public void replay(IntUnaryOperator columns, Predicate<RowBuilder> visitor) throws IOException {
        out.close();
        noteFile();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(store.toInputStream(), BUFFER_SIZE))) {
            long left = count;
            while (left > 0 && visitor.test(RowBuilder.readFrom(in, columns))) {
                left--;
            }
        }
    }

    private void noteFile() {
        if (!isOnDisk && !store.isInMemory()) {
            isOnDisk = true;
            store.getFile().deleteOnExit();
        }
    }
}

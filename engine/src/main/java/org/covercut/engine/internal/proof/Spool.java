package org.covercut.engine.internal.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that takes the steps of all threads as they come. A failure does not stop the search: it is kept,
 * and thrown when the steps are read. Thread-safe.
 */
final class Spool {
    private final Path folder;
    private final byte[] buffer = new byte[1 << 16];

    /** Not a channel, which an interrupted solve would close. */
    private @Nullable RandomAccessFile file;

    private @Nullable Path undeleted;
    private @Nullable IOException failure;
    private long size;

    /** Where some bytes lie. */
    record Part(long start, int length) {}

    Spool(Path folder) {
        this.folder = folder;
    }

    synchronized Part append(Text text) {
        Part part = new Part(size, text.length());
        try {
            if (failure == null) {
                RandomAccessFile open = open();
                open.seek(size);
                open.write(text.bytes(), 0, text.length());
                size += text.length();
            }
        } catch (IOException full) {
            close();
            failure = full;
        }
        return part;
    }

    synchronized void copy(Part part, OutputStream out) throws IOException {
        checkWhole();
        RandomAccessFile open = open();
        open.seek(part.start());
        for (int left = part.length(); left > 0; left -= buffer.length) {
            open.readFully(buffer, 0, Math.min(left, buffer.length));
            out.write(buffer, 0, Math.min(left, buffer.length));
        }
    }

    synchronized void checkWhole() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    synchronized void close() {
        failure = failure != null ? failure : new IOException("the certificate is closed");
        try {
            if (file != null) {
                file.close();
            }
            if (undeleted != null) {
                Files.deleteIfExists(undeleted);
            }
        } catch (IOException stuck) {
            failure.addSuppressed(stuck);
        }
    }

    private RandomAccessFile open() throws IOException {
        if (file == null) {
            Path path = Files.createTempFile(folder, ".covercut-", ".tmp");
            file = new RandomAccessFile(path.toFile(), "rw");
            // Where an open file can be deleted, not even a killed process leaves it behind.
            undeleted = path.toFile().delete() ? null : path;
        }
        return file;
    }
}

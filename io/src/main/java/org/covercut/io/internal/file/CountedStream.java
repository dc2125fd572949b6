package org.covercut.io.internal.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that are read from a stream in blocks. */
class CountedStream extends FilterInputStream {
    private long count;
    private boolean closed;

    CountedStream(InputStream bytes) {
        super(bytes);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        count += Math.max(0, read);
        return read;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        super.close();
    }

    long count() {
        return count;
    }

    boolean isClosed() {
        return closed;
    }
}

package org.covercut.io.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.covercut.io.internal.BadInput;

/** Refuses compressed data that grows as no table does, before it has filled the memory or the disk. */
final class InflationGuard extends CountedStream {
    private static final long FREE_BYTES = 16 << 20;
    private static final long MAX_RATIO = 500;

    private final Path name;
    private final LongSupplier compressedBytes;

    InflationGuard(Path name, InputStream inflated, LongSupplier compressedBytes) {
        super(inflated);
        this.name = name;
        this.compressedBytes = compressedBytes;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        if (count() > FREE_BYTES + MAX_RATIO * compressedBytes.getAsLong()) {
            throw BadInput.in(
                    name, "it unpacks to over " + MAX_RATIO + " times its size; unpack it yourself if that is right");
        }
        return count;
    }
}

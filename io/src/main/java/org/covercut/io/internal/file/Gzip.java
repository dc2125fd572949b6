package org.covercut.io.internal.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks gzip. The JDK's own stream drops what follows the data in silence, which would lose rows added to the file.
 */
final class Gzip {
    private Gzip() {}

    static InputStream unpack(InputStream packed) throws IOException {
        return new FilterInputStream(GzipCompressorInputStream.builder()
                .setInputStream(packed)
                .setDecompressConcatenated(true)
                .get()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    return super.read(into, offset, length);
                } catch (IOException failure) {
                    throw String.valueOf(failure.getMessage()).contains("after a valid")
                            ? new IOException(
                                    "other bytes follow its gzip data; were rows added to the packed file?", failure)
                            : failure;
                }
            }
        };
    }
}

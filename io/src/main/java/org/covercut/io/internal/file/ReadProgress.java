package org.covercut.io.internal.file;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.covercut.io.Log;
import org.jspecify.annotations.Nullable;

/** Says every few seconds how far a pass over a large file has come. */
final class ReadProgress {
    private static final int ROWS_BETWEEN_CHECKS = 256;
    private static final long NANOS_BETWEEN_REPORTS = 2_000_000_000L;

    private final Path name;
    private final long size;
    private final Log log;
    private @Nullable CountedStream pass;
    private long rows;
    private long lastReport;

    ReadProgress(Path name, long size, Log log) {
        this.name = name;
        this.size = size;
        this.log = log;
    }

    /** Starts a pass over these bytes, unless they are only a look ahead within one. */
    void watch(CountedStream bytes) {
        if (pass == null || pass.isClosed()) {
            pass = bytes;
            rows = 0;
            lastReport = System.nanoTime();
        }
    }

    void countRow() {
        if (++rows % ROWS_BETWEEN_CHECKS != 0) {
            return;
        } else if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted while reading " + name);
        } else if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
            lastReport = System.nanoTime();
            long bytesRead = pass == null || pass.isClosed() ? 0 : pass.count();
            String share = bytesRead > 0 && bytesRead < size ? ", " + 100 * bytesRead / size + "%" : "";
            log.note(String.format(Locale.ROOT, "%s: read %,d rows%s", name, rows, share));
        }
    }
}

package org.covercut.engine.internal;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.covercut.engine.Options;
import org.covercut.engine.Status;
import org.jspecify.annotations.Nullable;

/** Says when a solve must stop, and remembers the first reason. Thread-safe. */
final class Limits implements BooleanSupplier {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final long began = System.nanoTime();
    private final long allowedNanos;
    private final Thread caller = Thread.currentThread();
    private volatile @Nullable Status reason;

    /** Starts the clock. An interruption of the current thread stops the solve too. */
    Limits(Options options) {
        Duration limit = options.timeLimit().orElse(FOREVER);
        allowedNanos = limit.compareTo(FOREVER) < 0 ? limit.toNanos() : Long.MAX_VALUE;
    }

    /** Whether to stop. Once true it stays true. */
    @Override
    public boolean getAsBoolean() {
        if (reason == null) {
            if (caller.isInterrupted()) {
                stop(Status.INTERRUPTED);
            } else if (System.nanoTime() - began >= allowedNanos) {
                stop(Status.TIME_LIMIT);
            }
        }
        return reason != null;
    }

    synchronized void stop(Status why) {
        if (reason == null) {
            reason = why;
        }
    }

    /** Why the solve stopped; only for one that has. */
    Status reason() {
        return Objects.requireNonNull(reason);
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}

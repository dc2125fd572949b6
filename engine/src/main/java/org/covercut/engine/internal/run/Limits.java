package org.covercut.engine.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.covercut.engine.Options;
import org.covercut.engine.Status;
import org.jspecify.annotations.Nullable;

/** Counts the time and the nodes, says when a solve must stop, and remembers the first reason. Thread-safe. */
public final class Limits implements BooleanSupplier {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final LongSupplier clock;
    private final long began;
    private final long allowedNanos;
    private final long allowedNodes;
    private final BooleanSupplier cancelled;
    private final Thread caller = Thread.currentThread();
    private final AtomicLong nodes = new AtomicLong();
    private volatile Runnable pollListener = () -> {};
    private volatile @Nullable Status reason;

    /** Starts the clock, which counts nanoseconds. An interruption of the current thread stops the solve too. */
    public Limits(Options options, LongSupplier clock) {
        this.clock = clock;
        began = clock.getAsLong();
        Duration limit = options.timeLimit().orElse(FOREVER);
        allowedNanos = limit.compareTo(FOREVER) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        allowedNodes = options.nodeLimit();
        cancelled = options.cancellation();
    }

    /** The options with what is left of their time limit after so many seconds. */
    public static Options after(double seconds, Options options) {
        Duration spent = Duration.ofNanos((long) (1e9 * seconds));
        return options.timeLimit()
                .map(limit -> options.withTimeLimit(limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ZERO))
                .orElse(options);
    }

    /** Whether to stop, for long loops to poll. It also keeps the progress reports coming. */
    @Override
    public boolean getAsBoolean() {
        pollListener.run();
        return areReached();
    }

    /** Whether to stop, without calling a listener. Once true it stays true. */
    public boolean areReached() {
        if (reason == null) {
            if (caller.isInterrupted() || cancelled.getAsBoolean()) {
                stop(Status.INTERRUPTED);
            } else if (clock.getAsLong() - began >= allowedNanos) {
                stop(Status.TIME_LIMIT);
            }
        }
        return reason != null;
    }

    void onPoll(Runnable listener) {
        pollListener = listener;
    }

    public synchronized void stop(Status why) {
        if (reason == null) {
            reason = why;
        }
    }

    /** Why the solve stopped, if it has. */
    public Optional<Status> reason() {
        return Optional.ofNullable(reason);
    }

    public double seconds() {
        return (clock.getAsLong() - began) / 1e9;
    }

    public long nodes() {
        return nodes.get();
    }

    public long nodesLeft() {
        return allowedNodes - nodes();
    }

    /** Counts a node, unless the node limit forbids another. */
    public boolean admitNode() {
        if (nodes.incrementAndGet() <= allowedNodes) {
            return true;
        }
        nodes.decrementAndGet();
        return false;
    }
}

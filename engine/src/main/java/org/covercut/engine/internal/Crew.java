package org.covercut.engine.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. Each runs the same job, and one that has nothing to do helps with the loops that others
 * have shared out. The calling thread is the first of them, and none outlives {@link #run}.
 */
final class Crew {
    private final int size;
    private final Runnable onFailure;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Deque<SharedLoop> loops = new ArrayDeque<>();
    private volatile int idle;
    private @Nullable Throwable failure;

    /** {@code onFailure} must make every job end soon; it is called when one of them throws. */
    Crew(int size, Runnable onFailure) {
        this.size = size;
        this.onFailure = onFailure;
    }

    /** How many threads are waiting for work just now. */
    int idle() {
        return idle;
    }

    /** Runs the job once on each thread, and throws whatever the first one to fail threw. */
    void run(IntConsumer job) {
        List<Thread> threads = new ArrayList<>();
        try {
            for (int number = 1; number < size; number++) {
                int worker = number;
                Thread thread = new Thread(() -> guard(job, worker), "covercut-" + worker);
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
        } catch (OutOfMemoryError e) {
            fail(e);
        }
        guard(job, 0);
        joinAll(threads);
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Runs the body for each part from 0 on, here and on idle threads, and returns when all are done. */
    void share(int parts, IntConsumer body) {
        if (size == 1 || parts == 1) {
            for (int part = 0; part < parts; part++) {
                body.accept(part);
            }
            return;
        }
        SharedLoop loop = new SharedLoop(parts, body);
        lock.lock();
        try {
            loops.add(loop);
            changed.signalAll();
            work(loop);
            while (loop.running > 0) {
                changed.awaitUninterruptibly();
            }
        } finally {
            lock.unlock();
        }
        if (loop.failed) {
            throw new IllegalStateException("a shared loop failed");
        }
    }

    /** Helps others until the condition holds. Whoever makes it true must call {@link #wake}. */
    void helpUntil(BooleanSupplier condition) {
        lock.lock();
        try {
            while (failure == null && !condition.getAsBoolean()) {
                SharedLoop loop = loops.peek();
                if (loop != null) {
                    work(loop);
                } else {
                    awaitChange();
                }
            }
        } finally {
            lock.unlock();
        }
    }

    void wake() {
        lock.lock();
        try {
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    @SuppressWarnings({"NonAtomicVolatileUpdate", "WaitNotInLoop"}) // The lock is held, and the caller loops.
    private void awaitChange() {
        idle++;
        changed.awaitUninterruptibly();
        idle--;
    }

    /** Takes parts until none is left. The lock is held on entry and on return, but not while a part runs. */
    private void work(SharedLoop loop) {
        while (loop.next < loop.parts) {
            int part = loop.next++;
            loop.running++;
            lock.unlock();
            boolean succeeded = guard(loop.body, part);
            lock.lock();
            loop.failed |= !succeeded;
            loop.running--;
        }
        loops.remove(loop);
        changed.signalAll();
    }

    private boolean guard(IntConsumer body, int argument) {
        try {
            body.accept(argument);
            return true;
        } catch (RuntimeException | Error e) {
            fail(e);
            return false;
        }
    }

    private void fail(Throwable cause) {
        onFailure.run();
        lock.lock();
        try {
            failure = failure == null ? cause : failure;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private static void joinAll(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A loop whose parts any thread may take. Guarded by the crew's lock. */
    private static final class SharedLoop {
        final int parts;
        final IntConsumer body;
        int next;
        int running;
        boolean failed;

        SharedLoop(int parts, IntConsumer body) {
            this.parts = parts;
            this.body = body;
        }
    }
}

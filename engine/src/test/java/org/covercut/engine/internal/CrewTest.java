package org.covercut.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class CrewTest {
    private final AtomicBoolean stopped = new AtomicBoolean();
    private final Crew crew = new Crew(2, () -> stopped.set(true));
    private final Thread caller = Thread.currentThread();
    private final AtomicBoolean helperIsBusy = new AtomicBoolean();
    private final AtomicBoolean helperWasStopped = new AtomicBoolean();

    @Test
    void anInterruptionOfAnIdleCallerReachesTheOtherThreads() {
        assertHelperIsStopped(thread -> {
            if (thread == 0) {
                crew.helpUntil(() -> helperIsBusy.get() && stopped.get());
            } else {
                interruptCallerOnceItWaits();
                crew.wake();
            }
        });
    }

    @Test
    void soDoesOneOfACallerThatWaitsForAPart() {
        assertHelperIsStopped(thread -> {
            if (thread == 1) {
                crew.helpUntil(stopped::get);
                return;
            }
            crew.share(2, part -> {
                if (Thread.currentThread() != caller) {
                    interruptCallerOnceItWaits();
                }
                await(helperIsBusy::get);
            });
            crew.wake();
        });
    }

    @Test
    void andOneOfACallerWhoseJobIsDone() {
        assertHelperIsStopped(thread -> {
            if (thread == 1) {
                interruptCallerOnceItWaits();
            }
        });
    }

    private void assertHelperIsStopped(IntConsumer job) {
        crew.run(job);

        assertThat(Thread.interrupted()).as("the caller's flag").isTrue();
        assertThat(helperWasStopped).isTrue();
    }

    /** A wait clears the caller's flag, so only the crew can pass the interruption on. */
    private void interruptCallerOnceItWaits() {
        helperIsBusy.set(true);
        await(() -> caller.getState() == Thread.State.WAITING);
        caller.interrupt();
        helperWasStopped.set(await(stopped::get));
        stopped.set(true);
    }

    /** Gives up after a long while, so that a fault fails the test rather than hangs it. */
    private static boolean await(BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean() && System.nanoTime() - began < TimeUnit.SECONDS.toNanos(10)) {
            Thread.yield();
        }
        return condition.getAsBoolean();
    }
}

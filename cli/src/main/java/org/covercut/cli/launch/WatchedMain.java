package org.covercut.cli.launch;

import java.io.File;
import java.util.Optional;
import org.covercut.cli.Main;

/** The entry of the second JVM. It stops if the first is killed, which no hook there can see. */
public final class WatchedMain implements Runnable {
    static final String PARENT = "covercut.parent";

    private static final int MILLISECONDS_BETWEEN_LOOKS = 200;
    private static final int KILLED = 137;

    private WatchedMain() {}

    public static void main(String[] arguments) {
        watchParent();
        Main.main(arguments);
    }

    static void watchParent() {
        Thread watch = new Thread(new WatchedMain(), "parent watch");
        watch.setDaemon(true);
        watch.start();
    }

    @Override
    public void run() {
        long parent = Long.getLong(PARENT, -1);
        try {
            while (true) {
                Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
                if (isOrphanOf(parent)) {
                    Runtime.getRuntime().halt(KILLED);
                }
            }
        } catch (InterruptedException | OutOfMemoryError givenUp) {
            // The command goes on, and reports its own lack of memory.
        }
    }

    /**
     * On Unix an orphan gets another parent at once, so one that cannot be seen proves nothing. On Windows it has none.
     */
    private static boolean isOrphanOf(long parent) {
        Optional<ProcessHandle> found = ProcessHandle.current().parent();
        return File.separatorChar == '\\'
                ? found.filter(ProcessHandle::isAlive).isEmpty()
                : found.filter(other -> other.pid() != parent).isPresent();
    }
}

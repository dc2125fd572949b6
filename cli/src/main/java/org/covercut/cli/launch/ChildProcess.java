package org.covercut.cli.launch;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs other JVMs one at a time. A signal to this one is passed on, and this one then ends with the child's code. */
final class ChildProcess implements Runnable {

    /** After this release, Java warns of VFORK. */
    private static final int LAST_WITH_VFORK = 24;

    private @Nullable Process current;
    private boolean isEnding;
    private boolean keepsExitCode;

    ChildProcess() {
        if ("Linux".equals(System.getProperty("os.name")) && Runtime.version().feature() <= LAST_WITH_VFORK) {
            // This spares a helper process, and some milliseconds.
            System.setProperty("jdk.lang.Process.launchMechanism", "VFORK");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this));
    }

    /** Waits for it, and returns its exit code. */
    int run(ProcessBuilder builder) throws IOException {
        // What these hold is among the flags already, and the child would announce them again.
        for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            if (System.getenv(name) != null) {
                builder.environment().remove(name);
            }
        }
        Process process;
        synchronized (this) {
            if (isEnding) {
                throw new IOException("this process is ending");
            }
            process = builder.start();
            current = process;
        }
        return waitFor(process);
    }

    /** The command has ended well, and what becomes of later children does not change that. */
    synchronized void keepExitCode() {
        keepsExitCode = true;
    }

    /** The shutdown hook. */
    @Override
    public synchronized void run() {
        isEnding = true;
        if (current != null) {
            if (keepsExitCode) {
                current.destroyForcibly();
            } else if (current.supportsNormalTermination()) {
                // On Windows this would kill it, and there Ctrl-C reaches both anyway.
                current.destroy();
            }
            int code = waitFor(current);
            Runtime.getRuntime().halt(keepsExitCode ? 0 : code);
        }
    }

    private static int waitFor(Process process) {
        while (true) {
            try {
                return process.waitFor();
            } catch (InterruptedException ignored) {
                // Nothing but the child's end may end this process.
            }
        }
    }
}

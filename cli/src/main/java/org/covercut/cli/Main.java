package org.covercut.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.covercut.cli.command.ExitCode;

/** The process: its streams, its exit code, and Ctrl-C. */
public final class Main {
    /** How long Ctrl-C waits for a command to take notice. */
    private static final int GRACE_SECONDS = 10;

    private static final int KILLED_BY_INTERRUPT = 130;

    private Main() {}

    public static void main(String[] arguments) {
        // We use none of the converters that picocli would otherwise load by reflection at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // It would also warn about an id with a quote in it.
        System.setProperty("picocli.trace", "OFF");
        Thread command = Thread.currentThread();
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> finishEarly(command, exitCode)));
        int code = ExitCode.FAULT;
        try {
            code = Covercut.run(
                    writerTo(FileDescriptor.out, "stdout"), writerTo(FileDescriptor.err, "stderr"), arguments);
        } finally {
            exitCode.complete(code);
        }
        System.exit(code);
    }

    /** A command clears its interruption while it writes its answer, and is then given all the time that it needs. */
    private static void finishEarly(Thread command, CompletableFuture<Integer> exitCode) {
        if (!exitCode.isDone()) {
            command.interrupt();
            int code;
            int secondsIgnored = 0;
            do {
                code = exitCode.copy()
                        .completeOnTimeout(KILLED_BY_INTERRUPT, 1, TimeUnit.SECONDS)
                        .join();
                secondsIgnored += command.isInterrupted() ? 1 : 0;
            } while (code == KILLED_BY_INTERRUPT && secondsIgnored < GRACE_SECONDS);
            Runtime.getRuntime().halt(code);
        }
    }

    private static PrintWriter writerTo(FileDescriptor stream, String name) {
        return new PrintWriter(new FileOutputStream(stream), true, encodingOf(name, System.getProperties()));
    }

    /**
     * UTF-8 in every locale, so that no id is mangled. Only a console on Windows gets its own code page, which it
     * shows.
     */
    static Charset encodingOf(String stream, Properties system) {
        if (!system.getProperty("os.name", "").startsWith("Windows")) {
            return StandardCharsets.UTF_8;
        }
        // Java 17 names the code page only for a console. From 19 on it names the system's own for a pipe or a file.
        String page = system.getProperty("sun." + stream + ".encoding", system.getProperty(stream + ".encoding", ""));
        boolean isConsole = system.containsKey("sun." + stream + ".encoding")
                || !page.equals(system.getProperty("native.encoding"));
        try {
            return isConsole ? Charset.forName(page) : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }
}

package org.covercut.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.covercut.cli.Main;

/**
 * The jar's entry. A manifest cannot hold flags for the JVM, so this starts a second one that has them, with the same
 * streams, and ends with its exit code. All that runs here delays the answer, so it uses no lambdas and few classes.
 */
public final class Relaunch {
    /** Beside a longer run, the start is not worth an archive. */
    private static final long SHORT_RUN_NANOS = 5_000_000_000L;

    private Relaunch() {}

    public static void main(String[] arguments) {
        List<String> own = JvmFlags.own();
        if (!paysFor(arguments) || !JvmFlags.arePlain(own) || !canPassOn(arguments, File.separatorChar == '\\')) {
            Main.main(arguments);
            return;
        }
        File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
        File archive = ClassArchive.cachedFor(jar);
        List<String> command = JvmFlags.command(own, archive != null && archive.length() > 0 ? archive : null, jar);
        command.add(WatchedMain.class.getName());
        Collections.addAll(command, arguments);
        ChildProcess child = new ChildProcess();
        long began = System.nanoTime();
        int code;
        try {
            code = child.run(new ProcessBuilder(command).inheritIO());
        } catch (IOException cannotStart) {
            Main.main(arguments);
            return;
        }
        if (code == 0 && archive != null && !archive.exists() && System.nanoTime() - began < SHORT_RUN_NANOS) {
            child.keepExitCode();
            ClassArchive.addToCache(archive, jar, child);
        }
        System.exit(code);
    }

    /** Help and the version would only take longer. */
    static boolean paysFor(String[] arguments) {
        List<String> words = Arrays.asList(arguments);
        return words.size() > 1 && !words.get(0).startsWith("-") && !words.contains("--help") && !words.contains("-h");
    }

    /** A child gets no open file but the standard three, and some text does not survive a second command line. */
    static boolean canPassOn(String[] arguments, boolean isWindows) {
        for (String word : arguments) {
            if (word.contains("/dev/fd/") || word.contains("/proc/self/") || (isWindows && word.isEmpty())) {
                return false;
            }
            for (int k = 0; k < word.length(); k++) {
                char c = word.charAt(k);
                if (isWindows ? c == '"' || c == '*' || c == '?' : c == '\uFFFD' || (c > '~' && !namesFilesInUtf8())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean namesFilesInUtf8() {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                && Charset.defaultCharset().equals(StandardCharsets.UTF_8);
    }
}

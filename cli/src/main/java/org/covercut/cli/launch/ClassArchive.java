package org.covercut.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes an archive for class-data sharing: the classes that some sample solves load, stored ready to map. If the JVM
 * cannot make one, an empty file stops further attempts, and Covercut just starts more slowly.
 */
public final class ClassArchive {
    private static final int MOST_CACHED = 4;

    private ClassArchive() {}

    /** For the launcher: writes the archive of the class path's jar to the given path. */
    public static void main(String[] arguments) throws IOException {
        build(
                Path.of(arguments[0]).toAbsolutePath(),
                new File(System.getProperty("java.class.path")),
                new ChildProcess());
    }

    /**
     * Where the user's cache has the archive of this jar and this Java, or would have it. Null if there is no cache.
     */
    static @Nullable File cachedFor(File jar) {
        String chosen = System.getenv("COVERCUT_CACHE");
        String usual = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        File folder = chosen != null
                ? new File(chosen).getAbsoluteFile()
                : new File(usual != null ? new File(usual) : new File(home, ".cache"), "covercut");
        int key = Objects.hash(
                jar.getPath(),
                jar.length(),
                jar.lastModified(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        return "off".equals(chosen) || !folder.isAbsolute()
                ? null
                : new File(folder, "classes-" + Integer.toHexString(key) + ".jsa");
    }

    static void addToCache(File archive, File jar, ChildProcess child) {
        try {
            Path folder = Files.createDirectories(
                    Objects.requireNonNull(archive.toPath().getParent()));
            if (!Files.isWritable(folder)) {
                return;
            }
            try (Stream<Path> files = Files.list(folder)) {
                files.map(Path::toFile)
                        .filter(file -> file.getName().matches("classes-\\p{XDigit}+\\.jsa.*"))
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .skip(MOST_CACHED - 1)
                        .forEach(File::delete);
            }
            build(archive.toPath(), jar, child);
        } catch (IOException noArchive) {
            // The answer is out already, and the next start is only slower.
        }
    }

    private static void build(Path archive, File jar, ChildProcess child) throws IOException {
        Path work = Files.createTempDirectory("covercut-");
        Path list = work.resolve("classes");
        Path draft = Path.of(archive + "." + ProcessHandle.current().pid());
        try {
            List<String> training =
                    JvmFlags.command(List.of("-XX:DumpLoadedClassList=" + list, "-XX:TieredStopAtLevel=1"), null, jar);
            Collections.addAll(training, Training.class.getName(), work.toString());
            List<String> dump = List.of(
                    JvmFlags.java(),
                    "-Xshare:dump",
                    "-XX:+UseParallelGC",
                    "-XX:SharedClassListFile=" + list,
                    "-XX:SharedArchiveFile=" + draft,
                    "-cp",
                    jar.getPath());
            if (child.run(silent(training)) != 0 || child.run(silent(dump)) != 0) {
                Files.deleteIfExists(draft);
                Files.createFile(draft);
            }
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            PathUtils.deleteDirectory(work);
        }
    }

    private static ProcessBuilder silent(List<String> command) {
        return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}

package org.covercut.cli.launch;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags under which Covercut runs fastest. The launcher has the same ones, with their reasons. */
final class JvmFlags {
    static final List<String> FIXED = List.of(
            "-Xlog:disable",
            "-Xlog:all=warning,cds*=off:stderr",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            "-XX:+UseParallelGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:Tier4MinInvocationThreshold=4",
            "-XX:Tier4CompileThreshold=40000",
            "-XX:Tier4BackEdgeThreshold=5000000",
            "-XX:FreqInlineSize=100",
            "-XX:InlineSmallCode=700",
            "-XX:-LoopUnswitching",
            "-XX:-PartialPeelLoop",
            "-XX:-SplitIfBlocks");

    private static final List<String> HEAP_SIZES = List.of("-Xmx", "-XX:MaxRAM");
    private static final List<String> OTHER_PLAIN =
            List.of("-D", "-Xss", "-ea", "-XX:-UsePerfData", "-XX:ActiveProcessorCount");

    private JvmFlags() {}

    /** Those of this JVM, from its command line and its environment. */
    static List<String> own() {
        try {
            // The manifest opens this to us. The public way loads a hundred classes more.
            return Arrays.asList((String[]) Class.forName("jdk.internal.misc.VM")
                    .getMethod("getRuntimeArguments")
                    .invoke(null));
        } catch (ReflectiveOperationException | RuntimeException closed) {
            return ManagementFactory.getRuntimeMXBean().getInputArguments();
        }
    }

    /**
     * Whether they only set limits and properties. Any other, such as an agent or a collector, is meant for this JVM.
     */
    static boolean arePlain(List<String> flags) {
        for (String flag : flags) {
            if (flag.startsWith("-Dcom.sun.management")
                    || !(startsWithAny(flag, HEAP_SIZES) || startsWithAny(flag, OTHER_PLAIN))) {
                return false;
            }
        }
        return !System.getProperty("java.vm.name").contains("OpenJ9");
    }

    /** The command line of a child, up to its main class. */
    static List<String> command(List<String> own, @Nullable File archive, File jar) {
        List<String> command = new ArrayList<>();
        command.add(java());
        command.addAll(FIXED);
        boolean limitsHeap = false;
        for (String flag : own) {
            limitsHeap |= startsWithAny(flag, HEAP_SIZES);
        }
        if (!limitsHeap) {
            command.add("-Xmn64m");
        }
        if (hasHugePagesOnRequest()) {
            command.add("-XX:+UseTransparentHugePages");
        }
        if (archive != null) {
            command.add("-XX:SharedArchiveFile=" + archive);
        }
        command.addAll(own);
        Collections.addAll(
                command,
                "-D" + WatchedMain.PARENT + "=" + ProcessHandle.current().pid(),
                "-cp",
                jar.getPath());
        return command;
    }

    static String java() {
        return new File(new File(System.getProperty("java.home"), "bin"), "java").getPath();
    }

    private static boolean startsWithAny(String flag, List<String> starts) {
        for (String start : starts) {
            if (flag.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasHugePagesOnRequest() {
        try (InputStream setting = new FileInputStream("/sys/kernel/mm/transparent_hugepage/enabled")) {
            return new String(setting.readNBytes(100), StandardCharsets.US_ASCII).contains("[madvise]");
        } catch (IOException notLinux) {
            return false;
        }
    }
}

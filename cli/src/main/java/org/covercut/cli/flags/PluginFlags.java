package org.covercut.cli.flags;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.covercut.engine.Options;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.solve.SiteIds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that choose plug-ins, built in or from outside. */
@Command
final class PluginFlags {
    @Option(
            names = "--branching",
            paramLabel = "NAME",
            description = "customers (the default), reliability, strong, pseudocost, most-fractional, or a plug-in.")
    @Nullable
    String branching;

    @Option(
            names = "--node-selection",
            paramLabel = "NAME",
            description = "best-bound, depth-first, breadth-first, or a plug-in (default: best bound, with dives).")
    @Nullable
    String nodeSelection;

    @Option(
            names = "--heuristic",
            paramLabel = "NAME",
            split = ",",
            description = "ascent, annealing, tabu, covercut, or plug-ins.")
    List<String> heuristics = new ArrayList<>();

    @Option(names = "--separator", paramLabel = "NAME", split = ",", description = "Plug-ins that add rows.")
    List<String> separators = new ArrayList<>();

    @Option(
            names = "--check-rows",
            paramLabel = "ID",
            split = ",",
            description = "Test every separator's rows against this plan.")
    @Nullable
    List<String> knownPlan;

    @Option(
            names = "--plugins",
            paramLabel = "JAR",
            split = ",",
            description = "Jars or folders to find plug-ins in, beside the class path.")
    List<Path> jars = new ArrayList<>();

    /** The library finds services through the thread's class loader, so that is ours while the names are looked up. */
    Options apply(Options base) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try {
            if (!jars.isEmpty()) {
                thread.setContextClassLoader(
                        new URLClassLoader(jars.stream().map(PluginFlags::url).toArray(URL[]::new), usual));
            }
            Options options = SearchFlags.set(base, "--branching", branching, Options::withBranching);
            options = SearchFlags.set(options, "--node-selection", nodeSelection, Options::withNodeSelection);
            for (String name : heuristics) {
                options = SearchFlags.set(options, "--heuristic", name, Options::withHeuristic);
            }
            for (String name : separators) {
                options = SearchFlags.set(options, "--separator", name, Options::withSeparator);
            }
            return SearchFlags.set(
                    options, "--check-rows", knownPlan, (changed, ids) -> changed.withRowCheck(SiteIds.trim(ids)));
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    void describe(BiConsumer<String, @Nullable Object> add) {
        add.accept("branching", branching);
        add.accept("node-selection", nodeSelection);
        heuristics.forEach(name -> add.accept("heuristic", name));
        separators.forEach(name -> add.accept("separator", name));
        add.accept("check-rows", knownPlan == null ? null : String.join(",", knownPlan));
    }

    private static URL url(Path jar) {
        if (Files.notExists(jar)) {
            throw BadInput.in(jar, "there is no such file");
        }
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException failure) {
            throw BadInput.failedTo("read", jar, failure);
        }
    }
}

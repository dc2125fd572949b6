package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Preset;
import org.covercut.engine.Technique;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.solve.SiteIds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that steer the search. */
@Command
public final class SearchFlags {
    /** About thirty years: as good as no limit, and safe to add to a clock in nanoseconds. */
    private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(1_000_000_000);

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this long, not counting reading.")
    @Nullable
    BigDecimal timeLimit;

    @Option(names = "--node-limit", paramLabel = "N", description = "Stop after N nodes.")
    @Nullable
    Long nodeLimit;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description = "Stop once plan and bound are this close (default: 0).")
    @Nullable
    BigDecimal gap;

    @Option(names = "--cutoff", paramLabel = "VALUE", description = "Seek only plans that are worth at least this.")
    @Nullable
    String cutoff;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: all cores).")
    @Nullable
    Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "With one thread, a seed repeats a run exactly.")
    @Nullable
    Long seed;

    @Option(names = "--start", paramLabel = "ID", split = ",", description = "A plan to start from.")
    @Nullable
    List<String> start;

    @Option(names = "--preset", paramLabel = "NAME", description = "plain, p1-p4, paper or full (the default).")
    @Nullable
    Preset preset;

    @Option(
            names = "--enable",
            paramLabel = "NAME",
            split = ",",
            completionCandidates = TechniqueNames.class,
            description = "Techniques to add to the preset: ${COMPLETION-CANDIDATES}.")
    List<Technique> enabled = new ArrayList<>();

    @Option(names = "--disable", paramLabel = "NAME", split = ",", description = "Techniques to take from it.")
    List<Technique> disabled = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "branch-and-cut (the default), benders or heuristic.")
    @Nullable
    Method method;

    @Mixin
    PluginFlags plugins = new PluginFlags();

    public void addPluginJarsOf(SearchFlags other) {
        plugins.jars.addAll(other.plugins.jars);
    }

    public Options toOptions() {
        return applyTo(Options.defaults());
    }

    public Options applyTo(Options base) {
        Options options = plugins.apply(base);
        options = set(options, "--time-limit", timeLimit, (o, seconds) -> o.withTimeLimit(duration(seconds)));
        options = set(options, "--node-limit", nodeLimit, Options::withNodeLimit);
        options = set(options, "--gap", gap, (o, fraction) -> o.withGap(fraction.doubleValue()));
        options = set(options, "--cutoff", cutoff, (o, value) -> o.withCutoff(Decimals.parse(value)));
        options = set(options, "--threads", threads, Options::withThreads);
        options = set(options, "--seed", seed, Options::withSeed);
        options = set(options, "--start", start, (o, ids) -> o.withStart(SiteIds.trim(ids)));
        options = set(options, "--method", method, Options::withMethod);
        options = set(options, "--preset", preset, Options::withPreset);
        for (Technique technique : enabled) {
            options = options.with(technique);
        }
        for (Technique technique : disabled) {
            if (enabled.contains(technique)) {
                throw new InputException(technique.label() + " is under both --enable and --disable");
            }
            options = options.without(technique);
        }
        return options;
    }

    /** Says which techniques the options do without for the sake of a plug-in. */
    public void noteSwitches(Options options, Log log) {
        SwitchNotes.of(options, preset == null ? Preset.FULL : preset, enabled, disabled)
                .forEach(log::note);
    }

    /** The flags given, in a fixed order and spelling, such as {@code time-limit=60 threads=1}. */
    public String describe() {
        StringJoiner text = new StringJoiner(" ").setEmptyValue("defaults");
        BiConsumer<String, @Nullable Object> add = (name, value) -> {
            if (value != null) {
                text.add(name + "=" + (value instanceof BigDecimal number ? Decimals.format(number) : value));
            }
        };
        add.accept("time-limit", timeLimit);
        add.accept("node-limit", nodeLimit);
        add.accept("gap", gap);
        add.accept("cutoff", cutoff);
        add.accept("threads", threads);
        add.accept("seed", seed);
        add.accept("start", start == null ? null : String.join(",", start));
        add.accept("method", method == null ? null : method.label());
        plugins.describe(add);
        add.accept("preset", preset == null ? null : preset.label());
        new TreeSet<>(enabled).forEach(technique -> add.accept("enable", technique.label()));
        new TreeSet<>(disabled).forEach(technique -> add.accept("disable", technique.label()));
        return text.toString();
    }

    static <T> Options set(Options options, String flag, @Nullable T value, BiFunction<Options, T, Options> change) {
        try {
            return value == null ? options : change.apply(options, value);
        } catch (IllegalArgumentException refused) {
            throw new InputException(flag + ": " + refused.getMessage());
        }
    }

    private static Duration duration(BigDecimal seconds) {
        return Duration.ofNanos(seconds.min(MAX_SECONDS).movePointRight(9).longValue());
    }

    /** Lists the techniques in the help. */
    static final class TechniqueNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Technique.values()).map(Technique::label).iterator();
        }
    }
}

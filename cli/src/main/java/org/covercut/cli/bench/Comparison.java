package org.covercut.cli.bench;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.report.Chart;

/** Several settings side by side: the paper's table, paired ratios, and performance profiles (Dolan and Moré 2002). */
public final class Comparison {
    /** Shorter times are noise. */
    private static final double LEAST_SECONDS = 0.01;

    private final List<String> settings;
    private final Map<Trial, Map<String, Run>> runs = new LinkedHashMap<>();

    /** What every setting gets one run of. */
    private record Trial(Case instance, Repetition repetition) {}

    /** A run, with the best value that the manifest or any setting has for its instance. */
    private record Entry(Run run, OptionalDouble best) {
        OptionalDouble lpBound() {
            return run.modelStatistics().flatMap(ModelStatistics::lpBound).stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .findAny();
        }

        /** (z_LP − z) / |z|. */
        DoubleStream lpGap() {
            return best.stream()
                    .filter(z -> z != 0)
                    .flatMap(z -> lpBound().stream().map(lp -> 100 * Math.max(0, lp - z) / Math.abs(z)));
        }

        /** (z_LP − z_root) / (z_LP − z). A root that did not end counts with the bound that it had reached. */
        DoubleStream gapImprovement() {
            return run.rootBound().or(run::bound).stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .flatMap(root -> best.stream()
                            .flatMap(z -> lpBound().stream()
                                    .map(lp -> root <= z
                                            ? 100
                                            : 100 * Math.max(0, lp - root) / Math.max(lp - z, root - z))));
        }
    }

    public Comparison(List<String> settings) {
        this.settings = settings;
    }

    public void add(Case instance, Repetition repetition, String setting, Run run) {
        runs.computeIfAbsent(new Trial(instance, repetition), key -> new HashMap<>())
                .put(setting, run);
    }

    /** Prints a Markdown table. */
    public void print(PrintWriter out) {
        out.println(
                "\n| group | setting | solved | time | nodes | LP gap % | gap improvement % | ΔV % | ΔC % | presolve | separation |");
        out.println("| --- | --- |" + " ---: |".repeat(9));
        List<String> groups = complete().stream()
                .map(trial -> trial.instance().group())
                .distinct()
                .toList();
        for (String group : groups) {
            printRows(
                    out,
                    group,
                    complete().stream()
                            .filter(trial -> trial.instance().group().equals(group))
                            .toList());
        }
        if (groups.size() > 1) {
            printRows(out, "all", complete());
        }
        out.println("\nTimes are in seconds. All means are geometric, shifted by 1. Nodes are over the "
                + complete().stream().filter(this::isSolvedByAll).count() + " of "
                + complete().size() + " runs that every setting solved.");
        if (settings.size() > 1) {
            printRatios(out);
        }
    }

    private void printRatios(PrintWriter out) {
        out.println("\n| over " + cell(settings.get(0)) + " | time | nodes |\n| --- | --- | --- |");
        for (String setting : settings.subList(1, settings.size())) {
            out.println("| " + cell(setting) + " | " + ratio(setting, Comparison::seconds, trial -> true) + " | "
                    + ratio(setting, Comparison::nodes, this::isSolvedByAll) + " |");
        }
        out.println(
                "\nEach is the geometric mean of paired ratios, with its 95% confidence interval. A run that hit a limit counts with its time.");
    }

    private String ratio(String setting, ToDoubleFunction<Run> cost, Predicate<Trial> counts) {
        List<double[]> logs = complete().stream()
                .filter(counts)
                .collect(Collectors.groupingBy(Trial::instance, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(trials -> trials.stream()
                        .mapToDouble(trial -> Math.log(cost.applyAsDouble(run(trial, setting))
                                / cost.applyAsDouble(run(trial, settings.get(0)))))
                        .toArray())
                .toList();
        return PairedRatio.of(logs).map(PairedRatio::describe).orElse("-");
    }

    /** The nodes of a run that hit a limit say how fast it was, and not how small its tree is. */
    private boolean isSolvedByAll(Trial trial) {
        return runsOf(trial).values().stream().allMatch(Run::isSolved);
    }

    private static double seconds(Run run) {
        return Math.max(LEAST_SECONDS, run.seconds());
    }

    private static double nodes(Run run) {
        return (double) Math.max(1, run.nodes());
    }

    public Chart timeProfile() {
        return profile("time", Comparison::seconds);
    }

    public Chart nodeProfile() {
        return profile("nodes", Comparison::nodes);
    }

    /** An instance that an interruption left half done would favour the settings that skipped it. */
    private List<Trial> complete() {
        return runs.keySet().stream()
                .filter(trial -> runsOf(trial).size() == settings.size())
                .toList();
    }

    private Map<String, Run> runsOf(Trial trial) {
        return runs.getOrDefault(trial, Map.of());
    }

    private Run run(Trial trial, String setting) {
        return Objects.requireNonNull(runsOf(trial).get(setting));
    }

    private void printRows(PrintWriter out, String group, List<Trial> trials) {
        for (String setting : settings) {
            List<Entry> entries = trials.stream()
                    .map(trial -> new Entry(run(trial, setting), best(trial)))
                    .toList();
            StringJoiner row =
                    new StringJoiner(" | ", "| ", " |").add(cell(group)).add(cell(setting));
            row.add(entries.stream().filter(entry -> entry.run().isSolved()).count() + " of " + entries.size());
            row.add(mean("%.2f", entries, entry -> DoubleStream.of(entry.run().seconds())));
            row.add(Means.shifted(trials.stream().filter(this::isSolvedByAll).mapToDouble(trial ->
                            (double) run(trial, setting).nodes()))
                    .stream()
                    .mapToObj(mean -> String.format(Locale.ROOT, "%.0f", mean))
                    .findAny()
                    .orElse("-"));
            row.add(mean("%.1f", entries, Entry::lpGap));
            row.add(mean("%.1f", entries, Entry::gapImprovement));
            row.add(mean(
                    "%.1f",
                    entries,
                    entry -> entry.run().modelStatistics().stream().mapToDouble(ModelStatistics::variablesSaved)));
            row.add(mean(
                    "%.1f",
                    entries,
                    entry -> entry.run().modelStatistics().stream().mapToDouble(ModelStatistics::constraintsSaved)));
            row.add(mean("%.3f", entries, entry -> DoubleStream.of(entry.run().presolveSeconds())));
            out.println(row.add(
                    mean("%.3f", entries, entry -> DoubleStream.of(entry.run().separationSeconds()))));
        }
    }

    private OptionalDouble best(Trial trial) {
        return Stream.concat(
                        trial.instance().best().stream(),
                        runsOf(trial).values().stream().flatMap(run -> run.objective().stream()))
                .mapToDouble(BigDecimal::doubleValue)
                .max();
    }

    private static String mean(String format, List<Entry> entries, Function<Entry, DoubleStream> value) {
        OptionalDouble mean = Means.shifted(entries.stream().flatMapToDouble(value));
        return mean.isPresent() ? String.format(Locale.ROOT, format, mean.getAsDouble()) : "-";
    }

    private static String cell(String text) {
        return UserText.printable(text).replaceAll("[\\\\|<]", "\\\\$0");
    }

    private Chart profile(String measure, ToDoubleFunction<Run> cost) {
        List<Trial> trials = complete();
        Map<String, double[]> ratios = new LinkedHashMap<>();
        for (String setting : settings) {
            ratios.put(
                    setting,
                    trials.stream()
                            .filter(trial -> run(trial, setting).isSolved())
                            .mapToDouble(trial -> cost.applyAsDouble(run(trial, setting))
                                    / runsOf(trial).values().stream()
                                            .filter(Run::isSolved)
                                            .mapToDouble(cost)
                                            .min()
                                            .orElseThrow())
                            .sorted()
                            .toArray());
        }
        double worst =
                ratios.values().stream().flatMapToDouble(Arrays::stream).max().orElse(1);
        Chart chart = new Chart(
                measure + ", as a multiple of the best setting's", "instances solved, %", Chart.Spacing.LOGARITHMIC);
        ratios.forEach((setting, sorted) -> {
            List<Chart.Sample> samples = new ArrayList<>(List.of(new Chart.Sample(1, 0)));
            for (int solved = 1; solved <= sorted.length; solved++) {
                samples.add(new Chart.Sample(sorted[solved - 1], 100.0 * solved / trials.size()));
            }
            samples.add(new Chart.Sample(
                    Math.max(2, worst), samples.get(samples.size() - 1).y()));
            chart.add(setting, samples, true);
        });
        return chart;
    }
}

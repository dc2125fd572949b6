package org.covercut.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covercut.cli.bench.Benchmark;
import org.covercut.cli.bench.Case;
import org.covercut.cli.bench.CaseReader;
import org.covercut.cli.bench.Manifest;
import org.covercut.cli.bench.Repetition;
import org.covercut.cli.bench.RunLog;
import org.covercut.cli.bench.Setting;
import org.covercut.cli.flags.FlagParser;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.cli.flags.SearchFlags;
import org.covercut.cli.print.Console;
import org.covercut.engine.Options;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.output.FileEndings;
import org.covercut.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code covercut bench}. All runs share one JVM, so only the first ones pay for its warm-up. */
@Command(
        description = "Run a manifest of instances, and check each result against its known value.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = {
            "  covercut bench samples/manifest.csv --time-limit 60 --output runs.csv --profiles runs \\",
            "    --setting 'paper=--preset paper' --setting 'strong=--preset paper --branching strong'"
        })
final class BenchCommand implements Subcommand {
    private static final int MOST_REPETITIONS = 10_000;
    private static final Pattern SETTING = Pattern.compile("\\s*([^-=\\s][^=]*)=(.*)");

    @Parameters(paramLabel = "FILE.csv", description = "The manifest: name, group, arguments, best, proven.")
    Path manifest = Path.of("");

    @Option(names = "--filter", paramLabel = "REGEX", description = "Only the instances with a match in their name.")
    Pattern filter = Pattern.compile("");

    @Option(names = "--group", paramLabel = "NAME", split = ",", description = "Only the instances of these groups.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "F.csv",
            description = "Add a row per run to this file, and skip the runs that it holds (default: standard output).")
    @Nullable
    Path output;

    @Option(
            names = "--setting",
            paramLabel = "NAME=FLAGS",
            description = "A setting to compare, as search flags on top of those below. Give it once for each.")
    List<String> compared = new ArrayList<>();

    @Option(
            names = "--profiles",
            paramLabel = "PREFIX",
            description = "Draw the settings' performance profiles as PREFIX-time.svg and PREFIX-nodes.svg.")
    @Nullable
    String profiles;

    @Option(names = "--seeds", paramLabel = "N", description = "Run each instance with N seeds, and pool the runs.")
    int seeds = 1;

    @Option(
            names = "--permutations",
            paramLabel = "N",
            description = "Run each in N orders of its sites and customers, its own first.")
    int permutations = 1;

    @Option(
            names = "--beat-best",
            description = "Seek only plans that beat the manifest's best, so that no heuristic's luck shapes a tree.")
    boolean beatBest;

    @Mixin
    SearchFlags search = new SearchFlags();

    @Option(names = "--quiet", description = "Print no progress.")
    boolean quiet;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Console console = new Console(out, err, quiet, false, Optional.empty());
        List<Setting> settings = settings(console);
        if (Math.min(seeds, permutations) < 1 || (long) seeds * permutations > MOST_REPETITIONS) {
            throw new InputException(
                    "--seeds and --permutations must be 1 or more, and make at most " + MOST_REPETITIONS + " runs");
        }
        List<Repetition> repetitions = Repetition.all(seeds, permutations, beatBest);
        List<Case> cases = select(Manifest.read(manifest));
        List<ProblemFlags> inputs = cases.stream()
                .map(instance -> CaseReader.flags(manifest, instance))
                .toList();
        List<Path> files = inputFiles(inputs);
        List<OutputFile> drawings = Stream.ofNullable(profiles)
                .flatMap(prefix -> Stream.of(prefix + "-time.svg", prefix + "-nodes.svg"))
                .map(name -> OutputFile.checked(Path.of(name), files))
                .toList();
        boolean hasQuestions = inputs.stream()
                .map(ProblemFlags::goal)
                .anyMatch(goal ->
                        goal.quantity().isPresent() || goal.alternatives().isPresent());
        RunLog log = output == null
                ? RunLog.printing(out, hasQuestions)
                : RunLog.resuming(
                        OutputFile.checked(FileEndings.check("--output", output, "csv"), files), hasQuestions);

        Benchmark benchmark = new Benchmark(settings, repetitions, log, console.progress(), err);

        for (int index = 0; index < cases.size() && !Thread.currentThread().isInterrupted(); index++) {
            ProblemFlags input = inputs.get(index);
            try {
                benchmark.run(cases.get(index), "[" + (index + 1) + "/" + cases.size() + "] ", input);
            } catch (InputException bad) {
                throw BadInput.at(manifest, cases.get(index).line(), String.valueOf(bad.getMessage()));
            }
        }
        // Standard output stays plain CSV when the rows go there.
        PrintWriter tables = output == null ? err : out;
        if (benchmark.compares()) {
            benchmark.comparison().print(tables);
        } else {
            benchmark.summary().printGroups(tables);
        }
        benchmark.summary().printFindings(tables);
        if (!drawings.isEmpty()) {
            drawings.get(0).write(benchmark.comparison().timeProfile().toSvg());
            drawings.get(1).write(benchmark.comparison().nodeProfile().toSvg());
        }
        if (benchmark.summary().hasFailure()) {
            return ExitCode.FAULT;
        }
        return benchmark.summary().runCount() < (long) cases.size() * settings.size() * repetitions.size()
                ? ExitCode.STOPPED
                : ExitCode.OK;
    }

    private List<Setting> settings(Log log) {
        Options shared = search.toOptions();
        search.noteSwitches(shared, log);
        if (compared.isEmpty() && profiles != null) {
            throw new InputException("--profiles needs settings to compare; name each with --setting");
        } else if (compared.isEmpty()) {
            return List.of(new Setting("", search.describe(), shared));
        }
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (String text : compared) {
            Matcher parts = SETTING.matcher(text);
            if (!parts.matches() || settings.containsKey(parts.group(1).strip())) {
                throw new InputException("--setting " + UserText.quote(text)
                        + " needs a name of its own, as in 'mine=--branching strong'");
            }
            SearchFlags own = new SearchFlags();
            try {
                FlagParser.of(own).parseArgs(Manifest.split(parts.group(2)).toArray(new String[0]));
            } catch (ParameterException usage) {
                throw new InputException("--setting " + parts.group(1) + ": " + usage.getMessage());
            }
            own.addPluginJarsOf(search);
            own.noteSwitches(own.applyTo(shared), log);
            settings.put(
                    parts.group(1).strip(),
                    new Setting(
                            parts.group(1).strip(), search.describe() + "; " + own.describe(), own.applyTo(shared)));
        }
        return List.copyOf(settings.values());
    }

    private List<Case> select(List<Case> all) {
        for (String group : groups) {
            if (all.stream().noneMatch(candidate -> candidate.group().equals(group))) {
                throw BadInput.in(manifest, "there is no group " + UserText.quote(group));
            }
        }
        List<Case> selected = all.stream()
                .filter(candidate -> groups.isEmpty() || groups.contains(candidate.group()))
                .filter(candidate -> filter.matcher(candidate.name()).find())
                .toList();
        if (selected.isEmpty()) {
            throw BadInput.in(manifest, "none of its " + all.size() + " instances is selected");
        }
        return selected;
    }

    private List<Path> inputFiles(List<ProblemFlags> inputs) {
        return Stream.concat(Stream.of(manifest), inputs.stream().flatMap(input -> input.inputFiles().stream()))
                .toList();
    }
}

package org.covercut.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.cli.bench.Case;
import org.covercut.cli.bench.CaseReader;
import org.covercut.cli.bench.Manifest;
import org.covercut.engine.Answer;
import org.covercut.engine.Minimum;
import org.covercut.engine.Options;
import org.covercut.engine.Question;
import org.covercut.engine.Solver;
import org.covercut.engine.Target;
import org.covercut.model.DistanceSource;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The p-center and set covering rows of a manifest, against other solvers. For a radius, each gets the very steps that
 * our bisection takes, as the question whether p sites cover everybody.
 */
@Command(name = "minima", description = "Time Covercut and other solvers on p-center and set covering instances.")
final class MinimaCommand implements Callable<Integer> {
    private static final Options ONE_THREAD = Options.defaults().withThreads(1);

    @Parameters(paramLabel = "FILE.csv", description = "The manifest that holds the instances.")
    Path manifest = Path.of("");

    @Option(names = "--filter", paramLabel = "REGEX", description = "Of their names (default: ${DEFAULT-VALUE}).")
    Pattern filter = Pattern.compile("-center$|^scp");

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run (default: ${DEFAULT-VALUE}).")
    int seconds = 60;

    /** Our time for the whole process and for the search alone, and that of the fastest other solver. */
    private record Row(double process, double search, double peer) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        OrTools.load();
        List<Row> rows = new ArrayList<>();
        System.out.println("| instance | process | search | "
                + Peer.strongest().stream().map(Peer::label).collect(Collectors.joining(" | ")) + " |");
        for (Case instance : Manifest.read(manifest)) {
            if (filter.matcher(instance.name()).find()) {
                rows.add(compare(instance));
            }
        }
        summarise("all", rows);
        summarise(
                "those that take every peer over a second",
                rows.stream().filter(row -> row.peer() > 1).toList());
        return 0;
    }

    private Row compare(Case instance) throws IOException, InterruptedException {
        Timing process = FreshProcess.covercut(manifest, instance, seconds);
        Question question =
                CaseReader.scenario(CaseReader.flags(manifest, instance)).question();
        Set<Double> radii = new LinkedHashSet<>();
        Answer answer = Solver.answer(
                question.distances()
                        .map(distances -> recording(distances, radii))
                        .orElse(question),
                ONE_THREAD);
        double least = answer.minimum().flatMap(Minimum::value).orElseThrow().doubleValue();
        StringJoiner line = new StringJoiner(" | ", "| ", " |")
                .add(instance.name())
                .add(process.cell(seconds))
                .add(Timing.format(answer.result().statistics().seconds()));
        double fastest = seconds;
        for (Peer peer : Peer.strongest()) {
            // One that is far behind the fastest need not finish.
            double limit = Math.min(seconds, 1 + 1.5 * fastest);
            double took = question.distances().isPresent()
                    ? bisect(peer, question.distances().get(), radii, least, limit)
                    : cover(peer, answer.problem(), least, limit);
            line.add((took < limit ? "" : "> ") + Timing.format(Math.min(took, limit)));
            fastest = Math.min(fastest, took);
        }
        System.out.println(line);
        return new Row(process.counted(seconds), answer.result().statistics().seconds(), fastest);
    }

    private static Question recording(DistanceSource distances, Set<Double> radii) {
        return Question.leastRadius(
                new DistanceSource() {
                    @Override
                    public Problem.Builder coverWithin(double radius) {
                        radii.add(radius);
                        return distances.coverWithin(radius);
                    }

                    @Override
                    public double longestWithin(double radius) {
                        return distances.longestWithin(radius);
                    }
                },
                builder -> {},
                Target.all());
    }

    private static double bisect(Peer peer, DistanceSource distances, Set<Double> radii, double least, double limit)
            throws IOException {
        double took = 0;
        for (double radius : radii) {
            Timing step =
                    peer.solveSilently(program(distances.coverWithin(radius).build(), false), limit - took);
            took += step.seconds();
            if (took >= limit) {
                break;
            } else if (step.solved() != radius >= least) {
                throw new IllegalStateException(peer.label() + " disagrees at the radius " + radius);
            }
        }
        return took;
    }

    private static double cover(Peer peer, Problem problem, double least, double limit) throws IOException {
        Timing timing = peer.solveSilently(program(problem, true), limit);
        if (timing.solved() && Math.abs(timing.value() + least) > Timing.TOLERANCE) {
            throw new IllegalStateException(peer.label() + " has the least cost " + -timing.value() + ", not " + least);
        }
        return timing.counted(limit);
    }

    /** The costs must be whole. Without them, any plan within the count will do. */
    private static PeerProgram program(Problem problem, boolean byCost) {
        int[] sites = IntStream.range(0, problem.siteCount()).toArray();
        Stream<PeerProgram.Constraint> covers = IntStream.range(0, problem.customerCount())
                .mapToObj(customer -> sum(problem.sitesCovering(customer), 1, Double.POSITIVE_INFINITY));
        return new PeerProgram(
                Arrays.stream(sites)
                        .mapToDouble(site -> byCost ? -problem.cost(site).doubleValue() : 0)
                        .toArray(),
                0,
                1,
                Stream.concat(
                                covers,
                                byCost
                                        ? Stream.empty()
                                        : Stream.of(sum(sites, Double.NEGATIVE_INFINITY, problem.maxOpen())))
                        .toArray(PeerProgram.Constraint[]::new));
    }

    private static PeerProgram.Constraint sum(int[] sites, double least, double most) {
        return new PeerProgram.Constraint(
                sites, Arrays.stream(sites).mapToDouble(site -> 1).toArray(), least, most);
    }

    private static void summarise(String which, List<Row> rows) {
        System.out.printf(
                Locale.ROOT,
                "%nOn %s (%d), the fastest peer takes %.2f times our process and %.2f times our search, in geometric mean.%n",
                which,
                rows.size(),
                mean(rows, Row::process),
                mean(rows, Row::search));
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> ours) {
        return Math.exp(rows.stream()
                .mapToDouble(row -> Math.log(row.peer() / ours.applyAsDouble(row)))
                .average()
                .orElse(Double.NaN));
    }
}

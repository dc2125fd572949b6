package org.covercut.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.covercut.checker.Checker;
import org.covercut.cli.bench.Case;
import org.covercut.cli.bench.CaseReader;
import org.covercut.cli.bench.Manifest;
import org.covercut.engine.Options;
import org.covercut.engine.Solver;
import org.covercut.engine.Status;
import org.covercut.engine.Technique;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What it costs to write a certificate and to check it, beside the same search without one. All runs share one JVM. */
@Command(name = "certificates", description = "Certify and verify the instances of a manifest, and time both.")
final class CertificatesCommand implements Callable<Integer> {
    /** Shorter searches are too noisy for the worst ratio. */
    private static final double LONG_ENOUGH = 1;

    @Parameters(paramLabel = "FILE.csv", description = "The manifest that holds the instances.")
    Path manifest = Path.of("");

    @Option(names = "--filter", paramLabel = "REGEX", description = "Only the instances with a match in their name.")
    Pattern filter = Pattern.compile("");

    @Option(names = "--threads", paramLabel = "N", description = "For each search (default: ${DEFAULT-VALUE}).")
    int threads = 1;

    @Option(
            names = "--within",
            paramLabel = "SECONDS",
            description =
                    "Leave out what the default does not prove so soon; 0 for nothing (default: ${DEFAULT-VALUE}).")
    int within = 10;

    @Option(
            names = "--compare-under",
            paramLabel = "SECONDS",
            description = "Repeat a search without its certificate if it was so short (default: ${DEFAULT-VALUE}).")
    int compareUnder = 10;

    /** Seconds; the plain search's are NaN where it was not run. */
    private record Times(double plain, double writing, double checking, long bytes) {}

    @Override
    public Integer call() throws IOException, Checker.Rejected {
        System.out.println("| instance | optimum | plain | writing | checking | MB |\n| --- |" + " ---: |".repeat(5));
        Options options = Options.defaults().withThreads(threads);
        List<Times> all = new ArrayList<>();
        Path file = Files.createTempFile("covercut", ".proof");
        try {
            for (Case instance : Manifest.read(manifest)) {
                if (filter.matcher(instance.name()).find()) {
                    Problem problem = CaseReader.read(manifest, instance);
                    if (within == 0
                            || Solver.solve(problem, options.withTimeLimit(Duration.ofSeconds(within)))
                                            .status()
                                    == Status.OPTIMAL) {
                        all.add(measure(instance, problem, options, file));
                    } else {
                        System.out.println("| " + instance.name() + " | left out |");
                    }
                }
            }
        } finally {
            Files.delete(file);
        }
        System.out.printf(
                Locale.ROOT,
                "%n%d verified; the largest has %.0f MB.%n",
                all.size(),
                all.stream().mapToLong(Times::bytes).max().orElse(0) / 1e6);
        List<Times> compared =
                all.stream().filter(times -> !Double.isNaN(times.plain())).toList();
        summarise("Writing", compared, Times::writing);
        summarise("Checking", compared, Times::checking);
        return 0;
    }

    private Times measure(Case instance, Problem problem, Options options, Path file)
            throws IOException, Checker.Rejected {
        Options certifying = options.withCertificate(file);
        long began = System.nanoTime();
        BigDecimal optimum = Solver.solve(problem, certifying).objective().orElseThrow();
        double writing = secondsSince(began);
        began = System.nanoTime();
        try (InputStream in = Files.newInputStream(file)) {
            Checker.Claim claim = Checker.verify(in).get(0);
            if (claim.value().compareTo(optimum) != 0
                    || (instance.proven() && instance.best().orElseThrow().compareTo(optimum) != 0)) {
                throw new IllegalStateException(instance.name() + ": " + claim.describe());
            }
        }
        double checking = secondsSince(began);
        double plain = Double.NaN;
        if (writing < compareUnder) {
            Options same = options;
            for (Technique technique : Technique.values()) {
                same = certifying.uses(technique) ? same : same.without(technique);
            }
            began = System.nanoTime();
            Solver.solve(problem, same);
            plain = secondsSince(began);
        }
        Times times = new Times(plain, writing, checking, Files.size(file));
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s | %.1f |%n",
                instance.name(),
                optimum.toPlainString(),
                Double.isNaN(plain) ? "" : Timing.format(plain),
                Timing.format(writing),
                Timing.format(checking),
                (double) times.bytes() / 1e6);
        return times;
    }

    private static void summarise(String what, List<Times> all, ToDoubleFunction<Times> seconds) {
        System.out.printf(
                Locale.ROOT,
                "%s over the plain search, on %d: %.2f in total time, and %.2f at worst where that took %.0f s or more.%n",
                what,
                all.size(),
                all.stream().mapToDouble(seconds).sum()
                        / all.stream().mapToDouble(Times::plain).sum(),
                all.stream()
                        .filter(times -> times.plain() >= LONG_ENOUGH)
                        .mapToDouble(times -> seconds.applyAsDouble(times) / times.plain())
                        .max()
                        .orElse(Double.NaN),
                LONG_ENOUGH);
    }

    private static double secondsSince(long began) {
        return (System.nanoTime() - began) / 1e9;
    }
}

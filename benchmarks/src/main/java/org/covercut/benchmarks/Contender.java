package org.covercut.benchmarks;

import java.math.BigDecimal;
import java.time.Duration;
import org.covercut.cli.bench.Manifest;
import org.covercut.cli.flags.FlagParser;
import org.covercut.cli.flags.SearchFlags;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Solver;
import org.covercut.engine.Status;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.model.Problem;
import picocli.CommandLine.ParameterException;

/** One of Covercut's own settings, which runs in this JVM, on one thread unless its flags say otherwise. */
record Contender(String name, String flags, String tuning, Options options) {
    private static final String TUNING_PROPERTY = "covercut.tuning";

    static Contender of(String name, String flags, String tuning) {
        SearchFlags search = new SearchFlags();
        try {
            FlagParser.of(search).parseArgs(Manifest.split(flags).toArray(String[]::new));
            Tuning.parse(tuning);
        } catch (ParameterException | IllegalArgumentException refused) {
            throw new InputException("the setting " + UserText.quote(name) + ": " + refused.getMessage());
        }
        return new Contender(
                name, flags, tuning, search.applyTo(Options.defaults().withThreads(1)));
    }

    Attempt solve(Problem problem, double seconds) {
        // The last run's garbage must not be charged to this one.
        System.gc();
        System.setProperty(TUNING_PROPERTY, tuning);
        try {
            long began = System.nanoTime();
            Result result = Solver.solve(problem, options.withTimeLimit(Duration.ofMillis(Timing.millis(seconds))));
            Timing timing = Timing.since(
                            began,
                            result.status() == Status.OPTIMAL,
                            result.objective().map(BigDecimal::doubleValue).orElse(Double.NaN))
                    .withBound(result.bound()
                            .map(bound -> bound.add(result.tolerance()).doubleValue())
                            .orElse(Double.NEGATIVE_INFINITY));
            return new Attempt(name, timing, result.statistics().nodes(), true);
        } finally {
            System.clearProperty(TUNING_PROPERTY);
        }
    }

    /** The command that repeats this setting's run. */
    String command(Draw draw, double seconds) {
        String solve = "./covercut solve ";
        return draw.command()
                        .replace(
                                solve,
                                tuning.isEmpty()
                                        ? solve
                                        : "JAVA_OPTS=-D" + TUNING_PROPERTY + "=" + tuning + " " + solve)
                + (flags.contains("--threads") ? "" : " --threads 1")
                + " --time-limit "
                + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()
                + (flags.isEmpty() ? "" : " " + flags);
    }
}

package org.covercut.cli.print;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import org.covercut.engine.Minimum;
import org.covercut.engine.Progress;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.print.Phrases;

/** The log of a search: a row now and then, and at the end where the effort went. A star marks a better plan. */
public final class ProgressTable {
    private static final String ROW = "%1s %9s %11s %10s %14s %14s %9s%n";
    private static final int ROWS_PER_HEADER = 25;
    private static final int SHOWN_DECIMALS = 4;
    private static final double NEW_PLAN_PAUSE_SECONDS = 0.1;
    private static final double MIN_PAUSE_SECONDS = 1;
    private static final double MAX_PAUSE_SECONDS = 30;

    /** Between those two, the pause is this part of the time so far, so that a long run stays readable. */
    private static final double PAUSE_SHARE = 0.1;

    private final PrintWriter log;
    private int rows;
    private double lastRowAt = Double.NEGATIVE_INFINITY;
    private boolean planUnshown;
    private long lastMinimumAt = System.nanoTime();

    public ProgressTable(PrintWriter log) {
        this.log = log;
    }

    public void show(Progress progress) {
        planUnshown |= progress.newPlan();
        double pause = planUnshown
                ? NEW_PLAN_PAUSE_SECONDS
                : Math.max(MIN_PAUSE_SECONDS, Math.min(MAX_PAUSE_SECONDS, PAUSE_SHARE * progress.seconds()));
        if (progress.seconds() - lastRowAt >= pause) {
            printRow(progress, Long.toString(progress.openNodes()));
        }
    }

    /** A line for a step toward the least of a quantity. */
    public void show(Minimum minimum) {
        long now = System.nanoTime();
        if (minimum.isProven() || now - lastMinimumAt >= 1e9 * NEW_PLAN_PAUSE_SECONDS) {
            log.println("  The least " + Phrases.noun(minimum.quantity()) + " is at least " + Phrases.bound(minimum)
                    + minimum.value()
                            .map(value -> ", and at most " + Decimals.format(value))
                            .orElse("") + ".");
            lastMinimumAt = now;
        }
    }

    public void finish(Result result) {
        Statistics statistics = result.statistics();
        result.bound()
                .ifPresent(bound -> printRow(
                        new Progress(statistics.seconds(), statistics.nodes(), 0, result.objective(), bound, false),
                        result.status() == Status.OPTIMAL ? "0" : "-"));
        showEfforts(statistics);
    }

    public void showEfforts(Statistics statistics) {
        if (!statistics.techniques().isEmpty()) {
            log.println();
            printEffort("Technique", "Calls", "Time", "Found", "");
        }
        for (Statistics.Effort effort : statistics.techniques()) {
            printEffort(effort.name(), effort.calls(), seconds(effort.seconds()), effort.found(), effort.unit());
        }
        log.println();
    }

    private void printEffort(String name, Object calls, String time, Object found, String unit) {
        log.println(String.format(Locale.ROOT, "  %-28s %10s %9s %12s %s", name, calls, time, found, unit)
                .stripTrailing());
    }

    private void printRow(Progress progress, String openNodes) {
        if (rows++ % ROWS_PER_HEADER == 0) {
            log.println();
            log.printf(ROW, "", "Time", "Nodes", "Open", "Plan", "Bound", "Gap");
        }
        OptionalDouble gap = progress.gap();
        log.printf(
                ROW,
                planUnshown ? "*" : "",
                seconds(progress.seconds()),
                progress.nodes(),
                openNodes,
                progress.objective()
                        .map(value -> shorten(value, RoundingMode.FLOOR))
                        .orElse("-"),
                shorten(progress.bound(), RoundingMode.CEILING),
                gap.isPresent() ? Phrases.gap(gap.getAsDouble()) : "-");
        lastRowAt = progress.seconds();
        planUnshown = false;
    }

    private static String shorten(BigDecimal value, RoundingMode direction) {
        return Decimals.format(value.setScale(SHOWN_DECIMALS, direction));
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2fs", seconds);
    }
}

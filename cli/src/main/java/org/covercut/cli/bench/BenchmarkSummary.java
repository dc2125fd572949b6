package org.covercut.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.covercut.io.internal.Decimals;

/** The summary of a benchmark: a line per group, then each run that disagrees with the manifest. */
public final class BenchmarkSummary {

    private final Map<String, List<Run>> groups = new LinkedHashMap<>();
    private final List<String> findings = new ArrayList<>();
    private int failures;

    public void add(Case instance, Run run) {
        groups.computeIfAbsent(instance.group(), group -> new ArrayList<>()).add(run);
        Verdict verdict = Verdict.of(instance, run);
        if (verdict == Verdict.OK) {
            return;
        }
        failures += verdict.isContradiction() ? 1 : 0;
        findings.add((verdict.isContradiction() ? "CONTRADICTION" : "New best plan") + " on " + instance.name() + " ("
                + verdict.label() + "): the manifest has "
                + instance.best().map(Decimals::format).orElse("no feasible plan")
                + instance.minimised()
                        .map(least -> " at " + Decimals.format(least) + ", and the run found "
                                + Run.show(run.question().minimised()))
                        .orElse("")
                + "; the run ended " + run.status().label() + " with plan " + Run.show(run.objective()) + ", bound "
                + Run.show(run.bound()) + " and root bound " + Run.show(run.rootBound())
                + (run.openSites().isEmpty() ? "" : ", opening " + run.openSites()));
    }

    /** Notes a case that ended in an exception instead of a run. */
    public void addFault(Case instance, Throwable fault) {
        failures++;
        findings.add("FAULT on " + instance.name() + ": " + fault);
    }

    /** Whether there was a contradiction or a fault. */
    public boolean hasFailure() {
        return failures > 0;
    }

    public int runCount() {
        return groups.values().stream().mapToInt(List::size).sum();
    }

    public void printGroups(PrintWriter out) {
        out.printf("%n%-16s %6s %7s %13s %11s%n", "Group", "Runs", "Solved", "Mean time", "Total time");
        groups.forEach((group, runs) -> printGroup(out, group, runs));
        if (groups.size() > 1) {
            printGroup(
                    out, "all", groups.values().stream().flatMap(List::stream).toList());
        }
        out.println("The mean is geometric, shifted by 1 s.");
    }

    public void printFindings(PrintWriter out) {
        out.println("Contradictions and faults: " + failures + ".");
        findings.forEach(out::println);
    }

    private static void printGroup(PrintWriter out, String group, List<Run> runs) {

        out.printf(
                Locale.ROOT,
                "%-16s %6d %7d %12.3fs %10.1fs%n",
                group,
                runs.size(),
                runs.stream().filter(Run::isSolved).count(),
                Means.shifted(runs.stream().mapToDouble(Run::seconds)).orElse(0),
                runs.stream().mapToDouble(Run::seconds).sum());
    }
}

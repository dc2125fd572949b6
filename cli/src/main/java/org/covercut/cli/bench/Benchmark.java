package org.covercut.cli.bench;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.engine.Options;
import org.covercut.engine.Question;
import org.covercut.io.InputException;
import org.covercut.io.Scenario;
import org.covercut.io.internal.solve.Goal;

/** Runs each instance under each setting, and collects the results. */
public final class Benchmark {
    private final List<Setting> settings;
    private final List<Repetition> repetitions;
    private final RunLog log;
    private final PrintWriter progress;
    private final PrintWriter err;
    private final BenchmarkSummary summary = new BenchmarkSummary();
    private final Comparison comparison;

    public Benchmark(
            List<Setting> settings, List<Repetition> repetitions, RunLog log, PrintWriter progress, PrintWriter err) {
        this.repetitions = repetitions;

        this.settings = settings;

        this.log = log;
        this.progress = progress;
        this.err = err;
        comparison = new Comparison(settings.stream().map(Setting::name).toList());
    }

    public BenchmarkSummary summary() {
        return summary;
    }

    public Comparison comparison() {
        return comparison;
    }

    public boolean compares() {
        return !settings.get(0).name().isEmpty();
    }

    /** The settings take turns on each instance, so that a slow spell of the machine hits them alike. */
    public void run(Case instance, String position, ProblemFlags flags) {
        boolean isDone = repetitions.stream()
                .flatMap(repetition -> settings.stream().map(setting -> repetition.applyTo(setting, instance)))
                .allMatch(setting -> log.find(instance, setting).isPresent());
        Optional<Solves> solves = isDone ? Optional.empty() : Optional.of(new Solves(flags, compares()));
        for (Repetition repetition : repetitions) {
            for (int k = 0; k < settings.size() && !Thread.currentThread().isInterrupted(); k++) {
                run(instance, repetition, repetition.applyTo(settings.get(k), instance), position, solves);
            }
        }
    }

    private void run(Case instance, Repetition repetition, Setting setting, String position, Optional<Solves> solves) {
        Optional<Run> earlier = log.find(instance, setting);
        String label = position + (compares() ? String.format("%-12s ", setting.name()) : "");
        try {
            Run run = earlier.orElseGet(() -> solves.orElseThrow().run(repetition, setting));
            progress.println(label + run.describe(instance) + (earlier.isPresent() ? " (earlier run)" : ""));
            if (Thread.currentThread().isInterrupted()) {
                return;
            } else if (earlier.isEmpty()) {
                log.add(instance, setting, run);
            }
            summary.add(instance, run);
            comparison.add(instance, repetition, setting.name(), run);
        } catch (InputException bad) {
            throw bad;
        } catch (RuntimeException | OutOfMemoryError fault) {
            // One fault must not cost the rest of a long benchmark. It gets no row, so a resumption tries again.
            err.print(label + instance.name() + " failed: ");
            fault.printStackTrace(err);
            summary.addFault(instance, fault);
        }
    }

    /** The solves of one instance. Its model is measured once for each setting. */
    private static final class Solves {
        private final Scenario scenario;
        private final Question question;
        private final Goal goal;
        private final Optional<Function<Options, ModelStatistics>> measure;
        private final Map<String, ModelStatistics> measured = new HashMap<>();

        Solves(ProblemFlags flags, boolean compares) {
            scenario = CaseReader.scenario(flags);
            question = scenario.question();
            goal = flags.goal();
            measure = compares && goal.quantity().isEmpty()
                    ? Optional.of(ModelStatistics.of(scenario.problem()))
                    : Optional.empty();
        }

        Run run(Repetition repetition, Setting setting) {
            return Run.of(
                    goal.answer(repetition.applyTo(question), scenario::problem, setting.options()),
                    setting.options().cutoff(),
                    measure.map(
                            model -> measured.computeIfAbsent(setting.name(), any -> model.apply(setting.options()))));
        }
    }
}

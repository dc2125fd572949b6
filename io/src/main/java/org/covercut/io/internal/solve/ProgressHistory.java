package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.covercut.engine.Progress;
import org.covercut.engine.Result;

/** The course of the plan and the bound during a search, for the report's chart. */
public final class ProgressHistory {
    /** Past this many samples of a line, every other one goes. */
    private static final int MOST_SAMPLES = 1000;

    private final List<Sample> plans = new ArrayList<>();
    private final List<Sample> bounds = new ArrayList<>();

    /** A value, and when it was reached. */
    public record Sample(double seconds, double value) {}

    public List<Sample> plans() {
        return plans;
    }

    public List<Sample> bounds() {
        return bounds;
    }

    void record(Progress progress) {
        progress.objective().ifPresent(objective -> add(plans, progress.seconds(), objective));
        add(bounds, progress.seconds(), progress.bound());
    }

    void finish(Result result) {
        double end = result.statistics().seconds();
        result.objective().ifPresent(objective -> plans.add(new Sample(end, objective.doubleValue())));
        result.bound().ifPresent(bound -> bounds.add(new Sample(end, bound.doubleValue())));
    }

    private static void add(List<Sample> line, double seconds, BigDecimal value) {
        if (line.isEmpty() || line.get(line.size() - 1).value() != value.doubleValue()) {
            line.add(new Sample(seconds, value.doubleValue()));
        }
        for (int place = line.size() > MOST_SAMPLES ? line.size() - 2 : 0; place > 0; place -= 2) {
            line.remove(place);
        }
    }
}

package org.covercut.io;

import java.math.BigDecimal;
import java.util.SortedMap;
import java.util.TreeMap;
import org.covercut.engine.Result;
import org.covercut.io.internal.print.Json;
import org.covercut.io.internal.print.SweepSummary;
import org.covercut.io.internal.report.Provenance;
import org.covercut.io.internal.report.Subject;
import org.covercut.io.internal.solve.Findings;
import org.covercut.io.internal.solve.SweepSteps;

/** The answers to a {@link Scenario} for each number of sites, radius or budget. */
public final class Sweep extends Outcome {
    private final SweepSteps sweep;

    Sweep(SweepSteps sweep, Provenance provenance, Log log) {
        super(
                () -> new SweepSummary(sweep).toTable(),
                () -> Json.of(sweep),
                sweep.lastPlanned().flatMap(Findings::planFiles),
                () -> Subject.of(sweep),
                provenance,
                log);
        this.sweep = sweep;
    }

    /** By the value swept. A radius is in the unit of the input, and in metres between latitudes and longitudes. */
    public SortedMap<BigDecimal, Result> results() {
        SortedMap<BigDecimal, Result> results = new TreeMap<>();
        sweep.steps().forEach(step -> results.put(step.value(), step.best().result()));
        return results;
    }
}

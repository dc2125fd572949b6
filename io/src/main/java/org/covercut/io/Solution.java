package org.covercut.io;

import java.util.List;
import java.util.Optional;
import org.covercut.engine.Minimum;
import org.covercut.engine.Result;
import org.covercut.io.internal.print.Json;
import org.covercut.io.internal.print.Summary;
import org.covercut.io.internal.report.Provenance;
import org.covercut.io.internal.report.Subject;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.Findings;
import org.covercut.io.internal.solve.Statement;

/** The answer to a {@link Scenario}. */
public final class Solution extends Outcome {
    private final Findings findings;

    Solution(Statement statement, Findings findings, Provenance provenance, Log log) {
        super(
                () -> Summary.of(findings),
                () -> Json.of(findings),
                findings.planFiles(),
                () -> Subject.of(statement, findings),
                provenance,
                log);
        this.findings = findings;
    }

    /** The status, the plan and the bound. */
    public Result result() {
        return findings.best().result();
    }

    /** The least value and its bound, if something was minimised. */
    public Optional<Minimum> minimum() {
        return findings.best().minimum();
    }

    /** The best and each further one, if alternatives were asked for. */
    public List<Result> alternatives() {
        return findings.alternatives().stream().map(Finding::result).toList();
    }
}

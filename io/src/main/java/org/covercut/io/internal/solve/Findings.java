package org.covercut.io.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.output.AssignmentColumn;

/**
 * The answers to one statement, the best first.
 *
 * @param problems that of each answer
 * @param listsAlternatives whether alternatives were asked for, however many there are
 */
public record Findings(
        List<LoadedProblem> problems, List<Finding> findings, boolean listsAlternatives, ProgressHistory history) {
    public LoadedProblem loaded() {
        return problems.get(0);
    }

    public Finding best() {
        return findings.get(0);
    }

    public List<Finding> alternatives() {
        return listsAlternatives ? findings : List.of();
    }

    public Optional<PlanFiles> planFiles() {
        return best().result().plan().map(plan -> new PlanFiles(loaded(), plan, alternativeColumns()));
    }

    /** For the assignments, whether each further plan covers the customer. */
    private List<AssignmentColumn> alternativeColumns() {
        return IntStream.range(1, findings.size())
                .mapToObj(k -> {
                    Dataset dataset = problems.get(k).dataset();
                    return AssignmentColumn.coveredBy(
                            "covered_" + (k + 1),
                            dataset,
                            dataset.serving(findings.get(k).result().plan().orElseThrow()));
                })
                .toList();
    }
}

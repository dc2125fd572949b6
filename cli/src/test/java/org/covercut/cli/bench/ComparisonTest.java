package org.covercut.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.covercut.engine.Status;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void theIntervalIsStudentsOnTheInstancesMeans() {
        // The logarithms have the mean 0.2 and the deviation 0.1, and t is 4.303 for three of them.
        PairedRatio ratio = PairedRatio.of(
                        List.of(new double[] {0.1}, new double[] {0.0, 0.4}, new double[] {0.3}, new double[0]))
                .orElseThrow();
        assertThat(Math.log(ratio.mean())).isCloseTo(0.2, within(1e-9));
        assertThat(Math.log(ratio.high())).isCloseTo(0.2 + 0.4303 / Math.sqrt(3), within(1e-4));
        assertThat(ratio.describe()).isEqualTo("1.22 (0.95 to 1.57), no clear difference");
        assertThat(PairedRatio.of(List.of(new double[] {-0.5, -0.6, -0.7}))
                        .orElseThrow()
                        .describe())
                .endsWith("less");
    }

    @Test
    void nodesCountOnlyWhereEverySettingSolved() {
        Comparison comparison = new Comparison(List.of("a", "b"));
        for (Repetition repetition : Repetition.all(2, 1, false)) {
            comparison.add(instance("easy"), repetition, "a", run(Status.OPTIMAL, 100));
            comparison.add(instance("easy"), repetition, "b", run(Status.OPTIMAL, 200));
            comparison.add(instance("hard"), repetition, "a", run(Status.OPTIMAL, 9000));
            comparison.add(instance("hard"), repetition, "b", run(Status.TIME_LIMIT, 3));
        }
        StringWriter text = new StringWriter();
        comparison.print(new PrintWriter(text, true));
        assertThat(text.toString())
                .contains(
                        "| a | 4 of 4 | 1.00 | 100 |",
                        "| b | 2 of 4 | 1.00 | 200 |",
                        "the 2 of 4 runs",
                        "| 2.00 (2.00 to 2.00), more |");
    }

    private static Case instance(String name) {
        return new Case(1, name, "g", List.of(), Optional.empty(), false, Optional.empty(), List.of());
    }

    private static Run run(Status status, long nodes) {
        return new Run(
                status,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                1,
                nodes,
                0,
                0,
                0,
                Optional.empty(),
                "",
                Run.QuestionPart.NONE);
    }
}

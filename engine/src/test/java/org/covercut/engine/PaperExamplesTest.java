package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.covercut.instances.PaperExamples;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;

class PaperExamplesTest {
    private static final Options PLAIN = Options.defaults().withPreset(Preset.PLAIN);

    @Test
    void aggregationClosesAGapThatGrowsWithTheSites() {
        Problem problem = PaperExamples.unboundedGap(20);

        assertThat(bound(problem, PLAIN)).isCloseTo(1, within(1e-6));
        assertThat(bound(problem, PLAIN.with(Technique.AGGREGATION))).isCloseTo(0.05, within(1e-6));
        assertThat(Solver.solve(problem, PLAIN).objective().orElseThrow()).isEqualByComparingTo("0.05");
    }

    @Test
    void dominanceClosesTheGapOfNestedCustomers() {
        assertThat(bound(PaperExamples.dominance(), PLAIN)).isCloseTo(0.5, within(1e-6));
        assertThat(bound(PaperExamples.dominance(), PLAIN.with(Technique.DOMINANCE)))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void aTwoCustomerRowClosesTheGapThatDominanceLeaves() {
        Options dominance = PLAIN.with(Technique.DOMINANCE);

        assertThat(bound(PaperExamples.twoCustomer(), dominance)).isCloseTo(0.5, within(1e-6));
        assertThat(bound(PaperExamples.twoCustomer(), dominance.with(Technique.TWO_CUSTOMER)))
                .isCloseTo(0, within(1e-6));
    }

    private static double bound(Problem problem, Options options) {
        return Solver.relax(problem, options).bound().orElseThrow();
    }
}

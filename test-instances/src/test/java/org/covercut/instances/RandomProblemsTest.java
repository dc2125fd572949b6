package org.covercut.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;

class RandomProblemsTest {
    @Test
    void mediumProblemsRepeatAndAreMostlyFeasible() {
        int feasible = 0;
        for (int seed = 0; seed < 30; seed++) {
            Optional<BigDecimal> optimum = BruteForce.optimum(RandomProblems.medium(seed));
            assertThat(BruteForce.optimum(RandomProblems.medium(seed))).isEqualTo(optimum);
            feasible += optimum.isPresent() ? 1 : 0;
        }
        assertThat(feasible).isGreaterThan(24);
    }

    @Test
    void planeProblemsHaveTheAskedShareOfNegativeWeights() {
        Problem problem = RandomProblems.plane(1, 20, 200, 4, 6, 0.3, false);
        assertThat(IntStream.range(0, 200)
                        .filter(customer -> problem.weight(customer).signum() < 0))
                .hasSize(60);
        assertThat(problem.siteCount()).isEqualTo(20);
        assertThat(problem.minOpen()).isEqualTo(4);
    }

    @Test
    void unitWeightsAlternate() {
        Problem problem = RandomProblems.plane(1, 5, 4, 2, 6, 0, true);
        assertThat(IntStream.range(0, 4)
                        .map(customer -> problem.weight(customer).intValueExact()))
                .containsExactly(1, -1, 1, -1);
    }
}

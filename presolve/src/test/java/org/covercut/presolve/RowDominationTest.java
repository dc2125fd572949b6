package org.covercut.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.internal.Model;
import org.junit.jupiter.api.Test;

class RowDominationTest {
    @Test
    void keepsEveryPlanAtItsValue() {
        int dropped = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Model model = RandomProblems.smallModel(seed);
            Model reduced = RowDomination.reduce(model, () -> false).model();
            List<int[]> plans = BruteForce.plans(model);
            assertThat(BruteForce.plans(reduced)).as("seed %d", seed).containsExactlyElementsOf(plans);
            assertThat(plans).as("seed %d", seed).allMatch(plan -> reduced.value(plan) == model.value(plan));
            dropped += model.customerCount() - reduced.customerCount();
        }
        assertThat(dropped).isGreaterThan(1000);
    }
}

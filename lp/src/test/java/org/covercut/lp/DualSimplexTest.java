package org.covercut.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Programs at the edges of the contract, and input outside it. */
class DualSimplexTest {
    private static final double INFINITY = Program.INFINITY;

    @Test
    void solvesWithoutColumns() {
        Program program = Program.inUnitBox();
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        program.add(new double[0], -1, 0);
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.certifiedOptimum()).isZero();
        program.add(new double[0], 1, 2);
        assertThat(program.solve()).isEqualTo(LpStatus.INFEASIBLE);
    }

    @Test
    void hasATrueBoundBeforeAnySolve() {
        assertThat(Program.inUnitBox(3, -1, 2).solver.bound().value()).isBetween(5.0, 5 + 1e-12);
    }

    @Test
    void crossedBoundsAreInfeasibleUntilMended() {
        Program program = Program.inUnitBox(1, 1);
        program.setBounds(0, 1, 0);
        assertThat(program.solve()).isEqualTo(LpStatus.INFEASIBLE);
        program.setBounds(0, 0, 0);
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.certifiedOptimum()).isEqualTo(1);
    }

    @Test
    void smallWeightsCountBesideHugeOnes() {
        Program program = Program.inUnitBox(-1e12, -1e12, -1e12, -1e12, -1e12, 1, 2, 3);
        program.add(new double[] {1, 1, 1, 1, 1, 1, 1, 1}, 2, 2);
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(program.solver.values()).containsExactly(0, 0, 0, 0, 0, 0, 1, 1);
        assertThat(program.solver.bound().value()).isBetween(5.0, 5 + 1e-6);
    }

    @Test
    void keepsABudgetWithCoefficientsOfAnySize() {
        Random random = new Random(5);
        for (int repeat = 0; repeat < 2000; repeat++) {
            int columns = 3 + random.nextInt(20);
            int digits = 1 + random.nextInt(13);
            Program program = Program.inUnitBox(
                    random.ints(columns, -20, 100).asDoubleStream().toArray());
            double[] costs = random.doubles(columns, 0, digits)
                    .map(power -> Math.floor(Math.pow(10, power)))
                    .toArray();
            // The first two columns alone are feasible.
            program.add(costs, -INFINITY, costs[0] + costs[1]);
            program.add(Arrays.stream(costs).map(cost -> 1).toArray(), 2, random.nextBoolean() ? 2 : INFINITY);
            assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
            assertThat(program.certifiedOptimum()).isGreaterThan(program.objective[0] + program.objective[1] - 1e-5);
        }
    }

    @Test
    void namesBadInput() {
        DualSimplex solver = Program.inUnitBox(1, 2).solver;
        assertThatThrownBy(() -> Program.inUnitBox(Double.NaN)).hasMessageContaining("objective coefficient is NaN");
        assertThatThrownBy(() -> new DualSimplex(new double[2], new double[1], new double[2]))
                .hasMessageContaining("two bounds");
        assertThatThrownBy(() -> solver.setBounds(1, 0, INFINITY)).hasMessageContaining("Column 1 needs finite bounds");
        assertThatThrownBy(() -> solver.addRow(new LpRow(new int[] {2}, new double[] {1}, 0, 1)))
                .hasMessageContaining("column 2 of 2");
        assertThatThrownBy(() -> solver.dropRows(new boolean[1])).hasMessageContaining("Expected 0 flags");
        assertThatThrownBy(() -> solver.startFrom(new BasisStatus[0], new BasisStatus[0], null))
                .hasMessageContaining("Expected 2 column statuses");
        assertThat(solver.solve(-INFINITY, 0, () -> false)).isEqualTo(LpStatus.OPTIMAL);
    }
}

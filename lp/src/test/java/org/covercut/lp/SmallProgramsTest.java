package org.covercut.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded small programs with small whole coefficients, so most are degenerate, against Commons Math's simplex. */
class SmallProgramsTest {
    private static final double INFINITY = Program.INFINITY;
    private static final double TOLERANCE = 1e-5;

    private final Random random = new Random(1);

    @Test
    void agreesFromAColdStart() {
        int infeasible = 0;
        for (int repeat = 0; repeat < 3000; repeat++) {
            infeasible += solveAndCompare(randomProgram()) == LpStatus.INFEASIBLE ? 1 : 0;
        }
        assertThat(infeasible).isBetween(300, 2000);
    }

    @Test
    void agreesWhileRowsAndBoundsChange() {
        for (int repeat = 0; repeat < 600; repeat++) {
            Program program = randomProgram();
            for (int change = 0; change < 8; change++) {
                switch (random.nextInt(4)) {
                    case 0 -> addRandomRow(program);
                    case 1 -> program.drop(row -> random.nextInt(3) == 0);
                    case 2 -> program.solver.solve(-INFINITY, 1, () -> false);
                    default -> {
                        int lower = random.nextInt(3) - 1;
                        program.setBounds(random.nextInt(program.lower.length), lower, lower + random.nextInt(3));
                    }
                }
                if (random.nextInt(4) > 0) {
                    solveAndCompare(program);
                }
            }
        }
    }

    @Test
    void agreesFromAnyStatusesAndWeights() {
        for (int repeat = 0; repeat < 3000; repeat++) {
            Program program = randomProgram();
            double[] weights = random.doubles(program.lower.length + program.rows.size(), -1, 5)
                    .toArray();
            program.solver.startFrom(
                    randomStatuses(program.lower.length),
                    randomStatuses(program.rows.size()),
                    random.nextBoolean() ? weights : null);
            solveAndCompare(program);
        }
    }

    @Test
    void cutsOffExactlyWhenTheOptimumIsBelowTheCutoff() {
        for (int repeat = 0; repeat < 1500; repeat++) {
            Program program = randomProgram();
            double optimum = program.referenceOptimum();
            if (optimum > -INFINITY) {
                double cutoff = optimum + (random.nextBoolean() ? 1 : -1) * (0.001 + random.nextDouble());
                LpStatus status = program.solver.solve(cutoff, Long.MAX_VALUE, () -> false);
                assertThat(status).isEqualTo(optimum < cutoff ? LpStatus.CUTOFF : LpStatus.OPTIMAL);
                assertThat(program.solver.bound().value())
                        .isBetween(optimum - 1e-9, Math.max(cutoff, optimum + TOLERANCE));
            }
        }
    }

    @Test
    void trialsFindTheFixedOptimumAndLeaveNoTrace() {
        for (int repeat = 0; repeat < 1000; repeat++) {
            Program program = randomProgram();
            DualSimplex solver = program.solver;
            program.solve();
            Object[] before = observe(solver);
            int[] columns = {random.nextInt(program.lower.length)};
            double[] fixedAt = {random.nextInt(2)};
            double cutShort = solver.trial(columns, fixedAt, -INFINITY, 1, () -> false);
            double finished = solver.trial(columns, fixedAt, -INFINITY, Long.MAX_VALUE, () -> false);
            assertThat(observe(solver)).isEqualTo(before);
            solveAndCompare(program);

            program.setBounds(columns[0], fixedAt[0], fixedAt[0]);
            double optimum = program.referenceOptimum();
            assertThat(finished).isBetween(optimum - 1e-9, optimum + TOLERANCE);
            assertThat(cutShort).isGreaterThanOrEqualTo(optimum - 1e-9);
        }
    }

    @Test
    void provesOptimaWithHugeAndMixedObjectives() {
        int optimal = 0;
        for (int repeat = 0; repeat < 4000; repeat++) {
            double huge = random.nextBoolean() ? 1e12 : 1e15;
            double share = random.nextDouble(1.3);
            Program program = Program.inUnitBox(random.ints(2 + random.nextInt(12), -3, 4)
                    .mapToDouble(weight -> random.nextDouble() < share ? huge * weight : weight)
                    .toArray());
            random.ints(random.nextInt(10)).forEach(unused -> addRandomRow(program));
            LpStatus status = program.solve();
            assertThat(status).isIn(LpStatus.OPTIMAL, LpStatus.INFEASIBLE);
            if (status == LpStatus.OPTIMAL) {
                program.certifiedOptimum();
                optimal++;
            }
        }
        assertThat(optimal).isGreaterThan(1500);
    }

    private static Object[] observe(DualSimplex solver) {
        return new Object[] {
            solver.values(),
            solver.duals(),
            solver.bound(),
            solver.columnStatus(),
            solver.rowStatus(),
            solver.edgeWeights()
        };
    }

    private static LpStatus solveAndCompare(Program program) {
        LpStatus status = program.solve();
        double optimum = program.referenceOptimum();
        if (optimum == -INFINITY) {
            assertThat(status).isEqualTo(LpStatus.INFEASIBLE);
            assertThat(program.solver.bound().value()).isEqualTo(-INFINITY);
        } else {
            assertThat(status).isEqualTo(LpStatus.OPTIMAL);
            assertThat(program.certifiedOptimum()).isCloseTo(optimum, within(TOLERANCE));
        }
        return status;
    }

    private Program randomProgram() {
        int columns = 1 + random.nextInt(10);
        double[] lower = random.ints(columns, -1, 5)
                .mapToDouble(draw -> Math.min(draw, 0))
                .toArray();
        double[] upper = Arrays.stream(lower)
                .map(bound -> bound + (random.nextInt(8) + 3) / 4)
                .toArray();
        Program program =
                new Program(random.ints(columns, -3, 4).asDoubleStream().toArray(), lower, upper);
        for (int row = random.nextInt(10); row > 0; row--) {
            addRandomRow(program);
        }
        return program;
    }

    /** A row that is tight, or nearly so, at a corner of the box. */
    private void addRandomRow(Program program) {
        double[] coefficients = new double[program.lower.length];
        double side = 0;
        for (int column = 0; column < coefficients.length; column++) {
            coefficients[column] = random.nextBoolean() ? 0 : random.nextInt(5) - 2;
            side += coefficients[column] * (random.nextInt(4) == 0 ? program.upper : program.lower)[column];
        }
        switch (random.nextInt(12)) {
            case 0 -> program.add(coefficients, side, side);
            case 1 -> program.add(coefficients, side - 1, side + 0.5);
            case 2 -> program.add(coefficients, -INFINITY, INFINITY);
            case 3 -> program.add(coefficients, side + 0.5, INFINITY);
            case 4, 5, 6 -> program.add(coefficients, side - random.nextInt(2), INFINITY);
            default -> program.add(coefficients, -INFINITY, side + random.nextInt(2));
        }
    }

    private BasisStatus[] randomStatuses(int count) {
        return random.ints(count, 0, 3).mapToObj(k -> BasisStatus.values()[k]).toArray(BasisStatus[]::new);
    }
}

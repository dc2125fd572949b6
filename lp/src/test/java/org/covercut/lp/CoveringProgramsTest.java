package org.covercut.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Large, degenerate relaxations of covering problems in the plane, each answer checked by its own duals. */
class CoveringProgramsTest {
    private static final double INFINITY = Program.INFINITY;
    private static final int SITES = 120;
    private static final int CUSTOMERS = 700;
    private static final int OPEN_SITES = 10;
    private static final double RADIUS = 0.18;

    private final Random random = new Random(4);
    private final List<BitSet> coverage = new ArrayList<>();

    @Test
    void staysOptimalThroughRoundsOfCutsAndADive() {
        for (double maxWeight : new double[] {1, 100, 1e15}) {
            Program program = covering(maxWeight);
            double previous = solved(program);
            for (int round = 0; round < 10; round++) {
                BasisStatus[] statuses = program.solver.rowStatus();
                program.drop(row -> row > CUSTOMERS / 2 && statuses[row] == BasisStatus.BASIC);
                addViolatedRows(program);
                if (round >= 6) {
                    program.setBounds(mostFractionalSite(program), round % 2, round % 2);
                }
                double value = solved(program);
                assertThat(value).isLessThan(previous);
                previous = value;
            }
            program.drop(row -> row > 0 && random.nextInt(5) == 0);
            assertThat(solved(program)).isGreaterThan(previous);
            assertThat(program.solver.iterations()).isGreaterThan(1000);
        }
    }

    @Test
    void aCopyOfAnOptimalBasisNeedsNoIteration() {
        Program program = afterRounds(3);
        Program copy = copyOf(program);
        copy.solver.startFrom(program.solver.columnStatus(), program.solver.rowStatus(), program.solver.edgeWeights());
        assertThat(solved(copy)).isCloseTo(program.certifiedOptimum(), within(1e-4));
        assertThat(copy.solver.iterations()).isZero();
    }

    @Test
    void aDamagedBasisIsStillBetterThanNone() {
        Program program = afterRounds(5);
        BasisStatus[] columns = program.solver.columnStatus();
        random.ints(10, 0, columns.length).forEach(k -> columns[k] = BasisStatus.values()[random.nextInt(3)]);
        Program warm = copyOf(program);
        warm.solver.startFrom(columns, program.solver.rowStatus(), null);
        Program cold = copyOf(program);
        assertThat(solved(warm)).isCloseTo(solved(cold), within(1e-4));
        assertThat(warm.solver.iterations()).isLessThan(cold.solver.iterations());
    }

    @Test
    void longTrialsAgreeWithSolvesAndKeepTheBasis() {
        Program program = afterRounds(5);
        int site = mostFractionalSite(program);
        for (int side = 0; side <= 1; side++) {
            double bound =
                    program.solver.trial(new int[] {site}, new double[] {side}, -INFINITY, Long.MAX_VALUE, () -> false);
            Program child = copyOf(program);
            child.setBounds(site, side, side);
            assertThat(bound).isCloseTo(solved(child), within(1e-4));
        }
        long iterations = program.solver.iterations();
        solved(program);
        assertThat(program.solver.iterations()).isEqualTo(iterations);
    }

    @Test
    void stopsEarlyWithATrueBoundAndResumes() {
        Program program = afterRounds(4);
        double optimum = program.certifiedOptimum();
        Program copy = copyOf(program);
        DualSimplex solver = copy.solver;
        assertThat(solver.solve(-INFINITY, 100, () -> false)).isEqualTo(LpStatus.STOPPED);
        assertThat(solver.iterations()).isEqualTo(100);
        double early = solver.bound().value();
        assertThat(solver.solve(-INFINITY, Long.MAX_VALUE, () -> solver.iterations() > 200))
                .isEqualTo(LpStatus.STOPPED);
        assertThat(solver.iterations()).isBetween(201L, 210L);
        assertThat(solver.bound().value()).isStrictlyBetween(optimum, early);
        assertThat(SafeBound.of(copy.objective, copy.lower, copy.upper, copy.rows, solver.duals())
                        .value())
                .isEqualTo(solver.bound().value());

        assertThat(solver.solve(optimum + 1, Long.MAX_VALUE, () -> false)).isEqualTo(LpStatus.CUTOFF);
        assertThat(solver.bound().value()).isStrictlyBetween(optimum + 1e-3, optimum + 1);
        assertThat(solved(copy)).isCloseTo(optimum, within(1e-4));
    }

    @Test
    void repeatsItselfExactly() {
        Program program = afterRounds(2);
        Program first = copyOf(program);
        Program second = copyOf(program);
        assertThat(solved(first)).isEqualTo(solved(second));
        assertThat(first.solver.work()).isPositive().isEqualTo(second.solver.work());
    }

    private static double solved(Program program) {
        assertThat(program.solve()).isEqualTo(LpStatus.OPTIMAL);
        return program.certifiedOptimum();
    }

    private static Program copyOf(Program program) {
        Program copy = new Program(program.objective, program.lower.clone(), program.upper.clone());
        copy.rows.addAll(program.rows);
        program.rows.forEach(copy.solver::addRow);
        return copy;
    }

    private static int mostFractionalSite(Program program) {
        double[] point = program.solver.values();
        return IntStream.range(0, SITES)
                .boxed()
                .min(Comparator.comparingDouble(site -> Math.abs(point[site] - 0.5)))
                .orElseThrow();
    }

    private Program afterRounds(int rounds) {
        Program program = covering(1);
        solved(program);
        for (int round = 0; round < rounds; round++) {
            addViolatedRows(program);
            solved(program);
        }
        return program;
    }

    /** The sites are the first columns. Even customers have a positive weight, and odd ones a negative one. */
    private Program covering(double maxWeight) {
        double[] objective = new double[SITES + CUSTOMERS];
        double[] sites = random.doubles(2 * SITES).toArray();
        coverage.clear();
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            objective[SITES + customer] = (1 - 2 * (customer % 2)) * Math.ceil(random.nextDouble(maxWeight));
            double x = random.nextDouble();
            double y = random.nextDouble();
            BitSet near = new BitSet();
            IntStream.range(0, SITES)
                    .filter(site -> Math.hypot(sites[2 * site] - x, sites[2 * site + 1] - y) < RADIUS)
                    .forEach(near::set);
            coverage.add(near);
        }
        Program program = Program.inUnitBox(objective);
        program.add(IntStream.range(0, SITES).mapToDouble(site -> 1).toArray(), OPEN_SITES, OPEN_SITES);
        for (int customer = 0; customer < CUSTOMERS; customer += 2) {
            addAtMostSum(program, SITES + customer, coverage.get(customer));
        }
        return program;
    }

    /** For each customer, the most violated of its rows y_i ≤ x_r or x_j ≤ x_r + y(I_j \ I_r). */
    private void addViolatedRows(Program program) {
        double[] point = program.solver.values();
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            BitSet sites = coverage.get(customer);
            if (customer % 2 == 1) {
                BitSet own = new BitSet();
                own.set(SITES + customer);
                sites.stream()
                        .boxed()
                        .max(Comparator.comparingDouble(site -> point[site]))
                        .filter(site -> point[site] > sum(own, point) + 1e-3)
                        .ifPresent(site -> addAtMostSum(program, site, own));
                continue;
            }
            int column = SITES + customer;
            IntStream.range(0, CUSTOMERS / 2)
                    .mapToObj(half -> twoCustomerTerms(sites, 2 * half + 1))
                    .min(Comparator.comparingDouble(terms -> sum(terms, point)))
                    .filter(terms -> point[column] > sum(terms, point) + 1e-3)
                    .ifPresent(terms -> addAtMostSum(program, column, terms));
        }
    }

    private BitSet twoCustomerTerms(BitSet sites, int other) {
        BitSet terms = (BitSet) sites.clone();
        terms.andNot(coverage.get(other));
        terms.set(SITES + other);
        return terms;
    }

    private static double sum(BitSet columns, double[] point) {
        double sum = 0;
        for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
            sum += point[column];
        }
        return sum;
    }

    private static void addAtMostSum(Program program, int column, BitSet terms) {
        double[] coefficients = new double[SITES + CUSTOMERS];
        terms.stream().forEach(term -> coefficients[term] = -1);
        coefficients[column] = 1;
        program.add(coefficients, -INFINITY, 0);
    }
}

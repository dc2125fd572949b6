package org.covercut.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.model.internal.RowBuilder;
import org.covercut.model.internal.ScaledProblem;
import org.junit.jupiter.api.Test;

class ReductionTest {
    private static final int SEEDS = 4000;

    @Test
    void propagationKeepsEveryPlanThatAgreesWithTheDecisions() {
        int deduced = 0;
        int contradictions = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Case drawn = Case.draw(seed);
            if (drawn.fixings.isContradictory()) {
                assertThat(drawn.plans).as("seed %d", seed).isEmpty();
                contradictions++;
                continue;
            }
            for (int column = 0; column < drawn.model.columnCount(); column++) {
                for (int k = 0; k < drawn.plans.size() && !drawn.fixings.isFree(column); k++) {
                    assertThat(drawn.model.point(drawn.plans.get(k))[column] == 1)
                            .as("seed %d", seed)
                            .isEqualTo(drawn.fixings.isOne(column));
                    deduced++;
                }
            }
        }
        assertThat(deduced).isGreaterThan(SEEDS);
        assertThat(contradictions).isBetween(SEEDS / 20, SEEDS * 3 / 4);
    }

    @Test
    void theReducedModelHasExactlyThosePlansAtTheSameValues() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Case drawn = Case.draw(seed);
            if (drawn.fixings.isContradictory()) {
                continue;
            }
            Merging merging = new Merging(seed % 2 == 0, seed % 3 == 0, seed % 5 < 3);
            Reduction reduction = new Reduction(drawn.model, drawn.fixings, merging, List.of());
            Map<String, Long> expected = new HashMap<>();
            for (int[] plan : drawn.plans) {
                expected.put(Arrays.toString(reduce(plan, reduction)), drawn.model.value(plan));
            }
            Map<String, Long> actual = new HashMap<>();
            for (int[] plan : BruteForce.plans(reduction.model())) {
                actual.put(Arrays.toString(plan), reduction.model().value(plan));
            }
            assertThat(actual).as("seed %d", seed).isEqualTo(expected);
        }
    }

    @Test
    void aCarriedRowHasTheSameSlackAtEveryPlan() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Case drawn = Case.draw(seed);
            if (drawn.fixings.isContradictory()) {
                continue;
            }
            SplittableRandom random = new SplittableRandom(seed);
            RowBuilder builder = new RowBuilder(drawn.model.columnCount());
            for (int column = 0; column < drawn.model.columnCount(); column++) {
                builder.add(column, random.nextInt(3) == 0 ? 2 - 3 * random.nextInt(2) : 0);
            }
            Row row = builder.atMost(random.nextInt(3));
            Reduction reduction = new Reduction(drawn.model, drawn.fixings, Merging.ALL, List.of(row));
            Row carried = reduction.carry(row);
            for (int[] plan : drawn.plans) {
                double violation = row.violation(drawn.model.point(plan));
                if (carried == null) {
                    assertThat(violation).as("seed %d", seed).isNotPositive();
                } else {
                    assertThat(carried.violation(reduction.model().point(reduce(plan, reduction))))
                            .as("seed %d", seed)
                            .isEqualTo(violation);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(SEEDS);
    }

    @Test
    void aRowIsLostWithACustomerThatCancelled() {
        Model model = ScaledProblem.of(Problem.builder()
                        .addSite("a")
                        .addSite("b")
                        .addSite("c")
                        .addCustomer("wanted", 1, 0, 1)
                        .addCustomer("unwanted", -1, 0, 1)
                        .addCustomer("other", 1, 1, 2)
                        .build())
                .model();
        Row link = new RowBuilder(model.columnCount())
                .add(0, 1)
                .add(model.column(1), -1)
                .atMost(0);
        Reduction reduction = new Reduction(model, new Fixings(model), Merging.ALL, List.of());

        assertThat(reduction.model().customerCount()).isEqualTo(1);
        assertThat(reduction.carry(link))
                .as("without its customer, it would close the site")
                .isNull();
    }

    @Test
    void eachKindOfMergingRemovesItsOwnCustomers() {
        Problem problem = Problem.builder()
                .addSite("a")
                .addSite("b")
                .addSite("c")
                .addCustomer("single", 7, 0)
                .addCustomer("wanted", 2, 0, 1)
                .addCustomer("twin", 3, 0, 1)
                .addCustomer("unwanted twin", -1, 0, 1)
                .addCustomer("nobody covers", 4)
                .openExactly(1)
                .build();
        Model model = ScaledProblem.of(problem).model();
        Function<Merging, Model> reduce =
                merging -> new Reduction(model, new Fixings(model), merging, List.of()).model();

        assertThat(reduce.apply(new Merging(false, false, false)).customerCount())
                .isEqualTo(4);
        assertThat(reduce.apply(new Merging(true, false, false)).siteWeight(0)).isEqualTo(7);
        assertThat(reduce.apply(new Merging(true, true, false)).customerCount()).isEqualTo(2);
        assertThat(reduce.apply(Merging.ALL).customerCount()).isEqualTo(1);
        assertThat(reduce.apply(Merging.ALL).weight(0)).isEqualTo(4);
    }

    private static int[] reduce(int[] plan, Reduction reduction) {
        return Arrays.stream(plan)
                .map(reduction::target)
                .filter(site -> site >= 0)
                .toArray();
    }

    /** A random model, a few random decisions, and the plans that agree with them. */
    private record Case(Model model, Fixings fixings, List<int[]> plans) {
        static Case draw(int seed) {
            Model model = RandomProblems.smallModel(seed);
            SplittableRandom random = new SplittableRandom(~seed);
            Fixings fixings = new Fixings(model);
            List<int[]> plans = new ArrayList<>(BruteForce.plans(model));
            for (int left = random.nextInt(3); left > 0 && model.columnCount() > 0; left--) {
                int column = random.nextInt(model.columnCount());
                boolean one = random.nextBoolean();
                fixings = fixings.copy();
                fixings.fix(column, one);
                plans.removeIf(plan -> (model.point(plan)[column] == 1) != one);
            }
            return new Case(model, fixings, plans);
        }
    }
}

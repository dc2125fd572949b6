package org.covercut.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.covercut.model.internal.Model;
import org.junit.jupiter.api.Test;

class BruteForceTest {
    @Test
    void findsThePapersOptima() {
        assertThat(BruteForce.optimum(PaperExamples.unboundedGap(10)).orElseThrow())
                .isEqualByComparingTo("0.1");
        assertThat(BruteForce.optimum(PaperExamples.dominance()).orElseThrow()).isZero();
        assertThat(BruteForce.optimum(PaperExamples.twoCustomer()).orElseThrow())
                .isZero();
    }

    @Test
    void agreesWithTheEvaluationOfEveryPlan() {
        int infeasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.small(seed);
            Optional<BigDecimal> best = everySet(problem.siteCount())
                    .map(sites -> Plan.of(problem, sites))
                    .filter(Plan::isFeasible)
                    .map(Plan::objective)
                    .max(Comparator.naturalOrder());
            assertThat(BruteForce.optimum(problem).map(BigDecimal::stripTrailingZeros))
                    .as("seed %d", seed)
                    .isEqualTo(best.map(BigDecimal::stripTrailingZeros));
            infeasible += best.isEmpty() ? 1 : 0;
        }
        assertThat(infeasible).isBetween(10, 90);
    }

    @Test
    void listsExactlyThePlansThatAModelAllows() {
        for (int seed = 0; seed < 300; seed++) {
            Model model = RandomProblems.smallModel(seed);
            List<int[]> allowed = everySet(model.siteCount())
                    .filter(sites -> model.rules().allow(sites) && coversWhatItMust(model, sites))
                    .toList();
            assertThat(BruteForce.plans(model).stream().map(Arrays::toString).sorted())
                    .isEqualTo(allowed.stream().map(Arrays::toString).sorted().toList());
            assertThat(BruteForce.optimum(model))
                    .isEqualTo(allowed.stream().mapToLong(model::value).max());
        }
    }

    private static boolean coversWhatItMust(Model model, int[] sites) {
        double[] point = model.point(sites);
        return IntStream.range(0, model.customerCount())
                .filter(model::mustCover)
                .allMatch(customer -> point[model.column(customer)] == 1);
    }

    private static Stream<int[]> everySet(int sites) {
        return LongStream.range(0, 1L << sites)
                .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray());
    }
}

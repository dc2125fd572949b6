package org.covercut.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.model.internal.ScaledProblem;
import org.covercut.model.internal.SiteRules;
import org.junit.jupiter.api.Test;

/** That each reduction does all that it claims. The other tests show that none does more. */
class StrengthTest {
    @Test
    void propagationLeavesNothingThatFollowsFromOneRule() {
        for (int seed = 0; seed < 3000; seed++) {
            Model model = RandomProblems.smallModel(seed);
            Fixings fixings = new Fixings(model);
            Random random = new Random(seed);
            for (int step = 0; step < 3 && !fixings.isContradictory() && model.columnCount() > 0; step++) {
                assertClosed(model, fixings, seed);
                fixings.fix(random.nextInt(model.columnCount()), random.nextBoolean());
            }
        }
    }

    @Test
    void aReducedModelIsWellFormedAndKnowsItsOrigins() {
        for (int seed = 0; seed < 1000; seed++) {
            Model source = RandomProblems.smallModel(seed);
            Fixings fixings = new Fixings(source);
            assertWellFormed(Renumbering.of(source).model());
            if (!fixings.isContradictory()) {
                Reduction reduction = new Reduction(source, fixings, Merging.ALL, List.of());
                Model model = reduction.model();
                assertWellFormed(model);
                assertThat(IntStream.range(0, model.customerCount()))
                        .allMatch(customer -> model.weight(customer) != 0 || model.mustCover(customer));
                assertThat(reduction.origins())
                        .isEqualTo(IntStream.range(0, model.columnCount())
                                .map(column -> IntStream.range(0, source.columnCount())
                                        .filter(old -> reduction.target(old) == column)
                                        .findFirst()
                                        .orElse(-1))
                                .toArray());
            }
        }
    }

    @Test
    void renumberingPutsNeighboursTogether() {
        Problem.Builder chain = sites(6).addCustomer("a", 1, 0, 5)
                .addCustomer("b", 1, 1, 3)
                .addCustomer("c", 1, 5, 3)
                .addCustomer("d", 1, 1, 4);
        assertThat(Renumbering.of(model(chain)).origins()).containsExactly(0, 5, 3, 1, 4, 2, 6, 8, 7, 9);
    }

    @Test
    void aSiteThatSharesItsBurdensIsStillDominated() {
        Model model = model(sites(4).addCustomer("both", 1, 0, 1)
                .addCustomer("more", 1, 1)
                .addCustomer("against", -1, 0, 1)
                .addCustomer("far", 1, 2)
                .addCustomer("farther", 1, 3)
                .addCustomer("nobody", 0, 0)
                .keepApart(0, 2)
                .keepApart(1, 2)
                .openAtMost(3));
        assertThat(IntStream.range(0, 4).filter(SiteDomination.of(model, site -> false, () -> false)::isZero))
                .containsExactly(0);
        assertThat(SiteDomination.of(model, site -> false, () -> true).freeSiteCount())
                .isEqualTo(4);
    }

    @Test
    void theAggregatedFormHasOneRowForAnUnwantedCustomer() {
        assertThat(Formulation.rows(model(sites(3).addCustomer("r", -1, 0, 1, 2).openExactly(2)), false, false, true))
                .map(Row::toString)
                .containsExactly("[1, 1, 1, -2] · [0, 1, 2, 3] ≤ 0");
    }

    @Test
    void theBudgetBoundsTheCountByTheCheapestFreeSites() {
        Problem.Builder builder = Problem.builder().budget(9);
        IntStream.range(0, 5).forEach(site -> builder.addSite("s" + site, 2 + site));
        Fixings fixings = new Fixings(model(builder));
        assertThat(fixings.mostOpen()).isEqualTo(3);
        fixings.fix(0, false);
        assertThat(fixings.mostOpen()).isEqualTo(2);
    }

    /** No customer narrows down the candidates here, so each site would be held against all the others. */
    @Test
    void dominationGivesUpLongListsBeforeItTurnsQuadratic() {
        int count = 200_000;
        long[] weights = LongStream.range(0, count).map(site -> count - site).toArray();
        SiteRules rules = new SiteRules(60_000, 60_000, new long[count], SiteRules.NO_BUDGET, new int[count][0]);
        Model model = new Model(new int[0][], new long[0], new boolean[0], weights, 0, rules);
        // A complete search would close all but the best 60,000.
        assertThat(SiteDomination.of(model, site -> false, () -> false).freeSiteCount())
                .isGreaterThan(199_000);
    }

    private static void assertClosed(Model model, Fixings fixings, int seed) {
        int[] open =
                IntStream.range(0, model.siteCount()).filter(fixings::isOne).toArray();
        int[] free =
                IntStream.range(0, model.siteCount()).filter(fixings::isFree).toArray();
        long spent = Arrays.stream(open)
                .mapToLong(site -> model.rules().costs()[site])
                .sum();
        assertThat(fixings.openSites()).isEqualTo(open);
        assertThat(Arrays.stream(free))
                .as("seed %d", seed)
                .allMatch(site -> model.rules().costs()[site] <= model.rules().budget() - spent
                        && open.length < model.rules().maxOpen()
                        && open.length + free.length > model.rules().minOpen());
        for (int customer = 0; customer < model.customerCount(); customer++) {
            int[] left = Arrays.stream(model.sitesOf(customer))
                    .filter(site -> !fixings.isZero(site))
                    .toArray();
            assertThat(fixings.isOne(model.column(customer)) && left.length == 1 && fixings.isFree(left[0]))
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    private static void assertWellFormed(Model model) {
        IntStream.range(0, model.customerCount())
                .forEach(customer -> assertThat(model.sitesOf(customer)).isSorted());
        for (int site = 0; site < model.siteCount(); site++) {
            assertThat(model.rules().conflicts()[site]).isSorted();
            for (int other : model.rules().conflicts()[site]) {
                assertThat(model.rules().conflicts()[other]).contains(site);
            }
        }
    }

    private static Model model(Problem.Builder builder) {
        return ScaledProblem.of(builder.build()).model();
    }

    private static Problem.Builder sites(int count) {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, count).forEach(site -> builder.addSite("s" + site));
        return builder;
    }
}

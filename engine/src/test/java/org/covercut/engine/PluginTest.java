package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.covercut.engine.plugin.Heuristic;
import org.covercut.engine.plugin.Inequality;
import org.covercut.engine.plugin.PluginException;
import org.covercut.engine.plugin.Separator;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;

class PluginTest {
    private static final Problem PROBLEM = RandomProblems.plane(2, 22, 120, 4, 8, 0.5, false);
    private static final Optional<BigDecimal> OPTIMUM = BruteForce.optimum(PROBLEM);
    private static final Options WEAK =
            Options.defaults().withThreads(1).withPreset(Preset.PLAIN).without(Technique.HEURISTICS);

    /** Two-customer rows x_j ≤ x_r + y(I_j \ I_r); without the sites' term they are invalid. */
    private static Separator pairs(boolean valid) {
        return node -> {
            List<Inequality> rows = new ArrayList<>();
            for (int wanted = node.siteCount(); wanted < node.variableCount(); wanted++) {
                for (int other = node.siteCount(); other < node.variableCount() && node.weight(wanted) > 0; other++) {
                    if (node.weight(other) < 0 && node.value(wanted) > node.value(other) + 0.3) {
                        int[] shared = node.sitesCovering(other);
                        Map<Integer, Integer> terms = new HashMap<>(Map.of(wanted, 1, other, -1));
                        Arrays.stream(node.sitesCovering(wanted))
                                .filter(site -> valid && Arrays.binarySearch(shared, site) < 0)
                                .forEach(site -> terms.put(site, -1));
                        rows.add(new Inequality(terms, 0));
                    }
                }
            }
            return rows;
        };
    }

    @Test
    void aLambdaBranchesOnWhatItSeesAndGetsARow() {
        Options options = WEAK.with(Technique.P4).with(Technique.RESTARTS).withBranching("last", node -> {
            int[] candidates = node.candidates();
            int site = node.siteCandidates()[0];
            assertThat(PROBLEM.siteIds()).contains(node.siteId(site));
            assertThat(node.customersOf(site))
                    .satisfies(customers -> Arrays.stream(customers)
                            .forEach(customer ->
                                    assertThat(node.sitesCovering(customer)).contains(site)));
            assertThat(node.bound()).isGreaterThan(node.bestValue().orElse(Double.NEGATIVE_INFINITY));
            int before = node.observations(site);
            assertThat(node.trial(site).up()).isNotNegative();
            assertThat(node.observations(site)).isEqualTo(before + 1);
            return candidates[candidates.length - 1];
        });
        assertThat(solve(options, "branching: last").found()).isPositive();
    }

    @Test
    void pseudocostsLearnFromChildrenWithoutTrials() {
        AtomicInteger most = new AtomicInteger();
        solve(
                WEAK.withBranching("blind", node -> {
                    IntStream.range(0, node.siteCount())
                            .forEach(site -> most.accumulateAndGet(node.observations(site), Math::max));
                    return node.siteCandidates()[0];
                }),
                "branching: blind");
        assertThat(most).hasPositiveValue();
    }

    @Test
    void aChosenRuleIsNotBypassed() {
        assertThat(Solver.solve(PROBLEM).statistics().techniques())
                .map(Statistics.Effort::name)
                .contains("enumeration");
        assertThat(Solver.solve(PROBLEM, Options.defaults().withBranching("strong"))
                        .statistics()
                        .techniques())
                .map(Statistics.Effort::name)
                .doesNotContain("enumeration");
    }

    @Test
    void theTreeIsWholeAndFollowsTheNodeSelection() {
        List<TreeNode> nodes = new ArrayList<>();
        solve(WEAK.withNodeSelection("breadth-first").withTreeListener(nodes::add), "node selection: breadth-first");
        assertThat(nodes.stream()
                        .filter(node -> node.fate() == TreeNode.Fate.BRANCHED)
                        .map(TreeNode::depth)
                        .toList())
                .isSorted()
                .hasSizeGreaterThan(3);
        assertWhole(nodes);
        nodes.clear();
        Solver.solve(PROBLEM, WEAK.withNodeLimit(3).withThreads(2).withTreeListener(nodes::add));
        assertThat(nodes).map(TreeNode::fate).contains(TreeNode.Fate.OPEN);
        assertWhole(nodes);
    }

    @Test
    void aSeparatorTightensTheBoundAndPassesTheCheck() {
        Options options = WEAK.withSeparator("pairs", pairs(true));
        assertThat(solve(options, "separator: pairs").found()).isPositive();
        assertThat(solve(options.withRowCheck(bestPlan()), "row check").found()).isPositive();
        assertThat(Solver.relax(PROBLEM, options).bound().orElseThrow())
                .isLessThan(Solver.relax(PROBLEM, WEAK).bound().orElseThrow() - 1);
    }

    @Test
    void theCheckCatchesAnInvalidRowAndNoBuiltInOne() {
        assertThatThrownBy(() -> Solver.solve(
                        PROBLEM, WEAK.withSeparator("hasty", pairs(false)).withRowCheck(bestPlan())))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("the separator hasty cut off the known plan");
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = RandomProblems.plane(seed, 60, 300, 8, 6, 0.3 + 0.06 * seed, false);
            Result best = Solver.solve(problem);
            Answers.assertProven(
                    Solver.solve(
                            problem,
                            Options.defaults()
                                    .withRowCheck(best.plan().orElseThrow().siteIds())),
                    best.objective(),
                    seed);
        }
    }

    @Test
    void aCertificateAdmitsAValidSeparatorAndCatchesAnInvalidOne() {
        Certificates valid = new Certificates();
        valid.assertProves(Solver.solve(PROBLEM, valid.askedBy(WEAK.withSeparator("pairs", pairs(true)))), "pairs");
        Certificates invalid = new Certificates();
        Solver.solve(PROBLEM, invalid.askedBy(WEAK.withSeparator("hasty", pairs(false))));
        assertThatThrownBy(() -> Certificates.verify(invalid.text())).hasMessageContaining("(row): no rule shows");
    }

    @Test
    void aHeuristicsPlansAreCheckedAndTaken() {
        List<String> best = bestPlan();
        Heuristic oracle = node -> List.of(
                IntStream.range(0, node.siteCount()).toArray(),
                IntStream.range(0, node.siteCount())
                        .filter(site -> best.contains(node.siteId(site)))
                        .toArray());
        assertThat(Solver.solve(PROBLEM, WEAK.withHeuristic("oracle", oracle).withNodeLimit(1))
                        .objective())
                .isEqualTo(OPTIMUM);
        assertThat(Solver.solve(PROBLEM, WEAK.withHeuristic("oracle", oracle).withMethod(Method.HEURISTIC))
                        .objective())
                .isEqualTo(OPTIMUM);
    }

    @Test
    void aPluginThatFailsIsNamed() {
        Map<String, Options> faults = Map.of(
                "the branching rule clumsy threw java.lang.ArithmeticException",
                        WEAK.withThreads(2).withBranching("clumsy", node -> 1 / (node.depth() - node.depth())),
                "the branching rule stuck chose site s0, which is fixed at", WEAK.withBranching("stuck", node -> 0),
                "the branching rule wild named the variable -1", WEAK.withBranching("wild", node -> -1),
                "the node selection vague gave the priority NaN", WEAK.withNodeSelection("vague", node -> Double.NaN),
                "the separator far named the variable 999",
                        WEAK.withSeparator("far", node -> List.of(new Inequality(Map.of(999, 1), 0))),
                "the heuristic mute threw java.lang.NullPointerException", WEAK.withHeuristic("mute", node -> null));
        faults.forEach((message, options) -> assertThatThrownBy(() -> Solver.solve(PROBLEM, options))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith(message));
        assertThatThrownBy(() -> WEAK.withBranching("nobody"))
                .hasMessageContaining("no branching rule is named nobody; there are customers, reliability");
    }

    private static void assertWhole(List<TreeNode> nodes) {
        assertThat(nodes)
                .map(TreeNode::number)
                .containsExactlyInAnyOrderElementsOf(
                        LongStream.rangeClosed(1, nodes.size()).boxed().toList());
        for (TreeNode node : nodes) {
            assertThat(nodes.stream().filter(child -> child.parent() == node.number()))
                    .hasSize(node.fate() == TreeNode.Fate.BRANCHED ? 2 : 0);
        }
    }

    private static List<String> bestPlan() {
        return Solver.solve(PROBLEM).plan().orElseThrow().siteIds();
    }

    private static Statistics.Effort solve(Options options, String row) {
        Result result = Solver.solve(PROBLEM, options);
        Answers.assertProven(result, OPTIMUM, row);
        return result.statistics().techniques().stream()
                .filter(effort -> effort.name().equals(row))
                .findAny()
                .orElseThrow();
    }
}

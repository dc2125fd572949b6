package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.engine.plugin.BranchingView;
import org.covercut.engine.plugin.Decision;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;

/** What a branching rule can see and ask for. */
class BranchingViewTest {
    private static final Problem PROBLEM = RandomProblems.plane(2, 22, 120, 4, 8, 0.5, false);
    private static final Optional<BigDecimal> OPTIMUM = BruteForce.optimum(PROBLEM);
    private static final Options WEAK =
            Options.defaults().withThreads(1).withPreset(Preset.PLAIN).without(Technique.HEURISTICS);

    @Test
    void aRuleThatAsksGetsAVertexWithItsDuals() {
        AtomicInteger calls = new AtomicInteger();
        BranchingRule exact = new BranchingRule() {
            @Override
            public int choose(BranchingView node) {
                calls.incrementAndGet();
                assertThat(node.hasExactValues()).isTrue();
                for (int variable : node.candidates()) {
                    assertThat(node.reducedCost(variable))
                            .as("a fractional variable is basic")
                            .isCloseTo(0, within(1e-4));
                }
                // In the plain model, each row is about one customer.
                for (int customer = node.siteCount(); customer < node.variableCount(); customer++) {
                    assertThat(node.multiplier(customer) + node.reducedCost(customer))
                            .isCloseTo(node.weight(customer), within(1e-4));
                }
                return node.candidates()[0];
            }

            @Override
            public boolean needsExactValues() {
                return true;
            }
        };
        Answers.assertProven(
                Solver.solve(PROBLEM, WEAK.with(Technique.FIRST_ORDER).withBranching("exact", exact)),
                OPTIMUM,
                "exact");
        assertThat(calls).hasPositiveValue();

        List<Boolean> exactness = new ArrayList<>();
        Solver.solve(PROBLEM, WEAK.with(Technique.FIRST_ORDER).withNodeLimit(1).withBranching("any", node -> {
            exactness.add(node.hasExactValues());
            return node.candidates()[0];
        }));
        assertThat(exactness).containsExactly(false);
    }

    @Test
    void aRuleKnowsTheDecisionsAboveItsNodeAndHearsOfEachChild() {
        Map<Long, List<Decision>> paths = new HashMap<>(Map.of(1L, List.of()));
        Map<Long, Double> bounds = new HashMap<>();
        Map<Long, List<Decision>> seen = new HashMap<>();
        BranchingRule rule = new BranchingRule() {
            @Override
            public int choose(BranchingView node) {
                seen.put(node.number(), node.decisions());
                bounds.put(node.number(), node.bound());
                assertThat(node.decisions()).hasSize(node.depth());
                assertThat(node.parent() == 0 || seen.containsKey(node.parent()))
                        .isTrue();
                for (int customer = node.siteCount(); customer < node.variableCount(); customer++) {
                    int[] own = PROBLEM.sitesCovering(PROBLEM.customerIds().indexOf(node.customerId(customer)));
                    assertThat(Arrays.stream(own).mapToObj(PROBLEM.siteIds()::get))
                            .containsAll(Arrays.stream(node.sitesCovering(customer))
                                    .mapToObj(node::siteId)
                                    .toList());
                }
                int[] candidates = node.candidates();
                return candidates[node.depth() % 2 == 0 ? 0 : candidates.length - 1];
            }

            @Override
            public void childBounded(Child child) {
                List<Decision> path = Stream.concat(paths.get(child.parent()).stream(), Stream.of(child.decision()))
                        .toList();
                assertThat(paths.put(child.number(), path)).isNull();
                assertThat(child.parentBound()).isEqualTo(bounds.get(child.parent()));
                assertThat(child.bound().stream().boxed().findAny())
                        .isEqualTo(Optional.ofNullable(bounds.get(child.number())));
            }
        };
        Options options = WEAK.with(Technique.P4).with(Technique.AGGREGATION).with(Technique.RESTARTS);
        Answers.assertProven(Solver.solve(PROBLEM, options.withBranching("mine", rule)), OPTIMUM, "mine");
        assertThat(paths).hasSize(2 * seen.size() + 1).containsAllEntriesOf(seen);
        assertThat(paths.values().stream().flatMap(List::stream).map(Decision::isCustomer))
                .contains(true, false);
    }

    @Test
    void aLimitedTrialGivesItsFixingsAndProvesOnlyWhatIsTrue() {
        AtomicInteger[] empties = {new AtomicInteger(), new AtomicInteger()};
        for (int seed = 0; seed < 24; seed++) {
            Problem problem = RandomProblems.plane(seed, 18, 120, 4, 8, 0.15, false);
            Map<Long, BigDecimal> plans = BruteForce.objectives(problem);
            BigDecimal cutoff = Collections.max(plans.values());
            Options options = seed % 2 == 0 ? WEAK : WEAK.with(Technique.FIRST_ORDER);
            AtomicInteger empty = empties[seed % 2];
            Solver.solve(problem, options.withCutoff(cutoff).withNodeLimit(1).withBranching("trying", node -> {
                for (int site = 0; site < node.siteCount(); site++) {
                    if (node.isFree(site)) {
                        BranchingView.Side opened = node.trial(site, 0).up();
                        assertThat(opened.fixings()).containsEntry(site, 1);
                        Arrays.stream(node.customersOf(site))
                                .filter(node::isFree)
                                .forEach(
                                        customer -> assertThat(opened.fixings()).containsEntry(customer, 1));
                        assertThat(opened.fall()).isZero();
                        int number = problem.siteNumber(node.siteId(site)).orElseThrow();
                        if (node.trial(site, 500).up().isEmpty()) {
                            empty.incrementAndGet();
                            assertThat(plans.entrySet())
                                    .noneMatch(plan -> (plan.getKey() >> number & 1) == 1
                                            && plan.getValue().compareTo(cutoff) >= 0
                                            && plan.getValue().doubleValue()
                                                    > node.bestValue().orElse(Double.NEGATIVE_INFINITY));
                        }
                    }
                }
                return node.candidates()[0];
            }));
        }
        assertThat(empties).allMatch(count -> count.get() > 0);
    }

    @Test
    void branchingOnAnyGroupsKeepsTheOptimumAndIsCertified() {
        AtomicInteger groups = new AtomicInteger();
        for (int seed = 0; seed < 240; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem =
                    seed % 4 == 0 ? RandomProblems.plane(seed, 14, 60, 3, 8, 0.4, false) : RandomProblems.small(seed);
            Options options = (seed % 2 == 0 ? WEAK : AnyOptions.options(random))
                    .withThreads(1)
                    .withBranching("groups", node -> {
                        int[] sites = random.ints(random.nextInt(6), 0, node.siteCount())
                                .toArray();
                        OptionalInt group = node.group(sites, (int) Arrays.stream(sites)
                                .distinct()
                                .mapToDouble(node::value)
                                .sum());
                        group.ifPresent(choice -> {
                            assertThat(node.trial(choice, random.nextInt(30))
                                            .down()
                                            .fall())
                                    .isNotNegative();
                            groups.incrementAndGet();
                        });
                        return group.orElse(node.candidates()[0]);
                    });
            Answers.assertProven(Solver.solve(problem, options), BruteForce.optimum(problem), seed);
            Certificates certificate = new Certificates();
            certificate.assertProves(Solver.solve(problem, certificate.askedBy(options)), seed);
        }
        assertThat(groups).hasValueGreaterThan(200);
    }

    @Test
    void aGroupThatIsDecidedIsNoChoice() {
        List<String> decisions = new ArrayList<>();
        Options options = WEAK.withTreeListener(node -> decisions.add(node.decision()))
                .withBranching(
                        "stubborn",
                        node -> node.group(new int[] {0, 1, 2, 3, 4}, 1).orElse(node.candidates()[0]));
        Answers.assertProven(Solver.solve(PROBLEM, options), OPTIMUM, "stubborn");
        assertThat(decisions.stream().filter(words -> words.startsWith("open at")))
                .containsExactlyInAnyOrder(
                        "open at most 1 of sites s0, s1, s2 and 2 more",
                        "open at least 2 of sites s0, s1, s2 and 2 more");
    }
}

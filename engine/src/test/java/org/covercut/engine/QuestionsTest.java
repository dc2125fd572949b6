package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.checker.Checker;
import org.covercut.engine.internal.Export;
import org.covercut.engine.internal.question.Alternatives;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Band;
import org.covercut.model.Contribution;
import org.covercut.model.DistanceSource;
import org.covercut.model.DistanceTable;
import org.covercut.model.Location;
import org.covercut.model.Plan;
import org.covercut.model.Points;
import org.covercut.model.Problem;
import org.covercut.model.internal.Program;
import org.junit.jupiter.api.Test;

/** Random mixes of all questions and constraints against brute force. {@code -Dsoak=50000} tries that many. */
class QuestionsTest {
    private static final int MIXES = Integer.getInteger("soak", 1200);
    private static final int PLANS = 3;
    private static final Comparator<Outcome> BEST_FIRST =
            Comparator.comparingInt(Outcome::value).thenComparing(Outcome::objective, Comparator.reverseOrder());

    /** A set of sites, at the least value of the quantity with which it serves. */
    private record Outcome(int open, int value, BigDecimal objective) {}

    @Test
    void anyMixUnderAnyOptionsGivesTheBestAnswersInTurn() {
        int feasible = 0;
        for (int seed = 0; seed < MIXES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Mix mix = new Mix(random);
            int differBy = random.nextInt(1, 3);
            Iterator<Answer> answers = Alternatives.of(
                            mix.question, PLANS, differBy, AnyOptions.options(random), AnyOptions.environment(random))
                    .iterator();
            List<Outcome> left = mix.outcomes();
            if (left.isEmpty()) {
                Answers.assertProven(answers.next().result(), Optional.empty(), seed);
            }
            feasible += left.isEmpty() ? 0 : 1;
            for (int plan = 0; plan < PLANS && !left.isEmpty(); plan++) {
                Answer answer = answers.next();
                Outcome best = left.get(0);
                Answers.assertProven(answer.result(), Optional.of(best.objective()), seed);
                int open = bits(answer);
                assertThat(left)
                        .as("seed %d", seed)
                        .anyMatch(outcome -> outcome.open() == open && BEST_FIRST.compare(outcome, best) == 0);
                assertThat(answer.minimum().stream().flatMap(least -> Stream.of(least.value(), least.bound())))
                        .as("seed %d", seed)
                        .allMatch(value -> value.orElseThrow().doubleValue() == best.value());
                left = left.stream()
                        .filter(outcome -> Integer.bitCount(open & ~outcome.open()) >= differBy)
                        .toList();
            }
            assertThat(answers).as("seed %d", seed).isExhausted();
        }
        assertThat(feasible).isBetween(MIXES / 3, MIXES * 9 / 10);
    }

    @Test
    void aStopOrTheHeuristicMethodLeavesAPlanThatServesAndATrueBound() {
        int unproven = 0;
        for (int seed = 0; seed < MIXES / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Mix mix = new Mix(random);
            Options options = switch (seed % 20) {
                case 0 -> Options.defaults().withMethod(Method.HEURISTIC).withHeuristic("covercut");
                case 1, 2, 3 -> AnyOptions.options(random).withNodeLimit(random.nextInt(3));
                case 4, 5 -> AnyOptions.options(random).withGap(0.5);
                default ->
                    Options.defaults()
                            .withThreads(1)
                            .withTimeLimit(Duration.ofNanos(random.nextInt(1 << random.nextInt(10))));
            };
            AtomicLong ticks = new AtomicLong();
            Environment ticking = new Environment(
                    ticks::incrementAndGet, Long.MAX_VALUE, (solver, objective) -> solver, Tuning.defaults());
            Answer answer =
                    Alternatives.of(mix.question, 1, 1, options, ticking).get(0);
            List<Outcome> all = mix.outcomes();
            Status status = answer.result().status();
            if (status == Status.INFEASIBLE || status == Status.OPTIMAL) {
                Answers.assertProven(answer.result(), all.stream().findFirst().map(Outcome::objective), seed);
                continue;
            }
            unproven++;
            double value = answer.minimum()
                    .flatMap(Minimum::value)
                    .orElse(BigDecimal.ZERO)
                    .doubleValue();
            if (answer.result().plan().isPresent()) {
                assertThat(answer.result().plan().get().violations()).isEmpty();
                assertThat(all)
                        .as("seed %d", seed)
                        .anyMatch(outcome -> outcome.open() == bits(answer) && outcome.value() <= value);
                assertThat(all)
                        .as("seed %d", seed)
                        .noneMatch(outcome -> outcome.value() <= value
                                && outcome.objective()
                                                .compareTo(
                                                        answer.result().bound().orElseThrow())
                                        > 0);
            }
            double bound = answer.minimum()
                    .flatMap(Minimum::bound)
                    .orElse(BigDecimal.ZERO)
                    .doubleValue();
            assertThat(all).as("seed %d", seed).allMatch(outcome -> outcome.value() >= bound);
        }
        assertThat(unproven).isGreaterThan(MIXES / 20);
    }

    @Test
    void aCertificateProvesTheBestPlanAndThatOneStepLessMissesTheTargetAtAnyStop() {
        int refutations = 0;
        for (int seed = 0; seed < MIXES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Mix mix = new Mix(random);
            Certificates certificate = new Certificates();
            Options options = certificate.askedBy(AnyOptions.options(random));
            options = seed % 4 == 0
                    ? options.withTimeLimit(Duration.ofNanos(random.nextInt(1 << random.nextInt(10))))
                    : options;
            Environment ticking = new Environment(
                    new AtomicLong()::incrementAndGet,
                    Long.MAX_VALUE,
                    (solver, objective) -> solver,
                    Tuning.random(random));
            Answer answer = Alternatives.of(mix.question, 1 + seed % 2, 1, options, ticking)
                    .get(0);
            List<Checker.Claim> claims = certificate.verified("seed " + seed);
            Checker.Claim last = claims.get(claims.size() - 1);
            Optional<BigDecimal> bound = answer.minimum().flatMap(Minimum::bound);
            if (mix.quantity == null || bound.isPresent()) {
                Certificates.assertProves(claims.get(0), answer.result(), seed);
            }
            if (mix.quantity != null
                    && bound.filter(least -> least.signum() == 0).isEmpty()) {
                refutations++;
                assertThat(last.kind()).as("seed %d", seed).isEqualTo("misses");
                assertThat(last.value()).isEqualByComparingTo(mix.target);
                double most = last.most().doubleValue() - (mix.quantity == Quantity.SITES ? mix.town.existing : 0);
                assertThat(mix.outcomes()).as("seed %d", seed).allMatch(outcome -> outcome.value() > most);
                // Every whole value under the bound is ruled out, but for costs that no plan has.
                double least = bound.map(BigDecimal::doubleValue).orElse(0.0);
                double step = mix.quantity == Quantity.COST
                        ? last.problem().costUnit().doubleValue()
                        : 1;
                assertThat(Math.floor(most) + step).as("seed %d", seed).isGreaterThanOrEqualTo(least);
            }
        }
        assertThat(refutations).isGreaterThan(MIXES / 3);
    }

    @Test
    void eachContributionIsTheBestSwapThatTheConstraintsAllow() {
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = RandomProblems.small(seed);
            Map<Long, BigDecimal> plans = BruteForce.objectives(problem);
            for (long open : plans.keySet().stream().sorted().limit(3).toList()) {
                Plan plan = Plan.of(
                        problem, BitSet.valueOf(new long[] {open}).stream().toArray());
                for (Contribution each : Contribution.of(problem, plan)) {
                    long rest = open ^ 1L << each.site();
                    assertThat(plan.objective().subtract(each.loss()))
                            .isEqualByComparingTo(Plan.of(
                                            problem,
                                            BitSet.valueOf(new long[] {rest}).stream()
                                                    .toArray())
                                    .objective());
                    Optional<BigDecimal> best = IntStream.range(0, problem.siteCount())
                            .filter(site -> (open >> site & 1) == 0)
                            .mapToObj(site -> plans.get(rest | 1L << site))
                            .filter(Objects::nonNull)
                            .max(Comparator.naturalOrder());
                    assertThat(each.replacement()
                                    .map(other ->
                                            plan.objective().add(other.change()).stripTrailingZeros()))
                            .as("seed %d", seed)
                            .isEqualTo(best.map(BigDecimal::stripTrailingZeros));
                    assertThat(each.replacement()
                                    .map(other ->
                                            plans.get(rest | 1L << other.site()).stripTrailingZeros()))
                            .isEqualTo(best.map(BigDecimal::stripTrailingZeros));
                }
            }
        }
    }

    @Test
    void theExportedProgramHasTheLeastCostAsItsOptimum() {
        int checked = 0;
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Mix mix = new Mix(random);
            if (mix.quantity == Quantity.COST) {
                Optional<Program> program =
                        Export.of(mix.question, AnyOptions.options(random).withMethod(Method.BRANCH_AND_CUT), false);
                Optional<Integer> least =
                        program.flatMap(QuestionsTest::optimumOf).map(value -> -value.intValueExact());
                assertThat(least)
                        .as("seed %d", seed)
                        .isEqualTo(mix.outcomes().stream().findFirst().map(Outcome::value));
                checked += least.isPresent() ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    @Test
    void namesOnlyTheLimitsThatConflict() {
        Problem.Builder builder = Problem.builder().openExactly(3).budget(100);
        IntStream.range(0, 12).forEach(site -> builder.addSite("s" + site));
        IntStream.range(0, 6)
                .forEach(group ->
                        builder.limitGroup("group " + group, group % 3 == 1 ? 2 : 0, 2, 2 * group, 2 * group + 1));
        assertThat(Solver.solve(builder.build()).reason())
                .contains("these cannot hold together: exactly 3 sites; exactly 2 of group 1; exactly 2 of group 4");
    }

    @Test
    void findsAnIrrationalRadiusInThePlaneAndOnTheGlobe() {
        Points plane = new Points()
                .addSite("a", Location.xy(0, 0))
                .addSite("b", Location.xy(0.9, 0))
                .addCustomer("near", Location.xy(0.3, 0.4), 1)
                .addCustomer("far", Location.xy(1, 1), 1);
        assertThat(leastRadius(plane, Target.share(0.5))).isEqualTo(0.5);
        assertThat(leastRadius(plane, Target.all())).isCloseTo(Math.sqrt(1.01), within(1e-15));
        Points globe = new Points()
                .addSite("a", Location.latLon(0, 0))
                .addSite("b", Location.latLon(0, 3))
                .addCustomer("west", Location.latLon(0, -1), 1)
                .addCustomer("east", Location.latLon(0, 2), 1);
        assertThat(leastRadius(globe, Target.all())).isCloseTo(6_371_000 * Math.toRadians(2), within(1e-6));
        assertThatThrownBy(() -> leastRadius(plane.addCustomer("school", Location.xy(5, 5), -1), Target.all()))
                .hasMessageContaining("negative weights");
    }

    @Test
    void aSourceThatGivesUpLosesNoPlan() {
        DistanceTable table = new DistanceTable().addSite("a").addSite("b").addCustomer("c", 1, Map.of("a", 5, "b", 7));
        for (Status status : List.of(Status.INTERRUPTED, Status.MEMORY_LIMIT)) {
            AtomicBoolean hasPlan = new AtomicBoolean();
            Question question = Question.leastRadius(
                    new DistanceSource() {
                        @Override
                        public Problem.Builder coverWithin(double radius) {
                            return table.coverWithin(radius);
                        }

                        @Override
                        public double longestWithin(double radius) {
                            if (hasPlan.get() && status == Status.MEMORY_LIMIT) {
                                throw new OutOfMemoryError();
                            } else if (hasPlan.get()) {
                                Thread.currentThread().interrupt();
                                throw new CancellationException();
                            }
                            return table.longestWithin(radius);
                        }
                    },
                    builder -> builder.openExactly(1),
                    Target.all());
            Answer answer = Solver.answer(
                    question.withListener(least -> hasPlan.set(least.value().isPresent())), Options.defaults());
            assertThat(Thread.interrupted()).isEqualTo(status == Status.INTERRUPTED);
            assertThat(answer.result().status()).isEqualTo(status);
            assertThat(answer.result().objective())
                    .hasValueSatisfying(value -> assertThat(value).isEqualByComparingTo("1"));
        }
    }

    @Test
    void coversEverybodyExactlyHoweverManyDigitsTheWeightsHave() {
        Problem problem = Problem.builder()
                .addSite("a")
                .addSite("b")
                .addCustomer("town", 1e9 / 3, 0)
                .addCustomer("hut", 1e-9 / 7, 1)
                .build();
        Certificates certificate = new Certificates();
        Solver.answer(Question.fewestSites(problem, Target.all()), certificate.askedBy(Options.defaults()));
        assertThat(certificate.verified("the hut").get(1).describe())
                .startsWith("With sites at most 1: No plan is worth");
        assertThat(Solver.answer(Question.fewestSites(problem, Target.all()), Options.defaults())
                        .minimum()
                        .flatMap(Minimum::value))
                .contains(BigDecimal.valueOf(2));
    }

    private static Optional<BigDecimal> optimumOf(Program program) {
        return IntStream.range(0, 1 << program.model().siteCount())
                .mapToObj(open -> BitSet.valueOf(new long[] {open}).stream().toArray())
                .filter(sites -> program.constraints().stream()
                        .allMatch(row -> holds(row, program.model().point(sites))))
                .map(sites ->
                        Arrays.stream(sites).mapToObj(program::weight).reduce(program.constant(), BigDecimal::add))
                .max(Comparator.naturalOrder());
    }

    private static boolean holds(Program.Constraint row, double[] point) {
        double sum = IntStream.range(0, row.columns().length)
                .mapToDouble(k -> row.coefficients()[k] * point[row.columns()[k]])
                .sum();
        return row.equality() ? sum == row.limit() : sum <= row.limit();
    }

    private static double leastRadius(Points points, Target target) {
        Answer answer = Solver.answer(
                Question.leastRadius(points, builder -> builder.openExactly(1), target), Options.defaults());
        assertThat(answer.result().status()).isEqualTo(Status.OPTIMAL);
        return answer.minimum().flatMap(Minimum::value).orElseThrow().doubleValue();
    }

    private static int bits(Answer answer) {
        return Arrays.stream(answer.result().plan().orElseThrow().sites())
                .map(site -> 1 << site)
                .sum();
    }

    /** A town with a question. */
    private static final class Mix {
        private final Quantity quantity;
        private final RandomTown town;
        private final List<Band> bands;
        private final BigDecimal target;
        private final Question question;

        Mix(SplittableRandom random) {
            quantity = AnyOptions.any(Arrays.asList(null, Quantity.SITES, Quantity.COST, Quantity.RADIUS), random);
            town = new RandomTown(
                    random, quantity != Quantity.RADIUS && random.nextInt(3) == 0, quantity == Quantity.RADIUS);
            int radius = random.nextInt(3, 9);
            bands = random.nextInt(4) == 0
                    ? List.of(new Band(1, random.nextBoolean() ? 1 : 0.9), new Band(2, 0.6), new Band(radius, 0.25))
                    : List.of(new Band(radius, 1));
            double share = AnyOptions.any(List.of(1.0, 1.0, 0.9, 0.5, 0.25, 0.0), random);
            target = BigDecimal.valueOf(share)
                    .multiply(BigDecimal.valueOf(Arrays.stream(town.weights)
                            .filter(weight -> weight > 0)
                            .sum()));
            Problem problem = town.constrain(town.table().coverInBands(bands)).build();
            question = quantity == null
                    ? Question.bestPlan(problem)
                    : switch (quantity) {
                        case SITES -> Question.fewestSites(problem, Target.share(share));
                        case COST -> Question.leastCost(problem, Target.share(share));
                        case RADIUS -> Question.leastRadius(town.table(), town::constrain, Target.share(share));
                    };
        }

        List<Outcome> outcomes() {
            return IntStream.range(0, 1 << town.sites)
                    .boxed()
                    .flatMap(open -> quantity == Quantity.RADIUS
                            ? IntStream.rangeClosed(0, RandomTown.FARTHEST)
                                    .boxed()
                                    .flatMap(radius -> judge(open, radius, List.of(new Band(radius, 1))))
                                    .limit(1)
                            : judge(
                                    open,
                                    quantity == null
                                            ? 0
                                            : quantity == Quantity.COST
                                                    ? town.cost(open)
                                                    : Math.max(0, Integer.bitCount(open) - town.existing),
                                    bands))
                    .sorted(BEST_FIRST)
                    .toList();
        }

        private Stream<Outcome> judge(int open, int value, List<Band> reach) {
            if (!town.allows(open, (int) reach.get(reach.size() - 1).radius())) {
                return Stream.empty();
            }
            BigDecimal objective = BigDecimal.ZERO;
            for (int customer = 0; customer < town.weights.length; customer++) {
                int nearest = town.nearest(customer, open);
                double share = reach.stream()
                        .filter(band -> nearest <= band.radius())
                        .mapToDouble(Band::share)
                        .max()
                        .orElse(0);
                objective =
                        objective.add(BigDecimal.valueOf(share).multiply(BigDecimal.valueOf(town.weights[customer])));
            }
            return quantity == null || objective.compareTo(target) >= 0
                    ? Stream.of(new Outcome(open, value, objective))
                    : Stream.empty();
        }
    }
}

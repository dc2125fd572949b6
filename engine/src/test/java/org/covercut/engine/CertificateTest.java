package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covercut.checker.Checker;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the checker must accept of the search, and what it must not. {@code -Dsoak=5000} damages that many proofs. */
class CertificateTest {
    private static final int PROBLEMS = Integer.getInteger("soak", 250);
    private static final int DAMAGES = 40;
    private static final int MOST_SITES = 11;
    private static final Options BARE = Options.defaults().withThreads(1).without(Technique.HEURISTICS);

    @Test
    void noDamagedProofIsAcceptedForAFalseClaim() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = RandomProblems.small(seed);
            if (problem.siteCount() > MOST_SITES) {
                continue;
            }
            SplittableRandom random = new SplittableRandom(seed);
            Certificates certificate = new Certificates();
            Question question = seed % 4 == 0
                    ? Question.leastCost(problem, Target.reachable())
                    : seed % 4 == 1 ? Question.fewestSites(problem, Target.share(0.5)) : Question.bestPlan(problem);
            Solver.answer(question, certificate.askedBy(AnyOptions.options(random)));
            for (int attempt = 0; attempt < DAMAGES; attempt++) {
                List<String> lines = new ArrayList<>(certificate.text().lines().toList());
                if (attempt % 2 == 0) {
                    // A false claim, for the damage to hide.
                    lines.removeIf(line -> line.startsWith("plan"));
                    lines.replaceAll(line -> line.matches("(bound|misses) .*")
                            ? change(line, 1, value -> value.subtract(BigDecimal.ONE))
                            : line);
                }
                IntStream.range(0, 1 + random.nextInt(2)).forEach(any -> damage(lines, random));
                String text = String.join("\n", lines) + "\n";
                try {
                    assertThat(Certificates.verify(text)).as(text).allMatch(StatedProblems::isTrue);
                    outcomes[0]++;
                } catch (Checker.Rejected rejected) {
                    assertThat(rejected).hasMessageMatching("line \\d+ \\(.+\\): .+");
                    outcomes[1]++;
                }
            }
        }
        assertThat(outcomes[0]).as("harmless damages").isGreaterThan(PROBLEMS);
        assertThat(outcomes[1]).isGreaterThan(outcomes[0]);
    }

    @Test
    void aRandomRowIsAcceptedOnlyIfItHoldsForEveryPlan() throws Checker.Rejected {
        int accepted = 0;
        for (int seed = 0; seed < 2 * PROBLEMS; seed++) {
            Problem problem = RandomProblems.small(seed);
            Certificates certificate = new Certificates();
            Solver.solve(problem, certificate.askedBy(BARE));
            Checker.Claim claim = certificate.verified(seed).get(0);
            if (problem.siteCount() == 0
                    || problem.siteCount() > MOST_SITES
                    || claim.plan().isEmpty()) {
                continue;
            }
            SplittableRandom random = new SplittableRandom(seed);
            int[] plans = StatedProblems.plans(claim).toArray();
            int sites = problem.siteCount();
            String head = certificate.text().substring(0, certificate.text().indexOf("claim all"))
                    + "claim all\ninfeasible\n";
            for (int attempt = 0; attempt < 20; attempt++) {
                int[] named = random.ints(random.nextInt(4), 0, sites + problem.customerCount())
                        .toArray();
                int[] ofNamed = random.ints(named.length, -3, 4).toArray();
                int[] ofSites = random.ints(sites, attempt % 2 == 0 ? -2 : 0, 3).toArray();
                int most = Arrays.stream(plans)
                        .map(open -> IntStream.range(0, named.length)
                                        .map(k ->
                                                StatedProblems.isOne(claim.problem(), open, named[k]) ? ofNamed[k] : 0)
                                        .sum()
                                + IntStream.range(0, sites)
                                        .map(site -> (open >> site & 1) * ofSites[site])
                                        .sum())
                        .max()
                        .orElseThrow();
                String terms = " :" + pairs(named, ofNamed) + " : :"
                        + pairs(IntStream.range(0, sites).toArray(), ofSites) + "\nleaf\nend\n";
                assertThatThrownBy(() -> Certificates.verify(head + "row " + (most - 1) + terms))
                        .as(head + terms)
                        .hasMessageContaining("(row): no rule");
                accepted += catchThrowable(() -> Certificates.verify(head + "row " + most + terms))
                                .getMessage()
                                .contains("(leaf)")
                        ? 1
                        : 0;
            }
        }
        assertThat(accepted).as("tight rows that a rule proves").isGreaterThan(4 * PROBLEMS);
    }

    @Test
    void everyFamilyOfRowsAndEveryLpMethodIsProvenOnAnyThreadsAndAtAnyStop() {
        Set<String> steps = new HashSet<>();
        Set<String> techniques = new HashSet<>();
        for (int seed = 0; seed < PROBLEMS / 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = seed % 16 == 1
                    ? RandomProblems.plane(seed, 300, 600, 20, 4, 0, false)
                    : seed % 2 == 0
                            ? RandomProblems.large(seed)
                            : RandomProblems.plane(seed, 70, 400, 9, 5, seed % 3 * 0.4, true);
            Options options = seed % 5 == 0
                    ? AnyOptions.options(random).withNodeLimit(30)
                    : BARE.withThreads(1 + seed % 3).withNodeLimit(random.nextInt(60));
            Certificates certificate = new Certificates();
            Result result = Solver.solve(problem, certificate.askedBy(options));
            certificate.assertProves(result, seed);
            certificate.text().lines().forEach(line -> steps.add(line.split(" ")[0]));
            result.statistics().techniques().stream()
                    .filter(effort -> effort.found() > 0)
                    .forEach(effort -> techniques.add(effort.name()));
        }
        assertThat(steps).contains("row", "cover", "odd", "budget", "branch", "merge", "limit");
        assertThat(techniques)
                .contains(
                        "flower",
                        "four-customer",
                        "three-customer",
                        "count",
                        "clique",
                        "knapsack-cover",
                        "group limits",
                        "sifting",
                        "first-order",
                        "simplex")
                .doesNotContain("enumeration", "site-domination", "spreading");
    }

    @Test
    void aProofWithWrongMultipliersFailsAtItsLeaf() {
        Certificates certificate = new Certificates();
        Solver.solve(RandomProblems.plane(2, 22, 120, 4, 8, 0.5, false), certificate.askedBy(BARE));
        String damaged = certificate
                .text()
                .lines()
                .map(line -> line.startsWith("sum ") ? change(line, 1, scale -> scale.add(scale)) : line)
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> Certificates.verify(damaged))
                .hasMessageMatching("line \\d+ \\(\\w+\\): (nothing|no rule) shows.*");
    }

    @Test
    void weightsThatAreRoundedAreProvenWithinTheTolerance() {
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem.Builder builder = Problem.builder().openExactly(3);
            IntStream.range(0, 9).forEach(site -> builder.addSite("s" + site));
            IntStream.range(0, 30)
                    .forEach(customer -> builder.addCustomer(
                            "c" + customer,
                            random.nextGaussian() / 3,
                            random.ints(3, 0, 9).toArray()));
            Certificates certificate = new Certificates();
            Result result = Solver.solve(builder.build(), certificate.askedBy(BARE));
            assertThat(result.tolerance()).isPositive();
            certificate.assertProves(result, seed);
            assertThat(certificate.verified(seed)).allMatch(StatedProblems::isTrue);
        }
    }

    @Test
    void aCutoffFindsTheOptimumOrProvesThatNoPlanReachesIt() {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = RandomProblems.small(seed);
            SplittableRandom random = new SplittableRandom(seed);
            Optional<BigDecimal> optimum = BruteForce.optimum(problem);
            BigDecimal cutoff = optimum.orElse(BigDecimal.ZERO)
                    .add(new BigDecimal(AnyOptions.any(List.of("-5", "0", "0.001", "7"), random)));
            Certificates certificate = new Certificates();
            Options options = AnyOptions.options(random)
                    .withCutoff(cutoff)
                    .withPlanListener(plan -> assertThat(plan.objective()).isGreaterThanOrEqualTo(cutoff));
            Optional<BigDecimal> expected = optimum.filter(value -> value.compareTo(cutoff) >= 0);
            Answers.assertProven(Solver.solve(problem, options), expected, seed);
            Answers.assertProven(Solver.solve(problem, certificate.askedBy(options)), expected, seed);
            assertThat(certificate.verified(seed).get(0).kind()).isEqualTo(expected.isPresent() ? "bound" : "misses");
            Result stopped = Solver.solve(problem, options.withNodeLimit(0));
            stopped.bound()
                    .ifPresent(bound ->
                            optimum.ifPresent(value -> assertThat(bound).isGreaterThanOrEqualTo(value)));
        }
    }

    @Test
    void aFileIsWrittenAndNothingElseIsLeft(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("town.proof");
        Problem problem = RandomProblems.plane(2, 22, 120, 4, 8, 0.5, false);
        Solver.solve(problem, BARE.withCertificate(file));
        assertThat(Certificates.verify(Files.readString(file)).get(0).value())
                .isEqualByComparingTo(BruteForce.optimum(problem).orElseThrow());
        assertThat(folder.toFile().list()).containsExactly("town.proof");
        assertThatThrownBy(
                        () -> Solver.solve(problem, BARE.withCertificate(file).withMethod(Method.BENDERS)))
                .hasMessageContaining("only branch and cut");

        List<Certificate> received = new ArrayList<>();
        Result result = Solver.solve(
                problem, BARE.withCertificate(new Certificate.Request(folder.resolve("gone"), received::add)));
        assertThat(result.status()).as("a failing disk loses no result").isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> received.get(0).writeTo(OutputStream.nullOutputStream()))
                .isInstanceOf(IOException.class);
    }

    private static void damage(List<String> lines, SplittableRandom random) {
        // Most lines state the problem, and most faults would hide in the proof.
        int place = random.nextBoolean()
                ? random.nextInt(lines.size())
                : lines.size() - 1 - random.nextInt(Math.min(12, lines.size()));
        String line = lines.get(place);
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(place);
            case 1 -> lines.add(random.nextInt(lines.size()), line);
            case 2 -> lines.set(place, line.replaceFirst(" \\S+$", ""));
            case 3 -> lines.set(place, change(line, random.nextInt(99), BigDecimal::negate));
            case 4 -> lines.set(place, change(line, random.nextInt(99), value -> value.add(value)));
            default ->
                lines.set(
                        place,
                        change(
                                line,
                                random.nextInt(99),
                                value -> value.add(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1))));
        }
    }

    private static String change(String line, int word, UnaryOperator<BigDecimal> change) {
        String[] words = line.split(" ");
        int place = word % words.length;
        words[place] = words[place].matches("-?[\\d.]+")
                ? change.apply(new BigDecimal(words[place])).toPlainString()
                : words[place];
        return String.join(" ", words);
    }

    private static String pairs(int[] columns, int[] coefficients) {
        return IntStream.range(0, columns.length)
                .mapToObj(k -> " " + columns[k] + " " + coefficients[k])
                .collect(Collectors.joining());
    }
}

package org.covercut.cli.verify;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.covercut.checker.Checker;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.model.Problem;

/**
 * What a certificate has been shown to prove.
 *
 * @param minimum what follows for the least of a quantity, if it is about one. Its sites count the movable facilities
 *     in unless the problem was given
 * @param isOfGivenProblem whether it was held against a problem that the flags state
 */
public record Verification(List<Checker.Claim> claims, Optional<Minimum> minimum, boolean isOfGivenProblem) {
    /** Throws {@link InputException} if it does not hold, or is about something else than the question. */
    public static Verification of(Path file, Optional<Question> question) {
        List<Checker.Claim> claims = check(file);
        question.flatMap(given -> difference(claims, given)).ifPresent(difference -> {
            throw BadInput.in(file, "the proof holds, but it is about another problem: " + difference);
        });
        return new Verification(claims, minimum(claims, question), question.isPresent());
    }

    public Optional<BigDecimal> objective() {
        return claims.get(0).plan().map(Checker.Plan::objective);
    }

    /** No plan of the first claim is worth more; empty if there is none. */
    public Optional<BigDecimal> bound() {
        return Optional.of(claims.get(0))
                .filter(claim -> !claim.kind().equals("infeasible"))
                .map(Checker.Claim::value);
    }

    public Optional<List<String>> openSites() {
        List<Checker.Site> sites = claims.get(0).problem().sites();
        return claims.get(0)
                .plan()
                .map(plan -> Arrays.stream(plan.sites())
                        .mapToObj(site -> sites.get(site).id())
                        .toList());
    }

    /** Whether the plan is proven best, and where the proof is within a limit, that limit the least. */
    public boolean isOptimal() {
        return objective()
                        .filter(value -> bound().filter(bound -> bound.compareTo(value) == 0)
                                .isPresent())
                        .isPresent()
                && (claims.get(0).quantity().equals("all")
                        || minimum.filter(Minimum::isProven).isPresent());
    }

    private static List<Checker.Claim> check(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Checker.verify(new FilterInputStream(in) {
                @Override
                public int read(byte[] bytes, int from, int length) throws IOException {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("stopped before the certificate was checked");
                    }
                    return super.read(bytes, from, length);
                }

                /** A pipe cannot tell. */
                @Override
                public int available() {
                    return 1;
                }
            });
        } catch (Checker.Rejected rejected) {
            throw BadInput.in(file, "not verified: " + rejected.getMessage());
        } catch (NoSuchFileException absent) {
            throw BadInput.in(file, "there is no such file");
        } catch (IOException failure) {
            throw BadInput.failedTo("read", file, failure);
        }
    }

    private static Optional<String> difference(List<Checker.Claim> claims, Question question) {
        String asked = question.quantity().map(Quantity::label).orElse("all");
        for (Checker.Claim claim : claims) {
            if (!claim.quantity().equals(asked)) {
                return Optional.of(
                        claim.quantity().equals("all")
                                ? "it minimises nothing"
                                : "it is for --minimise " + claim.quantity());
            }
            Problem problem = problemAt(question, Math.max(0, claim.most().doubleValue()));
            Optional<String> difference = new ProblemMatch(claim.problem(), problem, asked.equals("cost")).difference();
            if (difference.isPresent()) {
                return difference;
            } else if (!asked.equals("all")
                    && claim.kind().equals("misses")
                    && claim.value().compareTo(targetOf(question)) != 0) {
                return Optional.of("its target is " + Decimals.format(claim.value()) + ", not "
                        + Decimals.format(targetOf(question)));
            }
        }
        return Optional.empty();
    }

    /** The radius counts only where it is sought. */
    private static Problem problemAt(Question question, double radius) {
        return question.problem()
                .orElseGet(() ->
                        question.distances().orElseThrow().coverWithin(radius).build());
    }

    private static BigDecimal targetOf(Question question) {
        double radius = question.distances()
                .filter(any -> question.target().dependsOnReach())
                .map(distances -> distances.longestWithin(Double.POSITIVE_INFINITY))
                .orElse(0.0);
        return question.target().valueIn(problemAt(question, radius));
    }

    private static Optional<Minimum> minimum(List<Checker.Claim> claims, Optional<Question> question) {
        Checker.Claim best = claims.get(0);
        if (best.quantity().equals("all")) {
            return Optional.empty();
        }
        Quantity quantity = Quantity.valueOf(best.quantity().toUpperCase(Locale.ROOT));
        Optional<Checker.Claim> missed = Optional.of(claims.get(claims.size() - 1))
                .filter(claim ->
                        claim.kind().equals("misses") && claim.quantity().equals(best.quantity()))
                .filter(claim -> quantity == Quantity.RADIUS
                        || question.isPresent()
                        || claim.problem().equals(best.problem()));
        Optional<BigDecimal> objective = best.plan().map(Checker.Plan::objective);
        BigDecimal target = question.map(Verification::targetOf)
                .or(() -> missed.map(Checker.Claim::value))
                .or(() -> objective)
                .orElse(best.value());
        BigDecimal standing = BigDecimal.valueOf(
                quantity == Quantity.SITES
                        ? question.flatMap(Question::problem)
                                .map(Problem::movableCount)
                                .orElse(0)
                        : 0);
        Optional<BigDecimal> value = best.plan()
                .filter(plan -> plan.objective().compareTo(target) >= 0)
                .map(plan -> priceOf(plan, best, quantity).subtract(standing).max(BigDecimal.ZERO));
        BigDecimal bound = missed.map(
                        claim -> leastOver(claim, quantity, value, question).subtract(standing))
                .orElse(BigDecimal.ZERO);
        return Optional.of(new Minimum(quantity, target, value, Optional.of(bound.max(BigDecimal.ZERO))));
    }

    private static BigDecimal priceOf(Checker.Plan plan, Checker.Claim claim, Quantity quantity) {
        return switch (quantity) {
            case SITES -> BigDecimal.valueOf(plan.sites().length);
            case COST ->
                Arrays.stream(plan.sites())
                        .mapToObj(site -> claim.problem().sites().get(site).cost())
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
            case RADIUS -> claim.most();
        };
    }

    /** Only the distances can show that none lies between two radii. */
    private static BigDecimal leastOver(
            Checker.Claim missed, Quantity quantity, Optional<BigDecimal> value, Optional<Question> question) {
        if (quantity == Quantity.RADIUS) {
            return value.filter(radius -> question.flatMap(Question::distances)
                            .filter(given -> missed.most().doubleValue() >= given.justUnder(radius.doubleValue()))
                            .isPresent())
                    .orElse(missed.most());
        }
        BigDecimal unit =
                quantity == Quantity.SITES ? BigDecimal.ONE : missed.problem().costUnit();
        return missed.most()
                .divide(unit, 0, RoundingMode.FLOOR)
                .add(BigDecimal.ONE)
                .multiply(unit);
    }
}

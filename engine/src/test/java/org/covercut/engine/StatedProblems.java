package org.covercut.engine;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covercut.checker.Checker;

/** Brute force on a problem as a certificate states it, by the format's own definitions. */
final class StatedProblems {
    private StatedProblems() {}

    /** The plans within the claim's limit, each as the bits of its sites. */
    static IntStream plans(Checker.Claim claim) {
        Checker.Problem problem = claim.problem();
        return IntStream.range(0, 1 << problem.sites().size()).filter(open -> {
            BigDecimal cost = sites(open)
                    .mapToObj(site -> problem.sites().get(site).cost())
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal limited = claim.quantity().equals("cost") ? cost : BigDecimal.valueOf(Integer.bitCount(open));
            return cost.compareTo(problem.budget()) <= 0
                    && (List.of("all", "radius").contains(claim.quantity()) || limited.compareTo(claim.most()) <= 0)
                    && sites(open)
                            .noneMatch(site ->
                                    opensAny(open, problem.sites().get(site).apart()))
                    && problem.limits().stream().allMatch(limit -> {
                        long ones = Arrays.stream(limit.columns())
                                .filter(column -> isOne(problem, open, column))
                                .count();
                        return ones >= limit.least() && ones <= limit.most();
                    });
        });
    }

    static boolean isOne(Checker.Problem problem, int open, int column) {
        int customer = column - problem.sites().size();
        return opensAny(
                open,
                customer < 0
                        ? new int[] {column}
                        : problem.customers().get(customer).sites());
    }

    static boolean isTrue(Checker.Claim claim) {
        Map<Integer, BigDecimal> values =
                plans(claim).boxed().collect(Collectors.toMap(open -> open, open -> value(claim.problem(), open)));
        boolean planHolds = claim.plan()
                .map(plan -> Optional.ofNullable(values.get(Arrays.stream(plan.sites())
                                .map(site -> 1 << site)
                                .sum()))
                        .filter(value -> value.compareTo(plan.objective()) == 0)
                        .isPresent())
                .orElse(true);
        return planHolds
                && values.values().stream().allMatch(value -> switch (claim.kind()) {
                    case "bound" -> value.compareTo(claim.value()) <= 0;
                    case "misses" -> value.compareTo(claim.value()) < 0;
                    default -> false;
                });
    }

    private static BigDecimal value(Checker.Problem problem, int open) {
        return problem.customers().stream()
                .filter(customer -> opensAny(open, customer.sites()))
                .map(Checker.Customer::weight)
                .reduce(problem.covered(), BigDecimal::add);
    }

    private static boolean opensAny(int open, int[] sites) {
        return Arrays.stream(sites).anyMatch(site -> (open >> site & 1) == 1);
    }

    private static IntStream sites(int open) {
        return BitSet.valueOf(new long[] {open}).stream();
    }
}

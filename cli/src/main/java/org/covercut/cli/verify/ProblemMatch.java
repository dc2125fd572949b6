package org.covercut.cli.verify;

import java.math.BigDecimal;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.covercut.checker.Checker;
import org.covercut.model.Problem;

/**
 * Compares the problem of a certificate with one that was read, and shares no code with the certificate's writer. The
 * order of sites and customers does not count, nor whether customers with the same sites are merged.
 */
final class ProblemMatch {
    private final Checker.Problem stated;
    private final Problem given;
    private final boolean needsCosts;

    /** By site of the certificate, its number in the given problem, or −1. */
    private final int[] numbers;

    /** From {@code least} to {@code most} of these ascending sites open. */
    private record Limit(IntBuffer sites, long least, long most) {}

    ProblemMatch(Checker.Problem stated, Problem given, boolean needsCosts) {
        this.stated = stated;
        this.given = given;
        this.needsCosts = needsCosts;
        numbers = stated.sites().stream()
                .mapToInt(site -> given.siteNumber(site.id()).orElse(-1))
                .toArray();
    }

    /** The first difference in words, if there is one. */
    Optional<String> difference() {
        if (numbers.length != given.siteCount()) {
            return Optional.of("it has " + numbers.length + " sites, not " + given.siteCount());
        } else if (Arrays.stream(numbers)
                        .filter(number -> number >= 0)
                        .distinct()
                        .count()
                != numbers.length) {
            return Optional.of("its sites have other ids");
        }
        Checker.Limit count = stated.limits().get(0);
        if (count.least() != given.minOpen()
                || Math.min(count.most(), numbers.length) != Math.min(given.maxOpen(), numbers.length)) {
            return Optional.of("it opens " + (count.least() == count.most() ? "exactly " : count.least() + " to ")
                    + count.most() + " sites");
        } else if (!hasSameWeights()) {
            return Optional.of("its customers have other weights, or other sites cover them");
        } else if (!hasSameBudget()) {
            return Optional.of("it has another budget, or other costs");
        } else if (!sites().allMatch(site ->
                translate(stated.sites().get(site).apart()).equals(IntBuffer.wrap(given.conflictsOf(numbers[site]))))) {
            return Optional.of("it keeps other sites apart");
        }
        return statedLimits().equals(Optional.of(givenLimits()))
                ? Optional.empty()
                : Optional.of("it requires, forbids or limits other sites, or must cover other customers");
    }

    private boolean hasSameWeights() {
        Map<IntBuffer, BigDecimal> differences = new HashMap<>();
        stated.customers()
                .forEach(
                        customer -> differences.merge(translate(customer.sites()), customer.weight(), BigDecimal::add));
        for (int customer = 0; customer < given.customerCount(); customer++) {
            differences.merge(
                    IntBuffer.wrap(given.sitesCovering(customer)),
                    given.weight(customer).negate(),
                    BigDecimal::add);
        }
        // Nobody covers these.
        differences.remove(IntBuffer.allocate(0));
        return stated.covered().compareTo(given.alreadyCovered()) == 0
                && differences.values().stream().allMatch(difference -> difference.signum() == 0);
    }

    private boolean hasSameBudget() {
        BigDecimal statedTotal =
                stated.sites().stream().map(Checker.Site::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal givenTotal = sites().mapToObj(given::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal budget = given.budget().orElse(givenTotal).min(givenTotal);
        if (!needsCosts && budget.compareTo(givenTotal) == 0 && stated.budget().compareTo(statedTotal) >= 0) {
            return true;
        }
        return stated.budget().min(statedTotal).compareTo(budget) == 0
                && sites().allMatch(site -> stated.sites().get(site).cost().compareTo(given.cost(numbers[site])) == 0);
    }

    /** Empty if one of them is of a kind that no problem has. */
    private Optional<Set<Limit>> statedLimits() {
        Set<Limit> limits = new HashSet<>();
        for (Checker.Limit limit : stated.limits().subList(1, stated.limits().size())) {
            int[] columns = limit.columns();
            if (Arrays.stream(columns).allMatch(column -> column < numbers.length)) {
                add(translate(columns).array(), limit.least(), limit.most(), limits);
            } else if (columns[0] >= numbers.length
                    && limit.least() == columns.length
                    && limit.most() >= columns.length) {
                for (int column : columns) {
                    add(
                            translate(stated.customers()
                                            .get(column - numbers.length)
                                            .sites())
                                    .array(),
                            1,
                            Long.MAX_VALUE,
                            limits);
                }
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(limits);
    }

    private Set<Limit> givenLimits() {
        Set<Limit> limits = new HashSet<>();
        sites().filter(given::isRequired).forEach(site -> add(new int[] {site}, 1, 1, limits));
        add(sites().filter(given::isForbidden).toArray(), 0, 0, limits);
        given.groupLimits().forEach(limit -> add(limit.sites(), limit.least(), limit.most(), limits));
        return limits;
    }

    /** In one form: a limit that fixes all its sites is one for each, and one that cannot bind is none. */
    private static void add(int[] sites, long least, long most, Set<Limit> limits) {
        long reach = Math.min(most, sites.length);
        if (sites.length > 1 && least == reach && (reach == 0 || reach == sites.length)) {
            Arrays.stream(sites).forEach(site -> add(new int[] {site}, Long.signum(reach), Long.signum(reach), limits));
        } else if (least > 0 || reach < sites.length) {
            limits.add(new Limit(IntBuffer.wrap(sites), least, reach));
        }
    }

    private IntStream sites() {
        return IntStream.range(0, numbers.length);
    }

    private IntBuffer translate(int[] sites) {
        return IntBuffer.wrap(
                Arrays.stream(sites).map(site -> numbers[site]).sorted().toArray());
    }
}

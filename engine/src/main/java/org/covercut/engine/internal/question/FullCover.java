package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.engine.Quantity;
import org.covercut.engine.internal.Constraint;
import org.covercut.engine.internal.proof.CertificateFile;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.model.Problem;
import org.covercut.model.internal.ScaledProblem;

/**
 * A target that is reached just by the plans that cover every wanted customer in reach. That is set covering: y(I_j) ≥
 * 1 for each, and a site's price is an unwanted customer that only it covers.
 *
 * @param rows the sites of each of those customers
 */
record FullCover(Problem problem, List<int[]> rows) {
    private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(1L << 53);

    /** Empty if a plan may reach the target and miss somebody, or cover all and miss the target. */
    static Optional<FullCover> of(Problem problem, BigDecimal target) {
        List<int[]> rows = new ArrayList<>();
        BigDecimal spare = problem.alreadyCovered().subtract(target);
        BigDecimal lightest = null;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            BigDecimal weight = problem.weight(customer);
            int[] sites = problem.sitesCovering(customer);
            if (weight.signum() == 0 || Arrays.stream(sites).allMatch(problem::isForbidden)) {
                continue;
            } else if (weight.signum() < 0) {
                return Optional.empty();
            }
            rows.add(sites);
            spare = spare.add(weight);
            lightest = lightest == null ? weight : lightest.min(weight);
        }
        return lightest != null && spare.signum() >= 0 && spare.compareTo(lightest) < 0
                ? Optional.of(new FullCover(problem, rows))
                : Optional.empty();
    }

    /** Whether the costs have so few digits that they stay exact as weights. */
    boolean hasExactCosts() {
        BigDecimal[] costs =
                IntStream.range(0, problem.siteCount()).mapToObj(problem::cost).toArray(BigDecimal[]::new);
        return Arrays.stream(costs)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(MOST_UNITS.multiply(ScaledProblem.commonDivisor(costs)))
                <= 0;
    }

    /** A proof for a solve of what {@link #state} makes of these rows, in the columns of the problem itself. */
    ProofTree newProof(CertificateFile certificate, List<int[]> chosen, Quantity priced) {
        int sites = problem.siteCount();
        int customers = problem.customerCount();
        int covers = ScaledProblem.limitsAsCustomers(problem).size();
        Map<IntBuffer, Integer> wanted = new HashMap<>();
        for (int customer = 0; customer < customers; customer++) {
            if (problem.weight(customer).signum() > 0) {
                wanted.put(IntBuffer.wrap(problem.sitesCovering(customer)), sites + customer);
            }
        }
        // The sites, their prices, the problem's own limits that ask for one site, and the rows.
        int[] columns = Stream.of(
                        IntStream.range(0, sites),
                        IntStream.range(0, sites),
                        IntStream.range(sites + customers, sites + customers + covers),
                        chosen.stream().mapToInt(row -> Objects.requireNonNull(wanted.get(IntBuffer.wrap(row)))))
                .flatMapToInt(part -> part)
                .toArray();
        return certificate.newProof(priced, column -> columns[column]);
    }

    /** The problem of these rows, whose objective is minus the sites or the cost, without some kinds of constraint. */
    Problem state(List<int[]> chosen, Quantity priced, Constraint.Kind... dropped) {
        Problem.Builder builder = Constraint.restate(problem, dropped);
        for (int site = 0; site < problem.siteCount(); site++) {
            builder.addCustomer(
                    problem.siteIds().get(site),
                    (priced == Quantity.COST ? problem.cost(site) : BigDecimal.ONE).negate(),
                    site);
        }
        chosen.forEach(sites -> builder.limitGroup("the sites that cover a customer", 1, Integer.MAX_VALUE, sites));
        return builder.build();
    }
}

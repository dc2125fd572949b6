package org.covercut.model.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covercut.model.GroupLimit;
import org.covercut.model.Problem;

/**
 * A {@link Problem} in whole numbers: its weights as multiples of one unit, and its costs of another.
 *
 * <p>The unit is the weights' greatest common divisor, so two plans differ by at least 1 or not at all. Where that
 * would take the weights' absolute sum past 2^53 they are rounded to a coarser power of ten instead, and the scale
 * bounds what that changes in the value of any plan.
 *
 * @param model the sites and customers in the problem's own order, without its required and forbidden sites applied.
 *     A limit that asks only for one site of its group comes last, as a customer of no weight that must be covered
 */
public record ScaledProblem(Model model, Scale scale) {
    private static final BigDecimal MAX_WEIGHT_SUM = BigDecimal.valueOf(1L << 53);
    private static final BigDecimal MAX_COST_SUM = BigDecimal.valueOf(1L << 62);
    private static final int ROUNDED_DIGITS = 15;

    /**
     * Scales the problem.
     *
     * @throws IllegalArgumentException if the weights would have to be rounded to whole numbers or worse, or the costs
     *     have too many digits to be compared with the budget exactly
     */
    public static ScaledProblem of(Problem problem) {
        int customers = problem.customerCount();
        BigDecimal[] weights = new BigDecimal[customers];
        List<GroupLimit> covers = limitsAsCustomers(problem);
        int[][] sitesOf = new int[customers + covers.size()][];
        boolean[] mustCover = new boolean[sitesOf.length];
        for (int k = 0; k < covers.size(); k++) {
            sitesOf[customers + k] = covers.get(k).sites();
            mustCover[customers + k] = true;
        }
        for (int customer = 0; customer < customers; customer++) {
            weights[customer] = problem.weight(customer);
            sitesOf[customer] = problem.sitesCovering(customer);
        }
        BigDecimal unit = unitOf(weights);
        long[] scaled = inUnits(weights, unit);
        BigDecimal error = BigDecimal.ZERO;
        for (int customer = 0; customer < customers; customer++) {
            BigDecimal kept = unit.multiply(BigDecimal.valueOf(scaled[customer]));
            error = error.add(weights[customer].subtract(kept).abs());
        }
        long[] siteWeights = new long[problem.siteCount()];
        Model model =
                new Model(sitesOf, Arrays.copyOf(scaled, sitesOf.length), mustCover, siteWeights, 0, rules(problem));
        return new ScaledProblem(
                model, new Scale(unit, problem.alreadyCovered(), error, error.signum() > 0 ? customers : 0));
    }

    /** The unit of the problem's weights in its model. */
    public static BigDecimal unitOf(Problem problem) {
        return unitOf(IntStream.range(0, problem.customerCount())
                .mapToObj(problem::weight)
                .toArray(BigDecimal[]::new));
    }

    private static BigDecimal unitOf(BigDecimal[] weights) {
        BigDecimal unit = commonDivisor(weights);
        BigDecimal total = absoluteSum(weights);
        if (total.compareTo(MAX_WEIGHT_SUM.multiply(unit)) > 0) {
            unit = BigDecimal.ONE.scaleByPowerOfTen(total.precision() - total.scale() - ROUNDED_DIGITS);
            if (unit.compareTo(BigDecimal.ONE) >= 0) {
                throw new IllegalArgumentException(
                        "the weights have too many digits to be added exactly: round them, so that the sum of their sizes has at most 15 significant digits");
            }
        }
        return unit;
    }

    /** The limits that the model has as its last customers, in that order. */
    public static List<GroupLimit> limitsAsCustomers(Problem problem) {
        return problem.groupLimits().stream().filter(ScaledProblem::asksForOne).toList();
    }

    public static boolean asksForOne(GroupLimit limit) {
        return limit.least() == 1 && limit.most() >= limit.sites().length;
    }

    private static SiteRules rules(Problem problem) {
        int sites = problem.siteCount();
        SiteGroups groups = SiteGroups.of(
                problem.groupLimits().stream()
                        .filter(limit -> !asksForOne(limit))
                        .map(limit -> new SiteGroups.Group(limit.sites(), limit.least(), limit.most()))
                        .toList(),
                sites);
        int[][] conflicts = new int[sites][];
        BigDecimal[] costs = new BigDecimal[sites];
        for (int site = 0; site < sites; site++) {
            conflicts[site] = problem.conflictsOf(site);
            costs[site] = problem.cost(site);
        }
        int maxOpen = Math.min(problem.maxOpen(), sites);
        BigDecimal total = absoluteSum(costs);
        BigDecimal budget = problem.budget().orElse(total);
        if (budget.compareTo(total) >= 0) {
            return new SiteRules(problem.minOpen(), maxOpen, new long[sites], SiteRules.NO_BUDGET, conflicts, groups);
        }
        BigDecimal unit = commonDivisor(costs);
        if (total.compareTo(MAX_COST_SUM.multiply(unit)) >= 0) {
            throw new IllegalArgumentException("the site costs have too many digits to be held against the budget"
                    + " exactly: round them so that their sum has at most 18 significant digits");
        }
        long limit = budget.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
        return new SiteRules(problem.minOpen(), maxOpen, inUnits(costs, unit), limit, conflicts, groups);
    }

    /** The greatest number of which all are whole multiples; 1 if all are 0. */
    public static BigDecimal commonDivisor(BigDecimal[] values) {
        int scale = 0;
        for (BigDecimal value : values) {
            scale = Math.max(scale, value.scale());
        }
        BigInteger divisor = BigInteger.ZERO;
        for (int k = 0; k < values.length && !divisor.equals(BigInteger.ONE); k++) {
            divisor = divisor.gcd(values[k].setScale(scale).unscaledValue());
        }
        return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale).stripTrailingZeros();
    }

    private static BigDecimal absoluteSum(BigDecimal[] values) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal value : values) {
            sum = sum.add(value.abs());
        }
        return sum;
    }

    private static long[] inUnits(BigDecimal[] values, BigDecimal unit) {
        long[] scaled = new long[values.length];
        for (int k = 0; k < values.length; k++) {
            scaled[k] = values[k].divide(unit, 0, RoundingMode.HALF_EVEN).longValueExact();
        }
        return scaled;
    }
}

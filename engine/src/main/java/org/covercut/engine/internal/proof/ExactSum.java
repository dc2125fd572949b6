package org.covercut.engine.internal.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.covercut.engine.internal.sifting.ZeroHalfRow;
import org.covercut.lp.SafeBound;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;

/**
 * Multipliers rounded to whole numbers over a common <i>scale</i>, and what they prove in exact arithmetic. A search
 * that is certified prunes and fixes by this sum alone, so the checker can repeat whatever it concludes.
 */
public final class ExactSum {
    /**
     * Rounding may cost the bound about this share of its distance from the cutoff. Fewer digits are a shorter file.
     */
    private static final double LOSS = 1.0 / 512;

    private static final double MOST_TOTAL = 0x1p61;
    private static final double FINEST_SCALE = 0x1p50;
    private static final MathContext BUDGET_DIGITS = new MathContext(16);

    final Multipliers given;
    final long scale;
    final long[] ofRows;
    final long[] ofCovers;
    final BigDecimal budgetFactor;

    private final Model model;
    private final SafeBound bound;

    private ExactSum(Multipliers given, double factor, Model model, double[] lower, double[] upper) {
        this.given = given;
        this.model = model;
        scale = given.isRay() ? 0 : (long) factor;
        ofRows = new long[given.ofRows().length];
        Arrays.setAll(
                ofRows,
                row -> whole(given.ofRows()[row] * factor / (given.zeroHalves().get(row) == null ? 1 : 2)));
        ofCovers = new long[given.ofCovers().length];
        Arrays.setAll(ofCovers, customer -> whole(given.ofCovers()[customer] * factor));
        budgetFactor =
                new BigDecimal(usable(given.ofBudget()) * factor, BUDGET_DIGITS).setScale(40, RoundingMode.FLOOR);
        bound = evaluate(lower, upper);
    }

    /**
     * The sum on the coarsest grid that loses little. Values are without the model's offset.
     *
     * @param value what the multipliers prove as they are
     * @param weightSum bounds the sizes of all the weights that the checker adds up
     */
    static ExactSum of(
            Multipliers given,
            double value,
            double cutoff,
            double weightSum,
            Model model,
            double[] lower,
            double[] upper) {
        double size = sizeOf(given, model) + (given.isRay() ? 0 : weightSum) + Double.MIN_NORMAL;
        double finest =
                Math.scalb(1.0, Math.getExponent(Math.min(MOST_TOTAL / size, given.isRay() ? 0x1p100 : FINEST_SCALE)));
        if (finest < 1 && !given.isRay()) {
            // They have diverged.
            Multipliers none = new Multipliers(List.of(), List.of(), new double[0], new double[0], 0, false);
            return new ExactSum(none, 1, model, lower, upper);
        }
        double tolerance = LOSS * Math.abs(value - cutoff);
        double wanted = 0.1 * (given.ofRows().length + given.ofCovers().length) / tolerance;
        double factor =
                given.isRay() ? finest : Math.min(finest, Math.scalb(1.0, Math.max(0, Math.getExponent(wanted))));
        ExactSum sum = new ExactSum(given, factor, model, lower, upper);
        while (factor < finest && sum.bound.value() > value + 2 * tolerance) {
            factor = Math.min(finest, 64 * factor);
            sum = new ExactSum(given, factor, model, lower, upper);
        }
        return sum;
    }

    /** Never under what the checker finds. */
    public SafeBound bound() {
        return bound;
    }

    /** No partial sum of the rows is larger than this times the factor. Rounding at most doubles a multiplier. */
    private static double sizeOf(Multipliers given, Model model) {
        double size = 0;
        for (int r = 0; r < given.ofRows().length; r++) {
            if (given.ofRows()[r] > 0) {
                Row row = given.rows().get(r);
                long entries = Math.abs(row.limit()) + row.columns().length;
                for (int coefficient : row.coefficients()) {
                    entries += Math.abs((long) coefficient);
                }
                size += usable(given.ofRows()[r]) * (double) entries;
            }
        }
        for (int customer = 0; customer < given.ofCovers().length; customer++) {
            size += usable(given.ofCovers()[customer]) * (model.sitesOf(customer).length + 2);
        }
        if (usable(given.ofBudget()) > 0) {
            size += given.ofBudget()
                    * (Arrays.stream(model.rules().costs()).asDoubleStream().sum()
                            + (double) model.rules().budget());
        }
        return size;
    }

    private static double usable(double multiplier) {
        return multiplier > 0 && Double.isFinite(multiplier) ? multiplier : 0;
    }

    private static long whole(double multiplier) {
        return Math.round(usable(multiplier));
    }

    private SafeBound evaluate(double[] lower, double[] upper) {
        long[] reduced = new long[model.columnCount()];
        Arrays.setAll(reduced, column -> scale * model.columnWeight(column));
        long[] surpluses = new long[ofCovers.length];
        long total = addBudget(reduced);
        for (int customer = 0; customer < ofCovers.length; customer++) {
            if (ofCovers[customer] > 0) {
                reduced[model.column(customer)] -= ofCovers[customer];
                surpluses[customer] -= ofCovers[customer];
                add(model.sitesOf(customer), ofCovers[customer], reduced);
            }
        }
        for (int r = 0; r < ofRows.length; r++) {
            total += ofRows[r] == 0 ? 0 : addRow(r, reduced, surpluses);
        }
        for (long surplus : surpluses) {
            total += Math.max(0, surplus);
        }
        for (int column = 0; column < reduced.length; column++) {
            total += (reduced[column] > 0 ? upper[column] : lower[column]) > 0 ? reduced[column] : 0;
        }
        if (scale == 0) {
            return total < 0
                    ? SafeBound.infeasible(reduced.length)
                    : SafeBound.known(Double.POSITIVE_INFINITY, new double[reduced.length]);
        }
        // The scale is a power of two, so only the conversions round.
        double[] reducedCosts = new double[reduced.length];
        for (int column = 0; column < reduced.length; column++) {
            reducedCosts[column] =
                    Math.copySign(roundedUp(-Math.abs(reduced[column])), (double) reduced[column]) / (double) scale;
        }
        return SafeBound.known(roundedUp(total) / (double) scale, reducedCosts);
    }

    /** Returns the multiplier times the row's limit. */
    private long addRow(int r, long[] reduced, long[] surpluses) {
        long multiplier = ofRows[r];
        ZeroHalfRow zeroHalf = given.zeroHalves().get(r);
        if (zeroHalf != null) {
            add(zeroHalf.oddSites(), multiplier, reduced);
            for (int customer : zeroHalf.customers()) {
                reduced[model.column(customer)] -= multiplier;
                surpluses[customer] += multiplier;
            }
            return multiplier * zeroHalf.limit();
        }
        Row row = given.rows().get(r);
        int[] columns = row.columns();
        int[] coefficients = row.coefficients();
        for (int k = 0; k < columns.length; k++) {
            reduced[columns[k]] -= multiplier * coefficients[k];
        }
        return multiplier * row.limit();
    }

    private long addBudget(long[] reduced) {
        if (budgetFactor.signum() == 0) {
            return 0;
        }
        for (int site = 0; site < model.siteCount(); site++) {
            reduced[site] -= budgetFactor
                    .multiply(BigDecimal.valueOf(model.rules().costs()[site]))
                    .longValue();
        }
        return budgetFactor.multiply(BigDecimal.valueOf(model.rules().budget())).longValue();
    }

    private static void add(int[] sites, long amount, long[] reduced) {
        for (int site : sites) {
            reduced[site] += amount;
        }
    }

    private static double roundedUp(long number) {
        double near = (double) number;
        return (long) near < number ? Math.nextUp(near) : near;
    }
}

package org.covercut.engine.internal.sifting;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covercut.lp.LpRow;
import org.covercut.lp.SafeBound;
import org.covercut.model.internal.Model;

/**
 * The safe bound of a {@link CoveringProgram} on all its sites, and with it their reduced costs. The first row must be
 * the one that counts the sites; its multiplier is chosen here, as the best for the others.
 *
 * <p>The multipliers are rounded to a grid of a power of two, so coarse that every sum of them with whole coefficients
 * is exact in a double. Those rows then move into the objective without any error, and {@link SafeBound} sees only the
 * rest.
 */
final class Pricing {
    private static final int EXACT_BITS = 51;

    /** Larger multipliers, or ones that are not numbers, come from a run that has diverged. */
    private static final double MOST_DUAL = 1e60;

    private final CoveringProgram program;
    private final Model model;
    private final double[] prices;
    /** By customer, what its surplus earns. */
    private final double[] surplusPrices;

    private final double[] selection;
    private double countDual;
    private double[] lastCoverDuals = {};
    private double[] lastRowDuals = {};
    private long work;

    Pricing(CoveringProgram program) {
        this.program = program;
        model = program.model;
        prices = new double[model.columnCount()];
        surplusPrices = new double[model.customerCount()];
        selection = new double[model.siteCount()];
    }

    /** The count row's multiplier in the last bound. */
    double countDual() {
        return countDual;
    }

    /** Those of the last bound. The array is shared. */
    double[] coverDuals() {
        return lastCoverDuals;
    }

    /** Those of the last bound, in a new array. */
    double[] rowDuals() {
        double[] duals = Arrays.copyOf(lastRowDuals, program.rows.size());
        duals[0] = countDual;
        return duals;
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    SafeBound bound(double[] coverDuals, double[] rowDuals) {
        lastCoverDuals = coverDuals;
        lastRowDuals = rowDuals;
        double grid = grid(coverDuals, rowDuals);
        Arrays.fill(prices, 0);
        Arrays.fill(surplusPrices, 0);
        priceCoverRows(coverDuals, grid);
        List<LpRow> rest = new ArrayList<>();
        DoubleArrayList restDuals = new DoubleArrayList();
        double sides = 0;
        for (int row = 0; row < program.rows.size(); row++) {
            CoveringProgram.AddedRow added = program.rows.get(row);
            ZeroHalfRow zeroHalf = added.zeroHalf();
            if (row == 0 || Double.isNaN(added.size())) {
                rest.add(added.row());
                restDuals.add(rowDuals[row]);
            } else if (isUsable(rowDuals[row]) && zeroHalf != null) {
                sides += priceRow(zeroHalf, Math.rint(rowDuals[row] / 2 / grid) * grid);
            } else if (isUsable(rowDuals[row])) {
                sides += priceRow(added.row(), Math.rint(rowDuals[row] / grid) * grid);
            }
        }
        for (double price : surplusPrices) {
            sides += price > 0 ? price : 0;
        }
        for (int column = 0; column < prices.length; column++) {
            prices[column] = prices[column] == 0
                    ? program.objective[column]
                    : Math.nextUp(prices[column] + program.objective[column]);
        }
        countDual = bestCountDual(rest, restDuals);
        restDuals.set(0, countDual);
        rest.add(new LpRow(IntArrays.EMPTY_ARRAY, new double[0], Double.NEGATIVE_INFINITY, sides));
        restDuals.add(1);
        work += 10L * prices.length;
        return SafeBound.of(prices, program.lower, program.upper, rest, restDuals.toDoubleArray());
    }

    private static boolean isUsable(double dual) {
        return dual > 0 && dual < MOST_DUAL;
    }

    private double grid(double[] coverDuals, double[] rowDuals) {
        double total = 1;
        for (double dual : coverDuals) {
            total += isUsable(dual) ? dual : 0;
        }
        for (int row = 1; row < program.rows.size(); row++) {
            // A zero-half row counts in its side and in each of its customers' surpluses.
            CoveringProgram.AddedRow added = program.rows.get(row);
            double size = added.zeroHalf() == null ? added.size() : 2 * added.size();
            total += isUsable(rowDuals[row]) && size > 0 ? rowDuals[row] * size : 0;
        }
        // Rounding to the grid at most doubles a multiplier, and the total is under twice its power of two.
        return Math.scalb(1.0, Math.getExponent(total) - EXACT_BITS);
    }

    private void priceCoverRows(double[] coverDuals, double grid) {
        for (int customer = 0; customer < coverDuals.length; customer++) {
            if (isUsable(coverDuals[customer])) {
                double dual = Math.rint(coverDuals[customer] / grid) * grid;
                prices[model.column(customer)] = -dual;
                surplusPrices[customer] = -dual;
                for (int site : model.sitesOf(customer)) {
                    prices[site] += dual;
                }
                work += model.sitesOf(customer).length;
            }
        }
    }

    /** Returns the multiplier times the row's side. */
    private double priceRow(LpRow row, double dual) {
        int[] columns = row.columns();
        double[] values = row.values();
        for (int k = 0; k < columns.length; k++) {
            prices[columns[k]] -= dual * values[k];
        }
        work += columns.length;
        return dual * row.upper();
    }

    private double priceRow(ZeroHalfRow row, double dual) {
        for (int site : row.oddSites()) {
            prices[site] += dual;
        }
        for (int customer : row.customers()) {
            prices[model.column(customer)] -= dual;
            surplusPrices[customer] += dual;
        }
        work += row.oddSites().length;
        return dual * row.limit();
    }

    /** The reduced cost of the last free site that the count lets in, or forces in; 0 where the count does not bind. */
    private double bestCountDual(List<LpRow> rest, DoubleArrayList restDuals) {
        System.arraycopy(prices, 0, selection, 0, selection.length);
        for (int row = 1; row < rest.size(); row++) {
            int[] columns = rest.get(row).columns();
            for (int k = 0; k < columns.length && columns[k] < selection.length; k++) {
                selection[columns[k]] -=
                        restDuals.getDouble(row) * rest.get(row).values()[k];
            }
        }
        int free = 0;
        int open = 0;
        int gainful = 0;
        for (int site = 0; site < selection.length; site++) {
            open += program.lower[site] > 0 ? 1 : 0;
            if (program.isFree(site)) {
                gainful += selection[site] > 0 ? 1 : 0;
                selection[free++] = selection[site];
            }
        }
        int most = (int) rest.get(0).upper() - open;
        int least = (int) rest.get(0).lower() - open;
        if (gainful > most && most >= 0) {
            return Selection.largest(selection, free, most);
        }
        return gainful < least && least <= free ? Selection.largest(selection, free, least - 1) : 0;
    }
}

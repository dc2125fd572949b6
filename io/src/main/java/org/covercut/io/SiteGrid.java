package org.covercut.io;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the sites in a disc of a fixed radius, through a grid of square cells.
 *
 * <p>Doubles decide every pair whose distance is clearly on one side of the radius. The few within rounding error of it
 * are decided again on the decimals.
 */
final class SiteGrid {
    /** Bounds the error of a computed distance, relative to the numbers that enter it, with a wide margin. */
    private static final double ROUNDING = 1e-14;

    private final List<Point> sites;
    private final BigDecimal exactRadius;
    private final double radius;
    private final boolean inclusive;
    private final double[] xs;
    private final double[] ys;
    private final Axis columns;
    private final Axis rows;

    /** The sites of cell c are {@code byCell[cellStart[c]]} up to the next cell's; cells are numbered row by row. */
    private final int[] cellStart;

    private final int[] byCell;
    private final int[] found;

    /** Indexes the sites. With {@code inclusive}, the disc includes its rim. */
    SiteGrid(List<Point> sites, BigDecimal exactRadius, boolean inclusive) {
        this.sites = sites;
        this.exactRadius = exactRadius;
        this.inclusive = inclusive;
        radius = exactRadius.doubleValue();
        int count = sites.size();
        xs = new double[count];
        ys = new double[count];
        for (int site = 0; site < count; site++) {
            xs[site] = sites.get(site).x().doubleValue();
            ys[site] = sites.get(site).y().doubleValue();
        }
        columns = Axis.over(xs, radius);
        rows = Axis.over(ys, radius);
        cellStart = new int[columns.cells() * rows.cells() + 1];
        byCell = new int[count];
        found = new int[count];
        sortByCell();
    }

    int[] sitesAround(Point centre) {
        double x = centre.x().doubleValue();
        double y = centre.y().doubleValue();
        double error = ROUNDING * (Math.abs(x) + Math.abs(y) + radius);
        double outer = radius + error;
        double surelyOutside = outer * outer;
        double surelyInside = radius > error ? (radius - error) * (radius - error) : 0;
        int firstColumn = columns.cellOf(x - outer);
        int lastColumn = columns.cellOf(x + outer);
        int lastRow = rows.cellOf(y + outer);
        int count = 0;
        for (int row = rows.cellOf(y - outer); row <= lastRow; row++) {
            int end = cellStart[row * columns.cells() + lastColumn + 1];
            for (int k = cellStart[row * columns.cells() + firstColumn]; k < end; k++) {
                int site = byCell[k];
                double dx = xs[site] - x;
                double dy = ys[site] - y;
                double squared = dx * dx + dy * dy;
                if (squared < surelyInside || (squared <= surelyOutside && isExactlyInside(site, centre))) {
                    found[count++] = site;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean isExactlyInside(int site, Point centre) {
        int side = sites.get(site).compareDistance(centre, exactRadius);
        return side < 0 || (inclusive && side == 0);
    }

    private void sortByCell() {
        for (int site = 0; site < byCell.length; site++) {
            cellStart[cellOf(site)]++;
        }
        for (int cell = 1; cell < cellStart.length; cell++) {
            cellStart[cell] += cellStart[cell - 1];
        }
        for (int site = byCell.length - 1; site >= 0; site--) {
            byCell[--cellStart[cellOf(site)]] = site;
        }
    }

    private int cellOf(int site) {
        return rows.cellOf(ys[site]) * columns.cells() + columns.cellOf(xs[site]);
    }

    /** Cells along one coordinate. The first and the last reach to infinity. */
    private record Axis(double origin, double cellWidth, int cells) {

        /** Cells as wide as the radius, or wider where the grid would have many more cells than sites. */
        static Axis over(double[] coordinates, double radius) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (double coordinate : coordinates) {
                low = Math.min(low, coordinate);
                high = Math.max(high, coordinate);
            }
            if (high <= low) {
                return new Axis(0, 1, 1);
            }
            double width = Math.max(radius, (high - low) / Math.sqrt(coordinates.length));
            return new Axis(low, width, (int) ((high - low) / width) + 1);
        }

        int cellOf(double coordinate) {
            return Math.max(0, Math.min(cells - 1, (int) ((coordinate - origin) / cellWidth)));
        }
    }
}

package org.covercut.engine.internal.proof;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.covercut.engine.internal.sifting.ZeroHalfRow;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;

/**
 * Writes rows of one model. In nearly every row, a site's coefficient follows from which of the row's customers it
 * covers, its <i>pattern</i>. So a row lists a coefficient for each pattern, and only the exceptions by site.
 */
public final class RowText {
    /** The checker tries every outcome of a row's customers. */
    private static final int MOST_CUSTOMERS = 10;

    private static final int FEW_SITES = 2;
    private static final int UNSET = Integer.MIN_VALUE;

    private final Model model;
    private final IntUnaryOperator statedColumn;
    private final int[] patterns;
    private final int[] coefficients;
    private final int[] touched;
    private final int[] byPattern = new int[1 << MOST_CUSTOMERS];

    RowText(Model model, IntUnaryOperator statedColumn) {
        this.model = model;
        this.statedColumn = statedColumn;
        patterns = new int[model.siteCount()];
        coefficients = new int[model.siteCount()];
        touched = new int[model.siteCount()];
    }

    /** Whether a certificate can hold the row. */
    public static boolean admits(Row row, Model model) {
        int[] columns = row.columns();
        return columns.length <= MOST_CUSTOMERS || columns[columns.length - MOST_CUSTOMERS - 1] < model.siteCount();
    }

    void writeCover(int customer, Text text) {
        text.line("cover").number(statedColumn.applyAsInt(model.column(customer)));
    }

    void write(ZeroHalfRow row, Text text) {
        text.line("odd");
        for (int customer : row.customers()) {
            text.number(statedColumn.applyAsInt(model.column(customer)));
        }
    }

    void write(Row row, Text text) {
        int[] columns = row.columns();
        int sites = columns.length;
        while (sites > 0 && columns[sites - 1] >= model.siteCount()) {
            sites--;
        }
        text.line("row").number(row.limit()).word(":");
        for (int k = sites; k < columns.length; k++) {
            text.number(statedColumn.applyAsInt(columns[k])).number(row.coefficients()[k]);
        }
        text.word(":");
        for (int k = 0; k < sites; k++) {
            coefficients[columns[k]] = row.coefficients()[k];
        }
        int size = sites > FEW_SITES ? writePatterns(columns, sites, text) : 0;
        text.word(":");
        for (int k = 0; k < size; k++) {
            int site = touched[k];
            if (coefficients[site] != byPattern[patterns[site]]) {
                text.number(statedColumn.applyAsInt(site)).number(coefficients[site]);
            }
            coefficients[site] = 0;
            patterns[site] = 0;
        }
        for (int k = 0; k < sites; k++) {
            if (coefficients[columns[k]] != 0) {
                text.number(statedColumn.applyAsInt(columns[k])).number(coefficients[columns[k]]);
                coefficients[columns[k]] = 0;
            }
        }
    }

    /** Each pattern gets the coefficient of its first site. Returns how many sites have a pattern. */
    private int writePatterns(int[] columns, int firstCustomer, Text text) {
        int size = 0;
        for (int k = firstCustomer; k < columns.length; k++) {
            int bit = 1 << (k - firstCustomer);
            for (int site : model.sitesOf(columns[k] - model.siteCount())) {
                if (patterns[site] == 0) {
                    touched[size++] = site;
                }
                patterns[site] |= bit;
            }
        }
        Arrays.fill(byPattern, 0, 1 << (columns.length - firstCustomer), UNSET);
        for (int k = 0; k < size; k++) {
            int pattern = patterns[touched[k]];
            if (byPattern[pattern] == UNSET) {
                byPattern[pattern] = coefficients[touched[k]];
                if (byPattern[pattern] != 0) {
                    text.number(pattern).number(byPattern[pattern]);
                }
            }
        }
        return size;
    }
}

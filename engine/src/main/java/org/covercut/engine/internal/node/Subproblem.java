package org.covercut.engine.internal.node;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covercut.engine.internal.run.ProblemTerms;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.model.internal.Scale;
import org.covercut.presolve.Fixings;
import org.covercut.presolve.Merging;
import org.covercut.presolve.Reduction;
import org.jspecify.annotations.Nullable;

/** A covering problem that some nodes of the tree share, with the way back to the presolved root. Immutable. */
public final class Subproblem {
    private final Model model;
    private final List<Row> formulation;
    private final List<Row> groupRows;
    private final int[] rootColumns;
    private final int[] openedAbove;

    private final Merging merging;
    private final ProblemTerms terms;

    private Subproblem(
            Model model,
            List<Row> formulation,
            List<Row> groupRows,
            int[] rootColumns,
            int[] openedAbove,
            Merging merging,
            ProblemTerms terms) {
        this.groupRows = groupRows;
        this.merging = merging;
        this.terms = terms;
        this.model = model;
        this.formulation = formulation;
        this.rootColumns = rootColumns;
        this.openedAbove = openedAbove;
    }

    public static Subproblem root(Model model, List<Row> formulation, Merging merging, ProblemTerms terms) {
        int[] columns = new int[model.columnCount()];
        for (int column = 0; column < columns.length; column++) {
            columns[column] = column;
        }
        return new Subproblem(
                model,
                formulation,
                model.rules().groups().rows(model.columnCount()),
                columns,
                IntArrays.EMPTY_ARRAY,
                merging,
                terms);
    }

    /** Presolves the model under these fixings. The customers of the rows in use stay. */
    public Reduction reduce(Fixings fixings, List<Row> rowsInUse) {
        return new Reduction(model, fixings, merging, rowsInUse);
    }

    /** What is left after this reduction, which was made under these fixings. */
    public Subproblem reduced(Reduction reduction, Fixings fixings) {
        int[] columns = reduction.origins();
        for (int column = 0; column < columns.length; column++) {
            columns[column] = rootColumns[columns[column]];
        }
        return new Subproblem(
                reduction.model(),
                carry(formulation, reduction),
                carry(groupRows, reduction),
                columns,
                rootPlan(fixings.openSites()),
                merging,
                terms);
    }

    /** The part of this problem in which a row on its sites holds. */
    public Subproblem restrictedBy(Row row) {
        List<Row> rows = new ArrayList<>(groupRows);
        rows.add(row);
        return new Subproblem(model, formulation, rows, rootColumns, openedAbove, merging, terms);
    }

    /**
     * The limits on groups of sites: the problem's own, and those that the branchings above have set. Only the LP must
     * keep to the latter: a plan that breaks one is still a plan, of another node.
     */
    public List<Row> groupRows() {
        return groupRows;
    }

    private static List<Row> carry(List<Row> rows, Reduction reduction) {
        List<Row> carried = new ArrayList<>();
        for (Row row : rows) {
            Row translated = reduction.carry(row);
            if (translated != null) {
                carried.add(translated);
            }
        }
        return carried;
    }

    /** About the bytes of its model and of the rows that go with that. Subproblems with the same model share them. */
    public long modelBytes() {
        return 8 * model.incidenceCount() + 48L * model.columnCount() + WarmStart.bytesOf(formulation);
    }

    Scale scale() {
        return terms.scale();
    }

    ProblemTerms terms() {
        return terms;
    }

    public Model model() {
        return model;
    }

    /** Rows that presolve wrote out, to be added when violated. */
    public List<Row> formulation() {
        return formulation;
    }

    /** A column of the root that this column stands for. */
    public int rootColumn(int column) {
        return rootColumns[column];
    }

    /** The root's plan for the plan that opens these sites here. */
    public int[] rootPlan(int[] sites) {
        int[] plan = Arrays.copyOf(openedAbove, openedAbove.length + sites.length);
        for (int k = 0; k < sites.length; k++) {
            plan[openedAbove.length + k] = rootColumns[sites[k]];
        }
        Arrays.sort(plan);
        return plan;
    }

    /** The sites here of an ascending plan of the root; null if the fixings above have ruled it out. */
    public int @Nullable [] fromRoot(int[] plan) {
        int[] sites = IntStream.range(0, model.siteCount())
                .filter(site -> Arrays.binarySearch(plan, rootColumns[site]) >= 0)
                .toArray();
        return Arrays.equals(rootPlan(sites), plan) ? sites : null;
    }

    /** The y of each of the root's sites at this point. */
    public double[] rootSiteValues(double[] point, int rootSiteCount) {
        double[] values = new double[rootSiteCount];
        for (int site : openedAbove) {
            values[site] = 1;
        }
        for (int site = 0; site < model.siteCount(); site++) {
            values[rootColumns[site]] = point[site];
        }
        return values;
    }
}

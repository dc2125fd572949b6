package org.covercut.io.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.model.internal.Program;
import org.covercut.model.internal.SortedSets;

/**
 * Writes a program for other solvers, in free MPS or in CPLEX's LP format. Sites are y1, y2… and customers x1, x2…, and
 * comments give the sites' ids. Readers disagree on the sign of an objective's constant, so it is the cost of a column
 * that is fixed at 1.
 */
public final class ProgramFile {
    private static final String CONSTANT = "one";
    /** Some readers take no line over 255 characters. */
    private static final int TERMS_PER_LINE = 2;

    private static final int ID_CHARACTERS_PER_LINE = 55;

    private final Program program;
    private final List<Program.Constraint> constraints;
    private final int columns;
    private final Writer out;

    private ProgramFile(Program program, Writer out) {
        this.program = program;
        this.out = out;
        constraints = program.constraints();
        columns = program.model().columnCount();
    }

    /** MPS has no standard way to maximise, so the file minimises the negated objective. */
    public static void writeMps(Program program, Writer out) throws IOException {
        new ProgramFile(program, out).mps();
    }

    public static void writeLp(Program program, Writer out) throws IOException {
        new ProgramFile(program, out).lp();
    }

    private void mps() throws IOException {
        comments(
                "* ", "Minimises the " + program.goal().map(Program.Goal::name).orElse("negated covered weight") + ".");
        out.write("NAME          COVERCUT\nROWS\n N  weight\n");
        for (int row = 0; row < constraints.size(); row++) {
            out.write((constraints.get(row).equality() ? " E  " : " L  ") + rowName(row) + "\n");
        }
        out.write("COLUMNS\n    MARKER    'MARKER'                 'INTORG'\n");
        int[][] rowsOf = SortedSets.transpose(
                constraints.stream().map(Program.Constraint::columns).toArray(int[][]::new), columns);
        for (int column = 0; column < columns; column++) {
            fields(
                    "  ",
                    name(column),
                    "weight",
                    Decimals.format(program.weight(column).negate()));
            for (int row : rowsOf[column]) {
                Program.Constraint constraint = constraints.get(row);
                long coefficient = constraint.coefficients()[Arrays.binarySearch(constraint.columns(), column)];
                if (coefficient != 0) {
                    fields("  ", name(column), rowName(row), Long.toString(coefficient));
                }
            }
        }
        out.write("    MARKER    'MARKER'                 'INTEND'\n");
        fields("  ", CONSTANT, "weight", Decimals.format(program.constant().negate()));
        out.write("RHS\n");
        for (int row = 0; row < constraints.size(); row++) {
            if (constraints.get(row).limit() != 0) {
                fields(
                        "  ",
                        "RHS",
                        rowName(row),
                        Long.toString(constraints.get(row).limit()));
            }
        }
        out.write("BOUNDS\n");
        for (int column = 0; column < columns; column++) {
            fields("UP", "BOUND", name(column), "1");
        }
        fields("FX", "BOUND", CONSTANT, "1");
        out.write("ENDATA\n");
    }

    /** The fields start where fixed MPS has them, so its readers cope while names and numbers are short. */
    private void fields(String kind, String first, String second, String number) throws IOException {
        out.write(" " + kind + " " + padded(first) + padded(second) + number + "\n");
    }

    private static String padded(String name) {
        return name + " ".repeat(Math.max(2, 10 - name.length()));
    }

    private void lp() throws IOException {
        comments(
                "\\ ",
                "Maximises the "
                        + program.goal().map(goal -> "negated " + goal.name()).orElse("covered weight") + ".");
        out.write("Maximize\n weight:");
        term(0, program.constant(), CONSTANT);
        for (int column = 0; column < columns; column++) {
            term(column + 1, program.weight(column), name(column));
        }
        out.write("\nSubject To\n");
        for (int row = 0; row < constraints.size(); row++) {
            Program.Constraint constraint = constraints.get(row);
            out.write(" " + rowName(row) + ":");
            for (int k = 0; k < constraint.columns().length; k++) {
                term(
                        k,
                        BigDecimal.valueOf(constraint.coefficients()[k]),
                        name(constraint.columns()[k]));
            }
            out.write((constraint.columns().length == 0 ? " 0 " + CONSTANT : "")
                    + (constraint.equality() ? " = " : " <= ") + constraint.limit() + "\n");
        }
        out.write("Bounds\n " + CONSTANT + " = 1\n" + (columns > 0 ? "Binary\n" : ""));
        for (int column = 0; column < columns; column++) {
            out.write(" " + name(column) + "\n");
        }
        out.write("End\n");
    }

    private void term(int place, BigDecimal coefficient, String name) throws IOException {
        String number = Decimals.format(coefficient.abs());
        out.write((place > 0 && place % TERMS_PER_LINE == 0 ? "\n  " : "")
                + (coefficient.signum() < 0 ? " - " : place > 0 ? " + " : " ") + number + " " + name);
    }

    private void comments(String mark, String purpose) throws IOException {
        out.write(mark + purpose + "\n");
        for (String id : program.openedIds()) {
            comment(mark, "Open in every plan: site ", id);
        }
        for (int site = 0; site < program.siteIds().size(); site++) {
            comment(mark, name(site) + " is site ", program.siteIds().get(site));
        }
    }

    /** The whole id, in UTF-8. It must not start a line of its own, and a long one goes on in further comments. */
    private void comment(String mark, String start, String id) throws IOException {
        int[] shown = UserText.printable(id.replace("\\", "\\\\")).codePoints().toArray();
        for (int from = 0; from < shown.length; from += ID_CHARACTERS_PER_LINE) {
            out.write(mark + (from == 0 ? start : "  and on: ") + "'"
                    + new String(shown, from, Math.min(ID_CHARACTERS_PER_LINE, shown.length - from)) + "'\n");
        }
    }

    private String name(int column) {
        int sites = program.model().siteCount();
        return column < sites ? "y" + (column + 1) : "x" + (column - sites + 1);
    }

    private static String rowName(int row) {
        return "r" + (row + 1);
    }
}

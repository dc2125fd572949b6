package org.covercut.cli.print;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.covercut.engine.TreeNode;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.output.CsvLines;

/** Writes the nodes of a search tree, as CSV or for Graphviz. */
public final class TreeFile {
    private static final int BOUND_DIGITS = 12;

    private TreeFile() {}

    public static void writeCsv(List<TreeNode> nodes, Writer out) throws IOException {
        out.write(CsvLines.line(List.of("node", "parent", "depth", "decision", "bound", "fate", "seconds")));
        for (TreeNode node : nodes) {
            out.write(CsvLines.line(List.of(
                    Long.toString(node.number()),
                    node.parent() == 0 ? "" : Long.toString(node.parent()),
                    Integer.toString(node.depth()),
                    node.decision(),
                    bound(node),
                    fate(node),
                    String.format(Locale.ROOT, "%.4f", node.seconds()))));
        }
    }

    public static void writeGraphviz(List<TreeNode> nodes, Writer out) throws IOException {
        out.write(
                "digraph search {\n  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n  edge [fontname=Helvetica, fontsize=10];\n");
        for (TreeNode node : nodes) {
            String colour = switch (node.fate()) {
                case BRANCHED -> "#cfe6f5";
                case OPEN -> "#f8dfa5";
                case CLOSED, SKIPPED -> "#eeeeee";
            };
            out.write("  " + node.number() + " [label=\"" + node.number() + ": " + fate(node)
                    + (node.bound().isPresent() ? "\\n" + bound(node) : "") + "\", fillcolor=\"" + colour + "\"];\n");
            if (node.parent() > 0) {
                String label = UserText.printable(node.decision())
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;");
                out.write("  " + node.parent() + " -> " + node.number() + " [label=\"" + label + "\"];\n");
            }
        }
        out.write("}\n");
    }

    private static String bound(TreeNode node) {
        return node.bound().isPresent()
                ? Decimals.format(BigDecimal.valueOf(node.bound().getAsDouble())
                        .round(new MathContext(BOUND_DIGITS, RoundingMode.CEILING)))
                : "";
    }

    private static String fate(TreeNode node) {
        return node.fate().name().toLowerCase(Locale.ROOT);
    }
}

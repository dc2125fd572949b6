package org.covercut.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.covercut.cli.print.TreeFile;
import org.covercut.engine.Options;
import org.covercut.engine.TreeNode;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flag that asks for the search tree, and the nodes until they are written. */
@Command
public final class TreeFlags {
    @Option(
            names = "--tree",
            paramLabel = "F.csv|F.dot",
            description = "Write the search tree, as CSV or for Graphviz. May be given twice.")
    List<Path> paths = new ArrayList<>();

    private final List<TreeNode> nodes = new ArrayList<>();
    private final List<Runnable> jobs = new ArrayList<>();

    /** Checks the paths, and returns the options that collect the nodes. */
    public Options watch(Options options, Function<Path, OutputFile> claim) {
        for (Path path : paths) {
            String name = path.toString().toLowerCase(Locale.ROOT);
            if (!name.matches(".*\\.(csv|dot|gv)")) {
                throw BadInput.in(path, "the name of a tree must end in .csv, .dot or .gv");
            }
            OutputFile file = claim.apply(path);
            jobs.add(() -> {
                nodes.sort(Comparator.comparingLong(TreeNode::number));
                file.write(
                        name.endsWith(".csv")
                                ? out -> TreeFile.writeCsv(nodes, out)
                                : out -> TreeFile.writeGraphviz(nodes, out));
            });
        }
        return paths.isEmpty() ? options : options.withTreeListener(nodes::add);
    }

    public List<Runnable> jobs() {
        return jobs;
    }
}

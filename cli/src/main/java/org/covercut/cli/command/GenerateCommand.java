package org.covercut.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.covercut.cli.bench.TestSets;
import org.covercut.instances.Instance;
import org.covercut.instances.Recipes;
import org.covercut.instances.Shape;
import org.covercut.instances.Size;
import org.covercut.instances.Trait;
import org.covercut.instances.Weighting;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.output.FileEndings;
import org.covercut.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code covercut generate}. */
@Command(
        description = "Draw instances from a seed: of a shape, or after the recipes of Lv et al. (arXiv:2409.09834).",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  covercut generate plane --sites 100 --customers 100000 --weights nu0.3 --output big.dat",
            "  covercut generate same-points+towns --sites 2000 -p 20 --output towns.dat",
            "  covercut generate t2 --output t2"
        })
final class GenerateCommand implements Subcommand {
    private static final int MAX_NODES = 50_000;
    private static final List<String> RECIPES = List.of("plane", "graph", "t1", "t2");

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description =
                    "plane or graph, for one file; t1 (graphs) or t2 (planes), for a test set with its manifest."
                            + " Or a shape: uniform, same-points, towns, heavy-tailed, near-total, few-unwanted, sets, or several joined by +.")
    String kind = "";

    @Parameters(
            index = "1..*",
            paramLabel = "GRAPH",
            description = "For t1, graphs such as the OR-Library's, in place of random ones.")
    List<Path> graphs = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "PATH",
            description = "The file (default: standard output), or a test set's folder.")
    @Nullable
    Path output;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files (default: 1).")
    long seed = 1;

    @Option(names = "--sites", paramLabel = "N", description = "The sites, or a graph's nodes (default: 100).")
    int sites = 100;

    @Option(
            names = "--customers",
            paramLabel = "N",
            description = "A plane's or a shape's customers (default: 1000; for same-points, the sites).")
    @Nullable
    Integer customers;

    @Option(
            names = "--weights",
            paramLabel = "GROUP",
            description =
                    "A plane's weights: u for +1 and -1 (the default), or nu0.3 for 1 to 100 with that share negative.")
    @Nullable
    String weights;

    @Option(names = "-p", paramLabel = "N", description = "A graph's p (default: 5), or a shape's (default: 10).")
    @Nullable
    Integer count;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        String chosen = kind.toLowerCase(Locale.ROOT);
        if (!RECIPES.contains(chosen)) {
            Instance instance = drawShape(chosen);
            write(instance::write, out);
            List<String> arguments = instance.arguments(output == null ? "FILE" : output.toString());
            (output == null ? err : out).println("covercut solve " + ShellWords.join(arguments));
            return ExitCode.OK;
        }
        check(graphs.isEmpty() || chosen.equals("t1"), "only t1 takes graphs");
        check(
                (customers == null && weights == null) || chosen.equals("plane"),
                "only a plane takes --weights, and only a plane or a shape --customers");
        check(count == null || chosen.equals("graph"), "only a graph or a shape takes -p");
        switch (chosen) {
            case "plane" -> write(plane(), out);
            case "graph" -> write(graph(), out);
            default -> out.println(writeSet(chosen.equals("t1")));
        }
        return ExitCode.OK;
    }

    private Instance drawShape(String label) {
        try {
            Shape shape = Shape.parse(label)
                    .orElseThrow(() ->
                            new InputException(UserText.quote(kind) + " is not one of " + String.join(", ", RECIPES)
                                    + ", nor shapes joined by +: " + String.join(", ", Shape.names())));
            check(graphs.isEmpty(), "only t1 takes graphs");
            check(weights == null, "only a plane takes --weights; a shape has heavy-tailed and few-unwanted");
            int size = Objects.requireNonNullElse(customers, shape.has(Trait.SAME_POINTS) ? sites : 1000);
            return shape.draw(new Size(sites, size, Objects.requireNonNullElse(count, Math.min(10, sites))), seed);
        } catch (IllegalArgumentException refused) {
            throw new InputException(String.valueOf(refused.getMessage()));
        }
    }

    private OutputFile.Content plane() {
        int size = Objects.requireNonNullElse(customers, 1000);
        check(sites > 0 && size > 0, "--sites and --customers must be 1 or more");
        try {
            Weighting weighting = Weighting.parse(Objects.requireNonNullElse(weights, "u"));
            return out -> Recipes.plane(sites, size, weighting, seed, out);
        } catch (IllegalArgumentException unknown) {
            throw new InputException("--weights: " + unknown.getMessage());
        }
    }

    private OutputFile.Content graph() {
        int p = Objects.requireNonNullElse(count, 5);
        check(p > 0 && p <= sites && sites <= MAX_NODES, "a graph needs 1 <= p <= --sites <= " + MAX_NODES);
        return out -> Recipes.graph(sites, p, seed, out);
    }

    private Path writeSet(boolean ofGraphs) {
        if (output == null) {
            throw new InputException("name a folder for the test set with --output");
        }
        TestSets sets = new TestSets(output, seed, graphs);
        return ofGraphs ? sets.writeGraphSet(graphs.isEmpty() ? sets.drawGraphs() : graphs) : sets.writePlaneSet();
    }

    private void write(OutputFile.Content content, PrintWriter out) {
        if (output != null) {
            OutputFile.checked(FileEndings.check("--output", output, "dat", "txt", "csv"), List.of())
                    .write(content);
            return;
        }
        try {
            content.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void check(boolean holds, String complaint) {
        if (!holds) {
            throw new InputException(complaint);
        }
    }
}

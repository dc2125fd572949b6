package org.covercut.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covercut.instances.Recipes;
import org.covercut.instances.Weighting;
import org.covercut.io.Log;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.input.DatasetReader;
import org.covercut.io.internal.input.request.ReadingOptions;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.output.CsvLines;
import org.covercut.io.internal.output.OutputFile;
import org.covercut.io.internal.units.Length;

/** Writes one of the paper's two test sets into a folder, with the manifest that {@code bench} runs. */
public final class TestSets {
    private static final String MANIFEST = "instances.csv";
    /** The radii of the plane instances, by p as a percentage of the sites. */
    private static final Map<Integer, String> RADII =
            new TreeMap<>(Map.of(10, "5.5 5.75 6 6.25", 15, "4 4.25 4.5 4.75 5", 20, "3.25 3.5 3.75 4 4.25"));

    private final Path folder;
    private final long seed;
    private final List<Path> inputs;
    private final StringBuilder manifest = new StringBuilder(CsvLines.line(List.of("name", "group", "arguments")));

    /** None of the {@code inputs} is overwritten. */
    public TestSets(Path folder, long seed, List<Path> inputs) {
        this.folder = folder;
        this.seed = seed;
        this.inputs = inputs;
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw BadInput.failedTo("make", folder, failure);
        }
    }

    /** Random graphs of the sizes of the OR-Library's forty. */
    public List<Path> drawGraphs() {
        List<Path> graphs = new ArrayList<>();
        for (int nodes = 100; nodes <= 900; nodes += 100) {
            int size = nodes;
            for (int p : IntStream.of(5, 10, nodes / 10, nodes / 5, nodes / 3)
                    .limit(nodes <= 600 ? 5 : nodes == 700 ? 4 : 3)
                    .toArray()) {
                long own = seed * 1000 + graphs.size();
                graphs.add(write("graph" + (graphs.size() + 1) + ".txt", out -> Recipes.graph(size, p, own, out)));
            }
        }
        return graphs;
    }

    /** T1: each graph under the six weightings. Returns the manifest's path. */
    public Path writeGraphSet(List<Path> graphs) {
        for (int index = 0; index < graphs.size(); index++) {
            Path graph = graphs.get(index);
            Dataset dataset = DatasetReader.read(
                    new Request(
                            Map.of(Request.Part.INSTANCE, List.of(graph)),
                            Map.of(),
                            Length.parse("0"),
                            false,
                            null,
                            false,
                            false,
                            false,
                            1,
                            ReadingOptions.NONE),
                    Log.SILENT);
            int p = dataset.sitesToOpen().orElseThrow(() -> BadInput.in(graph, "this is no graph"));
            String name =
                    String.valueOf(graph.getFileName()).replaceAll("\\..*", "").replaceAll("[^\\w-]", "_");
            long own = seed * 1000 + index;
            write(
                    name + ".weights.csv",
                    out -> Recipes.weights(dataset.sites().size(), Weighting.ofThePaper(), own, out));
            String path = folder.toAbsolutePath()
                    .normalize()
                    .relativize(graph.toAbsolutePath().normalize())
                    .toString();
            String stated = (path.contains(" ") ? '"' + path + '"' : path) + " -p " + p + " --radius "
                    + radius(dataset, p) + " --weights " + name + ".weights.csv --weight-column ";
            Weighting.ofThePaper()
                    .forEach(weighting -> list(
                            name + "-" + weighting.label(), "T1-" + weighting.label(), stated + weighting.label()));
        }
        return write(MANIFEST, out -> out.append(manifest));
    }

    /** T2: four sets of points under the six weightings and fourteen pairs of p and radius. */
    public Path writePlaneSet() {
        for (int sites : new int[] {100, 200}) {
            for (int customers : new int[] {1000, 10_000}) {
                for (Weighting weighting : Weighting.ofThePaper()) {
                    String name = "n" + sites + "-m" + customers + "-" + weighting.label();
                    write(
                            name + ".dat",
                            out -> Recipes.plane(sites, customers, weighting, seed * 100_000 + sites + customers, out));
                    RADII.forEach((percent, radii) -> {
                        int p = sites * percent / 100;
                        for (String radius : radii.split(" ", -1)) {
                            list(
                                    name + "-p" + p + "-r" + radius,
                                    "T2-" + weighting.label(),
                                    name + ".dat -p " + p + " --radius " + radius);
                        }
                    });
                }
            }
        }
        return write(MANIFEST, out -> out.append(manifest));
    }

    /** The 1/(2p) quantile of the distances between distinct nodes, rounded down, found bit by bit. */
    static long radius(Dataset dataset, int p) {
        long nodes = dataset.sites().size();
        long allowed = nodes * (nodes - 1) / (2L * Math.max(1, p));
        long step = 1;
        while (step < Integer.MAX_VALUE && pairsCloserThan(dataset, 2 * step) <= allowed) {
            step *= 2;
        }
        long radius = 0;
        for (; step > 0; step /= 2) {
            radius += pairsCloserThan(dataset, radius + step) <= allowed ? step : 0;
        }
        return radius;
    }

    private static long pairsCloserThan(Dataset dataset, long length) {
        IntFunction<int[]> near = dataset.distances().sitesCloserThan(Length.parse(Long.toString(length)));
        return IntStream.range(0, dataset.sites().size())
                .mapToLong(site -> near.apply(site).length - 1L)
                .sum();
    }

    private void list(String name, String group, String arguments) {
        manifest.append(CsvLines.line(List.of(name, group, arguments)));
    }

    private Path write(String name, OutputFile.Content content) {
        OutputFile.checked(folder.resolve(name), inputs).write(content);
        return folder.resolve(name);
    }
}

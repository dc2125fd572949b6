package org.covercut.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.Instance;
import org.covercut.io.InstanceReader;
import org.covercut.io.Weights;
import org.covercut.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that state a problem: the input files, the radius and the site constraints. */
@Command
final class ProblemFlags {
    private static final String ALTERNATING = "alternating";

    @Parameters(paramLabel = "FILE", description = "An OR-Library p-median graph or an F/C plane file, gzipped or not.")
    Path file = Path.of("");

    @Option(
            names = "--radius",
            paramLabel = "R",
            required = true,
            description = "A site covers customers at distance R or less.")
    BigDecimal radius = BigDecimal.ZERO;

    @Option(names = "-p", paramLabel = "N", description = "Open exactly N sites. A graph's own p is the default.")
    @Nullable
    Integer count;

    @Option(names = "--at-most", description = "Open N sites or fewer.")
    boolean atMost;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "A CSV file of weights by customer id, or 'alternating': +1, -1, +1...")
    @Nullable
    String weights;

    @Option(names = "--weight-column", paramLabel = "NAME", description = "The column of weights in that file.")
    @Nullable
    String weightColumn;

    @Option(names = "--customer-column", paramLabel = "NAME", description = "The column of ids in that file.")
    @Nullable
    String customerColumn;

    @Option(names = "--require", paramLabel = "ID", split = ",", description = "Sites that must open.")
    List<String> required = new ArrayList<>();

    @Option(names = "--forbid", paramLabel = "ID", split = ",", description = "Sites that must stay closed.")
    List<String> forbidden = new ArrayList<>();

    @Option(names = "--min-separation", paramLabel = "D", description = "No two open sites closer than D.")
    BigDecimal minSeparation = BigDecimal.ZERO;

    @Option(
            names = "--budget",
            paramLabel = "B",
            description = "The open sites cost B or less in all; with or without -p.")
    @Nullable
    BigDecimal budget;

    /** Takes the paths as relative to this folder. */
    void resolveAgainst(Path folder) {
        file = folder.resolve(file);
        weightsFile().ifPresent(path -> weights = folder.resolve(path).toString());
    }

    List<Path> inputFiles() {
        return Stream.concat(Stream.of(file), weightsFile().stream()).toList();
    }

    /** Reads a problem to search, which needs a limit on the open sites. */
    Problem read(Consumer<String> log) {
        Instance instance = InstanceReader.read(file);
        if (budget == null && sitesToOpen(instance).isEmpty()) {
            throw new InputException("say how many sites to open with -p, or give a --budget");
        }
        return build(instance, log);
    }

    /** Reads a problem in which any number of sites may open, unless a flag or the file says otherwise. */
    Problem readWithOptionalLimit(Consumer<String> log) {
        return build(InstanceReader.read(file), log);
    }

    private Problem build(Instance instance, Consumer<String> log) {
        Problem.Builder builder = weigh(instance, log).toProblem(radius, minSeparation);
        sitesToOpen(instance).ifPresent(atMost ? builder::openAtMost : builder::openExactly);
        if (budget != null) {
            builder.budget(budget);
        }
        List<String> siteIds = instance.siteIds();
        for (int site : SiteIds.resolve("--require", required, siteIds)) {
            builder.require(site);
        }
        for (int site : SiteIds.resolve("--forbid", forbidden, siteIds)) {
            builder.forbid(site);
        }
        Problem problem = builder.build();
        log.accept(file + ": " + Summary.size(problem));
        return problem;
    }

    /** A budget replaces the file's own p: where every site costs 1, both together would leave nothing to choose. */
    private OptionalInt sitesToOpen(Instance instance) {
        if (count == null) {
            return budget == null ? instance.sitesToOpen() : OptionalInt.empty();
        }
        if (count < 0) {
            throw new InputException("-p: " + count + " is negative");
        }
        return OptionalInt.of(count);
    }

    private Instance weigh(Instance instance, Consumer<String> log) {
        Optional<Path> table = weightsFile();
        if (table.isPresent()) {
            return instance.withWeights(
                    Weights.read(table.get(), instance.customerIds(), customerColumn, weightColumn, log));
        }
        if (weightColumn != null || customerColumn != null) {
            throw new InputException("--weight-column and --customer-column need --weights FILE");
        }
        if (weights != null) {
            return instance.withWeights(
                    Weights.alternating(instance.customerIds().size()));
        }
        if (!instance.hasWeights()) {
            log.accept("No weights are given, so every customer weighs 1.");
        }
        return instance;
    }

    private Optional<Path> weightsFile() {
        return Optional.ofNullable(weights)
                .filter(name -> !name.equals(ALTERNATING))
                .map(Path::of);
    }
}

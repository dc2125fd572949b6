package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covercut.io.Inputs;
import org.covercut.io.Scenario;
import org.covercut.io.internal.units.Length;
import org.covercut.model.internal.geometry.Globe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that name the input files, and say what covers. */
@Command
final class InputFlags {
    private static final String ALTERNATING = "alternating";

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "An OR-Library p-median graph or an F/C plane file.")
    @Nullable
    Path file;

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "Candidate sites: a table with x and y, or lat and lon; or a GIS file.")
    @Nullable
    Path sites;

    @Option(
            names = "--customers",
            paramLabel = "FILE",
            description =
                    "Customers likewise, with weights: negative where cover is unwanted. Given alone, they are the sites too.")
    @Nullable
    Path customers;

    @Option(
            names = "--distances",
            paramLabel = "FILE",
            description = "Distances or times, as pairs or a matrix, joined to those two by id. May be repeated.")
    List<Path> distances = new ArrayList<>();

    @Option(
            names = "--covers",
            paramLabel = "FILE",
            description = "Who covers whom, as pairs or a table of 0 and 1, with no radius.")
    List<Path> covers = new ArrayList<>();

    @Option(
            names = "--service-areas",
            description = "Each site covers the customers inside its own polygon, with no radius.")
    boolean byServiceAreas;

    @Option(
            names = "--existing",
            paramLabel = "FILE",
            description = "Facilities that cover already, outside p and the budget.")
    @Nullable
    Path existing;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "Weights by customer id, or 'alternating': +1, -1, +1...")
    @Nullable
    String weights;

    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "A site covers at distance R or less. With lat and lon: 400m, 5km, 2mi.")
    @Nullable
    Series radius;

    @Option(
            names = "--bands",
            paramLabel = "R=SHARE",
            description = "In place of a radius: 2km=100%%,4km=60%% counts a customer by its nearest site.")
    @Nullable
    BandList bands;

    @Option(
            names = "--min-separation",
            paramLabel = "D",
            description = "No new site closer than D to another, or to an existing one.")
    @Nullable
    Length separation;

    @Option(
            names = "--earth-radius",
            paramLabel = "METRES",
            description = "For great-circle distances (default: 6371000).")
    BigDecimal earthRadius = BigDecimal.valueOf((long) Globe.EARTH_RADIUS);

    @Mixin
    ReadingFlags reading = new ReadingFlags();

    private Path folder = Path.of("");

    /** Takes the paths as relative to this folder. */
    void resolveAgainst(Path newFolder) {
        folder = newFolder;
    }

    List<Path> files() {
        return Stream.of(Stream.of(file, sites, customers, existing, weightFile()), distances.stream(), covers.stream())
                .flatMap(paths -> paths)
                .filter(Objects::nonNull)
                .map(this::resolve)
                .toList();
    }

    Path resolve(Path path) {
        return folder.resolve(path);
    }

    Inputs toInputs() {
        Inputs inputs = new Inputs().earthRadius(earthRadius.doubleValue());
        give(file, inputs::instance);
        give(sites, inputs::sites);
        give(customers, inputs::customers);
        give(existing, inputs::existing);
        give(weightFile(), inputs::weights);
        distances.forEach(path -> give(path, inputs::distances));
        covers.forEach(path -> give(path, inputs::covers));
        if (byServiceAreas) {
            inputs.serviceAreas();
        }
        if (ALTERNATING.equals(weights)) {
            inputs.alternatingWeights();
        }
        reading.applyTo(inputs);
        return inputs;
    }

    List<Length> radii() {
        return radius == null ? List.of() : radius.values();
    }

    void applyTo(Scenario.Builder scenario) {
        scenario.radius(radii().stream().map(Length::toString).toArray(String[]::new));
        Optional.ofNullable(bands).ifPresent(list -> list.applyTo(scenario));
        Optional.ofNullable(separation).map(Length::toString).ifPresent(scenario::minSeparation);
    }

    /** Hands the path on, if there is one. */
    void give(@Nullable Path path, Consumer<Path> setting) {
        if (path != null) {
            setting.accept(resolve(path));
        }
    }

    private @Nullable Path weightFile() {
        return weights == null || weights.equals(ALTERNATING) ? null : Path.of(weights);
    }
}

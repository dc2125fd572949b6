package org.covercut.cli.flags;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.io.Scenario;
import org.covercut.io.internal.solve.SiteIds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that limit groups of sites: districts, those that cover a customer, and the existing facilities. */
@Command
final class GroupFlags {
    @Option(names = "--must-cover", paramLabel = "ID|FILE", split = ",", description = "Customers who must be covered.")
    List<String> mustCover = new ArrayList<>();

    @Option(
            names = "--per-group-min",
            paramLabel = "N",
            description = "The fewest new sites in each group of --group-column.")
    @Nullable
    Integer least;

    @Option(names = "--per-group-max", paramLabel = "N", description = "The most.")
    @Nullable
    Integer most;

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "Those limits by group, in the columns group, min and max.")
    @Nullable
    Path file;

    @Option(
            names = "--relocate",
            paramLabel = "K",
            description = "Up to K existing facilities may close, and as many more sites open.")
    @Nullable
    Integer relocate;

    List<Path> files(InputFlags input) {
        return Stream.concat(Stream.ofNullable(file), mustCoverFile(input).stream())
                .map(input::resolve)
                .toList();
    }

    void applyTo(Scenario.Builder scenario, InputFlags input) {
        mustCoverFile(input)
                .ifPresentOrElse(
                        path -> scenario.mustCover(input.resolve(path)),
                        () -> SiteIds.trim(mustCover).forEach(id -> scenario.mustCover(SiteIds.unquote(id))));
        Optional.ofNullable(least).ifPresent(scenario::perGroupMin);
        Optional.ofNullable(most).ifPresent(scenario::perGroupMax);
        Optional.ofNullable(relocate).ifPresent(scenario::relocate);
        input.give(file, scenario::groups);
    }

    private Optional<Path> mustCoverFile(InputFlags input) {
        try {
            return Optional.of(String.join(",", mustCover))
                    .filter(name -> !name.isBlank())
                    .map(Path::of)
                    .filter(path -> Files.exists(input.resolve(path)) && !Files.isDirectory(input.resolve(path)));
        } catch (InvalidPathException soItIsIds) {
            return Optional.empty();
        }
    }
}

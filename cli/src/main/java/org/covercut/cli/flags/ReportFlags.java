package org.covercut.cli.flags;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.ReportOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that ask for the report, and say how it looks. */
@Command
final class ReportFlags {
    @Option(
            names = "--report",
            paramLabel = "F.html",
            description = "Write a page with the question, the answer and a map. It works offline.")
    @Nullable
    Path path;

    @Option(names = "--title", paramLabel = "TEXT", description = "The report's heading.")
    @Nullable
    String title;

    @Option(
            names = "--tiles",
            paramLabel = "osm|URL",
            description = "Streets under its map, from OpenStreetMap or an address with {z}, {x} and {y}.")
    @Nullable
    String tiles;

    @Option(names = "--attribution", paramLabel = "TEXT", description = "The credit that the tiles' provider asks for.")
    @Nullable
    String attribution;

    @Option(
            names = "--outline",
            paramLabel = "FILE",
            description = "Boundaries or streets of your own to draw under its map.")
    @Nullable
    Path outline;

    ReportOptions toOptions(String command) {
        if (path == null && Stream.of(title, tiles, outline).anyMatch(Objects::nonNull)) {
            throw new InputException((title != null ? "--title" : tiles != null ? "--tiles" : "--outline")
                    + " is for the report, so it needs --report");
        } else if (attribution != null && tiles == null) {
            throw new InputException("--attribution needs --tiles");
        }
        ReportOptions options = ReportOptions.defaults()
                .withTitle(Objects.requireNonNullElse(title, ""))
                .withCommand(command);
        return tiles == null ? options : options.withTiles(tiles, Objects.requireNonNullElse(attribution, ""));
    }
}

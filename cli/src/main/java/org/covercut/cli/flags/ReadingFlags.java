package org.covercut.cli.flags;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covercut.io.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that say how to read files, where these do not say it themselves. */
@Command
final class ReadingFlags {
    @Option(names = "--crs", paramLabel = "EPSG:N", description = "The system of x and y, where a file does not say.")
    @Nullable
    String system;

    @Option(
            names = "--layer",
            paramLabel = "PART=NAME",
            description = "The layer or the sheet to read, as in sites=stations.")
    List<String> layers = new ArrayList<>();

    @Option(
            names = "--origins",
            paramLabel = "sites|customers",
            description = "What a router's origins, or a matrix's rows, are.")
    @Nullable
    String origins;

    @Option(
            names = "--no-header",
            paramLabel = "PART",
            split = ",",
            description = "Files with no header, such as 'distances'. Their columns are 1, 2, 3...")
    List<String> headerless = new ArrayList<>();

    @Option(
            names = "--skip-incomplete",
            description = "Leave out customers with no position or weight, or that their file lacks.")
    boolean skipsIncomplete;

    @Option(
            names = "--no-data",
            paramLabel = "VALUE",
            split = ",",
            description = "Weights and distances that stand for none, such as -99999.")
    List<String> noData = new ArrayList<>();

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "Of numbers in text, where a file leaves it open.")
    @Nullable
    String decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is not Unicode (default: windows-1252).")
    @Nullable
    Charset encoding;

    void applyTo(Inputs inputs) {
        Optional.ofNullable(system).ifPresent(inputs::crs);
        Optional.ofNullable(origins).ifPresent(inputs::origins);
        Optional.ofNullable(decimalMark).ifPresent(inputs::decimalMark);
        Optional.ofNullable(encoding).ifPresent(inputs::encoding);
        layers.forEach(inputs::layer);
        headerless.forEach(inputs::noHeader);
        noData.forEach(inputs::noData);
        if (skipsIncomplete) {
            inputs.skipIncomplete();
        }
    }
}

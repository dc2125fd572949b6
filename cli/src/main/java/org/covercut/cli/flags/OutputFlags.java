package org.covercut.cli.flags;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.covercut.cli.print.Console;
import org.covercut.io.internal.output.FileEndings;
import org.covercut.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that say where an answer goes, and in which form. */
@Command
public final class OutputFlags {
    @Option(names = "--json", description = "Print one JSON object in place of the summary.")
    boolean json;

    @Option(names = "--output", paramLabel = "F.json", description = "Write that object to a file as well.")
    @Nullable
    Path output;

    @Option(names = "--quiet", description = "Print no progress.")
    boolean quiet;

    /** Checks the output path. Call it before the work starts. */
    public Console open(PrintWriter out, PrintWriter err, List<Path> inputs) {
        Optional<OutputFile> file = Optional.ofNullable(output)
                .map(path -> OutputFile.checked(FileEndings.check("--output", path, "json"), inputs));
        return new Console(out, err, quiet, json, file);
    }
}

package org.covercut.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.covercut.io.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that say where an answer goes, and in which form. */
@Command
final class OutputFlags {
    @Option(names = "--json", description = "Print one JSON object in place of the summary.")
    boolean json;

    @Option(names = "--output", paramLabel = "F.json", description = "Write that object to a file as well.")
    @Nullable
    Path output;

    @Option(names = "--quiet", description = "Print no progress.")
    boolean quiet;

    /** Checks the output path. Call it before the work starts. */
    Console open(PrintWriter out, PrintWriter err, List<Path> inputs) {
        Optional<OutputFile> file = Optional.ofNullable(output).map(path -> OutputFile.checked(path, inputs));
        return new Console(out, quiet ? new PrintWriter(Writer.nullWriter()) : err, json, file);
    }

    /** Where one command's answer and progress go. */
    record Console(PrintWriter out, PrintWriter log, boolean json, Optional<OutputFile> file) {

        /** Prints first, so that a file that cannot be written after all does not lose the answer. */
        void answer(Supplier<String> asSummary, Supplier<String> asJson) {
            out.print((json ? asJson : asSummary).get());
            out.flush();
            file.ifPresent(target -> target.write(asJson.get()));
        }
    }
}

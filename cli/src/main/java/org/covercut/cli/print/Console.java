package org.covercut.cli.print;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.output.OutputFile;

/** Where one command's answer, progress and warnings go. Warnings show even where progress does not. */
public record Console(PrintWriter out, PrintWriter err, boolean quiet, boolean json, Optional<OutputFile> jsonFile)
        implements Log {
    public PrintWriter progress() {
        return quiet ? new PrintWriter(Writer.nullWriter()) : err;
    }

    @Override
    public void note(String message) {
        progress().println(message);
    }

    @Override
    public void warn(String message) {
        err.println("covercut: warning: " + message);
    }

    /**
     * Prints the answer, and then writes its files. Each is tried whatever became of the others, so that a full disk or
     * a closed pipe loses as little as it can.
     */
    public void answer(Supplier<String> asSummary, Supplier<String> asJson, List<Runnable> otherFiles) {
        // The search has stopped, and the files are to be written even if it was interrupted.
        boolean interrupted = Thread.interrupted();
        String text = (json ? asJson : asSummary).get();
        out.print(text);
        if (out.checkError()) {
            err.print(text);
        }
        List<Runnable> files = new ArrayList<>(otherFiles);
        jsonFile.ifPresent(file -> files.add(0, () -> file.write(json ? text : asJson.get())));
        List<String> failures = new ArrayList<>();
        for (Runnable file : files) {
            try {
                file.run();
            } catch (InputException failure) {
                failures.add(failure.getMessage());
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (!failures.isEmpty()) {
            throw new InputException(String.join("; ", failures));
        }
    }
}

package org.covercut.cli.bench;

import java.nio.file.Path;
import org.covercut.cli.flags.FlagParser;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.io.Log;
import org.covercut.io.Scenario;
import org.covercut.io.internal.BadInput;
import org.covercut.model.Problem;
import picocli.CommandLine.ParameterException;

/** Reads the problem that a row of a manifest states. */
public final class CaseReader {
    private CaseReader() {}

    public static Problem read(Path manifest, Case instance) {
        return read(flags(manifest, instance));
    }

    public static Problem read(ProblemFlags flags) {
        return scenario(flags).problem();
    }

    /** Customers are not merged here, so that a benchmark times and counts all of the presolve. */
    public static Scenario scenario(ProblemFlags flags) {
        return flags.read(false, Log.SILENT);
    }

    public static ProblemFlags flags(Path manifest, Case instance) {
        ProblemFlags input = new ProblemFlags();
        try {
            FlagParser.of(input).parseArgs(instance.arguments().toArray(new String[0]));
        } catch (ParameterException usage) {
            throw BadInput.at(manifest, instance.line(), String.valueOf(usage.getMessage()));
        }
        input.resolveAgainst(manifest.resolveSibling(""));
        return input;
    }
}

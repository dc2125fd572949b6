package org.covercut.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import org.covercut.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        subcommands = {
            PanelCommand.class,
            LimitCommand.class,
            MinimaCommand.class,
            CertificatesCommand.class,
            LossesCommand.class,
            TrialsCommand.class,
            SimplexCommand.class,
            AgreeCommand.class,
            ExportsCommand.class,
            PeerCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        footer = "  kernels  Time the hot loops with JMH, whose own flags may follow.")
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals("kernels")) {
            org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
            return;
        }
        CommandLine parser = new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
        parser.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof InputException) {
                command.getErr().println(failure.getMessage());
                return CommandLine.ExitCode.USAGE;
            }
            throw failure;
        });
        System.exit(parser.execute(arguments));
    }
}

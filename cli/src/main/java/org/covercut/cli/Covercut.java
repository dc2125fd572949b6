package org.covercut.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.covercut.cli.command.Commands;
import org.covercut.cli.command.ExitCode;
import org.covercut.cli.command.Subcommand;
import org.covercut.cli.flags.FlagParser;
import org.covercut.engine.internal.Solve;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.plugin.PluginException;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Resources;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The command line: picks the command, runs it, and turns each failure into a message and an exit code. */
@Command(
        name = "covercut",
        description = "Opens the sites that cover the most weight, and proves it. Weights may have any sign.",
        footerHeading = "%nExample:%n",
        footer = "  covercut solve --sites samples/sites.csv --customers samples/places.csv --radius 900m -p 5")
public final class Covercut {
    private static final int FRAMES_SHOWN = 10;

    @Option(names = "--version", versionHelp = true, description = "Print the version.")
    boolean version;

    @Option(names = "--licences", description = "List the libraries in the jar, and their licences.")
    boolean licences;

    @Option(names = "--completion", description = "Print a script that completes commands and flags in bash and zsh.")
    boolean completion;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Print this help.")
    boolean help;

    private Covercut() {}

    /** Runs one command, with results on {@code out} and all else on {@code err}, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int code = execute(out, err, arguments);
            if (out.checkError()) {
                throw new InputException("cannot write to standard output");
            }
            return code;
        } catch (ParameterException usage) {
            String command = usage.getCommandLine().getCommandSpec().qualifiedName();
            err.println("covercut: " + usage.getMessage() + " (see '" + command + " --help')");
            return ExitCode.BAD_INPUT;
        } catch (InputException bad) {
            err.println("covercut: " + bad.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (InvalidPathException invalid) {
            err.println("covercut: " + BadInput.of(invalid).getMessage());
            return ExitCode.BAD_INPUT;
        } catch (PluginException broken) {
            err.println("covercut: " + broken.getMessage());
            // The plug-in's author needs its own frames, and not ours.
            Stream.ofNullable(broken.getCause())
                    .flatMap(cause -> Arrays.stream(cause.getStackTrace()))
                    .takeWhile(frame -> !frame.getClassName().startsWith(Plugins.class.getName()))
                    .filter(frame -> !frame.getClassName().startsWith(Solve.class.getPackageName()))
                    .limit(FRAMES_SHOWN)
                    .forEach(frame -> err.println("  at " + frame));
            return ExitCode.BAD_INPUT;
        } catch (CancellationException interrupted) {
            err.println("covercut: " + interrupted.getMessage());
            return ExitCode.STOPPED;
        } catch (OutOfMemoryError full) {
            err.println(
                    "covercut: out of memory; allow more, as with java -Xmx8g -jar, or JAVA_OPTS=-Xmx8g for the launcher");
            return ExitCode.STOPPED;
        } catch (RuntimeException fault) {
            err.println("covercut: this is a fault in Covercut, not in your input. Please report it with these lines:");
            fault.printStackTrace(err);
            return ExitCode.FAULT;
        } finally {
            err.flush();
        }
    }

    private static int execute(PrintWriter out, PrintWriter err, String[] arguments) {
        CommandLine parser = new CommandLine(new Covercut());
        Map<String, Subcommand> commands = Commands.create();

        // Reflecting on a command takes a good part of a small solve's time, so skip those not asked for.
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(List.of(arguments[0]));
        }
        // Not a lambda, which would keep picocli out of the class-data archive.
        for (Map.Entry<String, Subcommand> command : commands.entrySet()) {
            parser.addSubcommand(command.getKey(), command.getValue());
        }
        CommandLine.ParseResult parsed = FlagParser.configure(parser).parseArgs(arguments);
        if (parsed.isVersionHelpRequested()) {
            out.println("covercut " + Resources.version());
            return ExitCode.OK;
        }
        if (parser.<Covercut>getCommand().licences) {
            out.print(Resources.shared("META-INF/THIRD-PARTY.txt"));
            return ExitCode.OK;
        }
        if (parser.<Covercut>getCommand().completion) {
            out.print(AutoComplete.bash("covercut", parser));
            return ExitCode.OK;
        }
        CommandLine chosen =
                parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            chosen.usage(out, CommandLine.Help.Ansi.OFF);
            return ExitCode.OK;
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(parser, "name a command: " + String.join(", ", commands.keySet()));
        }
        return chosen.<Subcommand>getCommand().run(out, err);
    }
}

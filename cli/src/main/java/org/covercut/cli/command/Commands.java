package org.covercut.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;

/** The table of commands. */
public final class Commands {
    private Commands() {}

    /** A new object of each command by its name, in the order of the help. */
    public static Map<String, Subcommand> create() {
        Map<String, Subcommand> commands = new LinkedHashMap<>();
        commands.put("solve", new SolveCommand());
        commands.put("sweep", new SweepCommand());
        commands.put("evaluate", new EvaluateCommand());
        commands.put("verify", new VerifyCommand());
        commands.put("relax", new RelaxCommand());
        commands.put("export", new ExportCommand());
        commands.put("generate", new GenerateCommand());
        commands.put("bench", new BenchCommand());
        return commands;
    }
}

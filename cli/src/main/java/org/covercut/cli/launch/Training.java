package org.covercut.cli.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.covercut.cli.Covercut;
import org.covercut.cli.Main;
import org.covercut.cli.command.ExitCode;

/** Runs a few commands on the samples, so that the JVM can list the classes that a solve loads. */
public final class Training {
    private static final List<String> SAMPLES = List.of(
            "roads.txt", "roads.weights.csv", "sites.csv", "places.csv", "existing.csv", "minutes.csv", "town.dat");

    static final List<String> COMMANDS = List.of(
            "solve @roads.txt --radius 9 --weights @roads.weights.csv --output @plan.json --disable enumeration",
            "solve --sites @sites.csv --customers @places.csv --existing @existing.csv --radius 900m -p 6 --report @plan.html",
            "solve @roads.txt --minimise radius --disable site-domination,enumeration --json --quiet",
            "solve @roads.txt --radius 9 --minimise cost --disable site-domination,enumeration,heuristics",
            "solve --distances @minutes.csv --radius 8 --budget 2",
            "solve @town.dat -p 3 --radius 2.5 --time-limit 9");

    private Training() {}

    /** The one argument is an empty folder. It exits with 0 only if every command did. */
    public static void main(String[] arguments) throws IOException {
        WatchedMain.watchParent();
        Path folder = Path.of(arguments[0]);
        for (String name : SAMPLES) {
            try (InputStream sample =
                    Objects.requireNonNull(Training.class.getResourceAsStream("samples/" + name), name)) {
                Files.copy(sample, folder.resolve(name));
            }
        }
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS.subList(1, COMMANDS.size())) {
            if (Covercut.run(nowhere, nowhere, words(command, folder)) != ExitCode.OK) {
                throw new IllegalStateException(command);
            }
        }
        Main.main(words(COMMANDS.get(0), folder));
    }

    private static String[] words(String command, Path folder) {
        return Stream.of(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }
}

package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.covercut.checker.Checker;
import org.covercut.cli.command.Commands;
import org.covercut.engine.Method;
import org.covercut.engine.Preset;
import org.covercut.engine.Solver;
import org.covercut.engine.Status;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.plugins.BranchingRules;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.io.Scenario;
import org.covercut.lp.DualSimplex;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * Holds the public API, the flags and the JSON keys against their record in {@code api/}. What is recorded must stay.
 * {@code -Dapi.record} adds what is new, and never removes.
 */
class ContractTest {
    @Test
    void thePublicClassesKeepTheirMembers() throws Exception {
        Set<String> members = new TreeSet<>();
        for (Class<?> anchor : List.of(
                Problem.class, DualSimplex.class, Solver.class, BranchingRule.class, Checker.class, Scenario.class)) {
            for (String name : classesBeside(anchor)) {
                describe(Class.forName(name), members);
            }
        }
        check("classes.txt", members);
    }

    @Test
    void theCommandsKeepTheirFlagsAndTheFlagsTheirValues() throws IOException {
        Set<String> flags = new TreeSet<>();
        Commands.create()
                .forEach((name, command) -> new CommandLine(command)
                        .getCommandSpec()
                        .options()
                        .forEach(option -> flags.add(name + " " + option.longestName()
                                + (option.arity().max() > 0 ? " VALUE" : "")
                                + (option.required() ? " (required)" : ""))));
        Arrays.stream(Preset.values()).forEach(preset -> flags.add("--preset " + preset.label()));
        Arrays.stream(Method.values()).forEach(method -> flags.add("--method " + method.label()));
        Arrays.stream(Technique.values()).forEach(technique -> flags.add("--enable " + technique.label()));
        BranchingRules.all().forEach(rule -> flags.add("--branching " + rule.name()));
        Plugins.nodeSelections().forEach(selection -> flags.add("--node-selection " + selection.name()));
        Plugins.LOCAL_SEARCHES.forEach(name -> flags.add("--heuristic " + name));
        check("flags.txt", flags);
    }

    @Test
    void theJsonKeepsItsKeys(@TempDir Path folder) throws IOException {
        Set<String> keys = new TreeSet<>();
        String depots =
                " --sites ../samples/sites.csv --customers ../samples/places.csv --existing ../samples/existing.csv -p 1";
        Stream<String> plain = Stream.of(
                        "solve -p 3",
                        "solve -p 99",
                        "relax -p 3",
                        "sweep -p 1..2",
                        "evaluate -p 2 --open mill",
                        "solve --minimise sites",
                        "solve --minimise sites --target 50% --certificate " + folder.resolve("proof"),
                        "verify " + folder.resolve("proof") + " --minimise sites --target 50%",
                        "verify " + folder.resolve("proof") + " -p 1",
                        "sweep --budget 1..2")
                .map(command -> command + " ../samples/town.dat --radius 2.5");
        Stream<String> questions = Stream.of(
                "solve ../samples/roads.txt --minimise radius --alternatives 2",
                "evaluate ../samples/roads.txt --minimise radius --open 1,2",
                "sweep ../samples/roads.txt --radius 1,2",
                "solve --relocate 1 --group-column district --bands 1km=50%" + depots);
        Stream.concat(plain, questions)
                .forEach(command -> Outcome.of(command + " --json")
                        .json()
                        .keySet()
                        .forEach(key -> keys.add(command.split(" ")[0] + " " + key.replaceAll("/\\d+", "[]"))));
        Arrays.stream(Status.values()).forEach(status -> keys.add("status " + status.label()));
        check("json.txt", keys);
    }

    /** Every test that reads JSON holds it to the schema, so this shows only that the schema can fail. */
    @Test
    void theSchemaRefusesAKeyOrAValueThatItLacks() throws IOException {
        String json =
                Outcome.of("solve ../samples/town.dat --radius 2.5 -p 3 --json").out();
        assertThat(ResultSchema.faultsOf(json)).isEmpty();
        for (String[] change : new String[][] {
            {"\"gap\"", "\"new\":1,\"gap\""},
            {"\"optimal\"", "\"best\""},
            {"\"loss\":", "\"lost\":"},
            {"1400", "\"1400\""}
        }) {
            assertThat(ResultSchema.faultsOf(json.replace(change[0], change[1])))
                    .as(change[1])
                    .isNotEmpty();
        }
    }

    private static void check(String name, Set<String> current) throws IOException {
        Path file = Path.of("../api", name);
        Set<String> recorded = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        assertThat(recorded.stream().filter(line -> !current.contains(line)))
                .as("removed or changed since %s was recorded", file)
                .isEmpty();
        if (System.getProperty("api.record") != null) {
            Files.write(file, current);
        } else {
            assertThat(current.stream().filter(line -> !recorded.contains(line)))
                    .as("new; if it is to stay for good, record it with -Dapi.record")
                    .isEmpty();
        }
    }

    private static void describe(Class<?> type, Set<String> members) {
        if (!Modifier.isPublic(type.getModifiers())
                || (type.getEnclosingClass() != null
                        && !Modifier.isPublic(type.getEnclosingClass().getModifiers()))) {
            return;
        }
        String name = type.getName();
        members.add(name + ": " + type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .forEach(parent -> members.add(name + ": is a " + parent.getTypeName()));
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !List.of("equals", "hashCode", "toString").contains(member.getName()))
                .forEach(member ->
                        members.add(name + ": " + member.toGenericString().replace(name + ".", "")));
        Arrays.stream(type.getFields())
                .forEach(field ->
                        members.add(name + ": " + field.toGenericString().replace(name + ".", "")));
    }

    /** The build gives a module as a folder or as a jar. */
    private static List<String> classesBeside(Class<?> anchor) throws Exception {
        Path source = Path.of(
                anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        String folder = anchor.getPackageName().replace('.', '/');
        try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source);
                Stream<Path> files = Files.list(jar == null ? source.resolve(folder) : jar.getPath(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> anchor.getPackageName() + "." + file.replace(".class", ""))
                    .toList();
        }
    }
}

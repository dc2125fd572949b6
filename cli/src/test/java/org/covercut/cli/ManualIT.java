package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's commands in a shell, with the launcher and the jar laid out as in a release. */
class ManualIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^ {4}((\\./covercut|java|javac|mkdir|echo) |TOWN=)(.*\\\\\\n)*.*");

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        assumeTrue(Programs.find("bash").isPresent(), "skipped: there is no bash");
        for (String name : List.of("samples", "examples", "checker", "cli")) {
            Files.createSymbolicLink(folder.resolve(name), ROOT.resolve(name));
        }
        Files.copy(ROOT.resolve("covercut"), folder.resolve("covercut"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(ROOT.resolve("cli/target/covercut.jar"), folder.resolve("covercut.jar"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            README.md            | Wrote plan.html
            docs/planning.md     | 380000 ; +1668 ; +671 ; 18102 ; 17956 ; 85.72%
            docs/report.md       | Wrote plan.html
            docs/certificates.md | So it is optimal. ; No plan is worth more than 1400
            docs/method.md       | Bound 7 ; Bound 5.5
            docs/plugins.md      | branching: heaviest-site
            docs/architecture.md | Objective 1400
            """)
    void thePagesCommandsRunAndPrintWhatItSays(String page, String phrases) throws Exception {
        String text = Files.readString(ROOT.resolve(page));
        // A benchmark takes minutes, so here each of its runs stops at once.
        String script = COMMAND.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(command -> command.contains("covercut bench") ? command + " --node-limit 0 --quiet" : command)
                .collect(Collectors.joining("\n"));
        String printed = run("bash", "-ec", script).replaceAll(" +", " ");
        assertThat(printed).contains(phrases.split(" ; "));
        assertThat(blocks(text, "text").flatMap(String::lines))
                .allSatisfy(line -> assertThat(printed).contains(line.replaceAll(" +", " ")));
    }

    @ParameterizedTest
    @CsvSource({"python, python3, -c, import pandas", "r, Rscript, -e, library(jsonlite)"})
    void aDataFrameIsSolved(String language, String program, String flag, String needed) throws Exception {
        assumeTrue(
                Programs.find(program).isPresent()
                        && new ProcessBuilder(program, flag, needed).start().waitFor() == 0,
                "skipped: " + program + " cannot " + needed);
        Files.writeString(
                folder.resolve("example"),
                blocks(Files.readString(ROOT.resolve("docs/python-and-r.md")), language)
                        .findFirst()
                        .orElseThrow());
        String objective = Outcome.of(
                        "solve --sites ../samples/sites.csv --customers ../samples/places.csv --radius 900m -p 6 --json")
                .json()
                .get("/objective");
        assertThat(run(program, "example")).startsWith("optimal " + objective).contains("Market Car Park");
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            docs.filter(page -> page.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            for (Matcher link =
                            Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
                    link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-')
                                            .toLowerCase(Locale.ROOT)))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static Stream<String> blocks(String text, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(text)
                .results()
                .map(match -> match.group(1));
    }

    private static String run(String... command) throws Exception {
        Path printed = folder.resolve("printed");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile());
        builder.environment().put("COVERCUT_CACHE", "off");
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(printed)).isZero();
            return Files.readString(printed);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}

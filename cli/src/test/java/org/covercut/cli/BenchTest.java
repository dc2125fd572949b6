package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bench on a manifest whose one problem has the optimum 5, at the site named {@code =b}. */
class BenchTest {
    private static final String ARGUMENTS = "'two sites.dat' --radius 1 -p ";

    @TempDir
    Path folder;

    private Path manifest;
    private Path runs;

    @BeforeEach
    void writeTheInstance() throws IOException {
        Files.writeString(folder.resolve("two sites.dat"), "2 2\nF a 0 0 1\nF =b 9 0 1\nC x 0 0 3\nC y 9 0 5\n");
        manifest = folder.resolve("manifest.csv");
        runs = folder.resolve("runs.csv");
    }

    @Test
    void theSampleManifestHolds() {
        Outcome outcome = Outcome.of("bench ../samples/manifest.csv --quiet");

        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(outcome.out().lines().skip(1)).hasSize(5).allMatch(row -> row.contains(",ok,"));
        assertThat(outcome.err()).containsPattern("all +5 +5 ");
    }

    @Test
    void resumesOnlyUnderTheSameSettings() throws IOException {
        writeManifest("=one,g," + ARGUMENTS + "1,5,yes", "two,h," + ARGUMENTS + "2,8,yes");
        assertThat(bench("--filter one").code()).isZero();
        List<String> first = Files.readAllLines(runs);
        assertThat(first).hasSize(2);
        assertThat(first.get(1)).startsWith("'=one,g,optimal,5,5,").contains(",ok,defaults,'=b,");

        Outcome resumed = bench("");
        assertThat(resumed.err()).containsOnlyOnce("(earlier run)");
        assertThat(resumed.out()).containsPattern("all +2 +2 ");
        assertThat(Files.readAllLines(runs)).hasSize(3).startsWith(first.get(0), first.get(1));

        bench("--group h --threads 1");
        assertThat(Files.readAllLines(runs))
                .hasSize(4)
                .last()
                .asString()
                .startsWith("two,")
                .contains("threads=1");
    }

    @Test
    void seedsAndPermutationsAreRunsOfTheirOwnAndKeepEveryAnswer() throws IOException {
        writeManifest(
                "one,g," + ARGUMENTS + "1,5,yes",
                "fewest,g,'two sites.dat' --radius 1 --minimise sites,8,yes",
                "center,g,'two sites.dat' -p 1 --minimise radius,8,yes");
        bench("");
        Outcome pooled = bench("--seeds 2 --permutations 3");
        assertThat(pooled.code()).as(pooled.out()).isZero();
        assertThat(pooled.out()).containsPattern("g +18 +18 ");
        assertThat(pooled.err().lines().filter(line -> line.endsWith("(earlier run)")))
                .hasSize(3);
        assertThat(Files.readString(runs)).hasLineCount(19).contains("defaults; seed+1 permutation=2");
    }

    @Test
    void beatingTheBestIsImpossibleOnlyIfItIsOptimal() throws IOException {
        writeManifest("right,g," + ARGUMENTS + "1,5,yes", "wrong,g," + ARGUMENTS + "1,4,yes");
        assertThat(bench("--beat-best --filter right").code()).isZero();
        assertThat(bench("--beat-best").out()).contains("faults: 1.", "CONTRADICTION on wrong (plan_above_optimum)");
    }

    @Test
    void aContradictionFailsTheBenchAndEveryResumption() throws IOException {
        writeManifest("one,g," + ARGUMENTS + "1,6,yes");

        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = bench("");
            assertThat(outcome.code()).isEqualTo(1);
            assertThat(outcome.out()).contains("CONTRADICTION on one (wrong_optimum)");
        }
    }

    @Test
    void aBetterPlanIsReportedWithItsSites() throws IOException {
        writeManifest("one,g," + ARGUMENTS + "1,3,no");
        Outcome outcome = bench("");

        assertThat(outcome.code()).isZero();
        assertThat(outcome.out()).contains("New best plan on one", "opening =b");
    }

    @Test
    void leavesOtherFilesAlone() throws IOException {
        writeManifest("one,g," + ARGUMENTS + "1,5,yes");
        Files.writeString(runs, "my notes");

        bench("").assertIsRefusal("not the header of a benchmark's output");
        Outcome.of("bench {} --output {}", manifest, manifest).assertIsRefusal("is an input");
        assertThat(runs).hasContent("my notes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,g,x --radius 1,5,yes/a,g,x --radius 1,5,yes | line 3: the name 'a' is repeated
            a,g,x --radius 1,five,yes                     | line 2: in column 'best', 'five' is not a number
            a,g,x --radius 1,5,maybe                      | line 2: 'proven' must be yes or no
            a,g,x --radius 1,,yes                         | line 2: the instance is proven, but has no 'best'
            a,g,x --radius 1 --wat,5,yes                  | line 2: Unknown option: '--wat'
            a,g,x --radius 1,5,yes                        | x: there is no such file
            ""                                            | none of its 0 instances is selected
            """)
    void refusesABadManifest(String rows, String cause) throws IOException {
        writeManifest(rows.split("/"));

        bench("").assertIsRefusal(cause);
    }

    private void writeManifest(String... rows) throws IOException {
        Files.writeString(manifest, "name,group,arguments,best,proven\n" + String.join("\n", rows));
    }

    private Outcome bench(String flags) {
        return Outcome.of("bench {} --output {} " + flags, manifest, runs);
    }
}

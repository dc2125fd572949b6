package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates on the command line. */
class VerifyTest {
    private static final String TOWN = " ../samples/town.dat -p 3 --radius 2.5";
    private static final String DEPOTS =
            " --sites ../samples/sites.csv --customers ../samples/places.csv --existing ../samples/existing.csv";

    private InputFolder inputs;

    @BeforeEach
    void makeAFolder(@TempDir Path folder) {
        inputs = new InputFolder(folder);
    }

    @Test
    void saysWhatIsOffAndWhatIsProven() {
        assertThat(inputs.run("solve --certificate ./proof.gz" + TOWN).err())
                .contains(
                        "Off for the certificate, since they leave no proof: spreading, site-domination, lagrangian, enumeration, row-domination.")
                .doesNotContain("bypass");
        assertThat(inputs.run("verify ./proof.gz").out())
                .contains(
                        "No plan is worth more than 1400.",
                        "market, mill, airfield",
                        "So it is optimal.",
                        "add the problem's flags");
        assertThat(inputs.run("verify ./proof.gz --json" + TOWN).json())
                .containsEntry("/verified", "true")
                .containsEntry("/objective", "1400")
                .containsEntry("/bound", "1400")
                .containsEntry("/problem_checked", "true");
        assertThat(inputs.folder().toFile().list()).containsExactly("proof.gz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --radius 900m -p 6 --min-separation 1km                     | --preset plain
            --radius 900m --budget 200 --at-most -p 5                   | --threads 2
            --radius 900m -p 5 --group-column district --per-group-max 1 | --node-limit 0
            --bands 500m=100%,1km=40% -p 2 --relocate 1                 |
            --radius 900m --minimise sites --target 70% --relocate 1    |
            --radius 900m --minimise cost --target 60%                  |
            --radius 900m -p 99                                         |
            """)
    void holdsForItsOwnFlags(String problem, String search) {
        Map<String, String> solved = inputs.run(
                        "solve --json --certificate ./proof " + problem + DEPOTS + " " + Objects.toString(search, ""))
                .json();
        Outcome verified = inputs.run("verify ./proof --json " + problem + DEPOTS);
        assertThat(verified.code()).as(verified.err()).isZero();
        for (String key : List.of("/objective", "/bound", "/minimised/value", "/minimised/bound", "/target")) {
            assertThat(verified.json().get(key)).as(key).isEqualTo(solved.get(key));
        }
        assertThat(verified.json())
                .containsEntry(
                        "/optimal", Boolean.toString(solved.get("/status").equals("optimal")));
    }

    @Test
    void onlyTheDistancesShowThatARadiusIsTheLeast() {
        String roads = " ../samples/roads.txt --minimise radius";
        String least =
                inputs.run("solve --json --certificate ./proof" + roads).json().get("/minimised/value");
        assertThat(inputs.run("verify ./proof --json").json())
                .containsEntry("/verified", "true")
                .containsEntry("/optimal", "false");
        assertThat(inputs.run("verify ./proof" + roads).out()).contains("So " + least + " is the least radius");
        inputs.run("verify ./proof --quiet --target 50%" + roads).assertIsRefusal("its target is");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../samples/town.dat -p 2 --radius 2.5 | it opens exactly 3 sites
            ../samples/town.dat -p 3 --radius 2.5 --at-most | it opens exactly 3 sites
            ../samples/town.dat -p 3 --radius 3 | other sites cover them
            ../samples/town.dat -p 3 --radius 2.5 --weights alternating | other weights
            ../samples/town.dat -p 3 --radius 2.5 --budget 12 | another budget
            ../samples/town.dat -p 3 --radius 2.5 --min-separation 4 | keeps other sites apart
            ../samples/town.dat -p 3 --radius 2.5 --forbid mill | forbids
            ../samples/town.dat --radius 2.5 --minimise sites | it minimises nothing
            ../samples/roads.txt --radius 9 | it has 8 sites
            -p 3 | give --customers
            """)
    void isNotTakenForAnotherProblem(String flags, String cause) {
        inputs.run("solve --certificate ./proof" + TOWN);
        inputs.run("verify ./proof --quiet " + flags).assertIsRefusal(cause);
    }

    @Test
    void aProofThatFailsNamesItsStep() throws IOException {
        inputs.run("solve --certificate ./proof" + TOWN);
        Files.writeString(
                inputs.folder().resolve("forged"), inputs.read("proof").replace("bound 1400", "bound 1390"));
        inputs.run("verify ./forged").assertIsRefusal("(leaf): nothing shows");
        Outcome outcome = inputs.run("verify ./forged --json");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.json()).containsEntry("/verified", "false").containsEntry("/bound", "null");
        inputs.run("verify ../samples/town.dat").assertIsRefusal("this is not a certificate");
        inputs.run("verify ./nothing").assertIsRefusal("there is no such file");
        inputs.run("solve --certificate ./proof --method benders" + TOWN)
                .assertIsRefusal("needs the method branch-and-cut");
    }

    @Test
    void aCutoffOverTheOptimumLeavesNoPlan() {
        assertThat(inputs.run("solve --json --cutoff -3.5" + TOWN).json()).containsEntry("/objective", "1400");
        Outcome outcome = inputs.run("solve --cutoff 1400.5 --certificate ./proof" + TOWN);
        assertThat(outcome.code()).isEqualTo(3);
        assertThat(outcome.out()).contains("no plan is worth the cutoff of 1400.5");
        assertThat(inputs.run("verify ./proof" + TOWN).out()).contains("No plan is worth 1400.5 or more.");
        inputs.run("solve --quiet --cutoff 1 --minimise sites ../samples/town.dat --radius 2.5")
                .assertIsRefusal("a cutoff does not go with");
        inputs.run("solve --cutoff high" + TOWN).assertIsRefusal("--cutoff: ");
    }
}

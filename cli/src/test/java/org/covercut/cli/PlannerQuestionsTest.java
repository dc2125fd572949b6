package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The questions on the command line, for five sites and six customers along a road. */
class PlannerQuestionsTest {
    private static final String FILES = " --sites ./sites --customers ./customers ";

    private InputFolder inputs;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        inputs = new InputFolder(folder)
                .with("sites", "id,x,y,cost,ward/a,0,0,5,west/b,4,0,1,west/c,10,0,2,east/d,14,0,4,east/e,20,0,3,")
                .with("customers", "id,x,y,weight/p,0,0,10/q,2,0,20/r,5,0,5/s,12,0,40/t,15,0,8/u,21,0,17")
                .with("old", "id,x,y/a,5,0/z,30,0")
                .with("limits", "group,min,max/west,2,/east,,0")
                .with("list", "r/t")
                .with("table", "name,customer/mill,r/quay,t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --radius 2 --minimise sites                                  | 100  | 4
            --radius 2 --minimize sites --target 75%                     | 78   | 2
            --radius 2 --minimise sites --target 79                      | 95   | 3
            --radius 1 --minimise sites --target reachable               | 40   | 4
            --radius 2 --minimise cost --target 60%                      | 65   | 3
            --radius 2 --minimise cost                                   | 100  | 13
            -p 2 --minimise radius                                       | 100  | 7
            -p 1 --minimise radius --target 48% --must-cover u           | 65   | 7
            --budget 3 --minimise radius --target 75%                    | 75   | 4
            --radius 2 -p 2 --must-cover r,t                             | 73   |
            --radius 2 -p 2 --must-cover ./list                          | 73   |
            --radius 2 -p 2 --must-cover ./table                         | 73   |
            --radius 2 -p 3 --group-column ward --per-group-max 0 --at-most | 17 |
            --radius 2 -p 3 --group-column ward --groups ./limits        | 52   |
            --radius 2 -p 4 --group-column ward --per-group-min 2        | 83   |
            --radius 2 -p 0 --existing ./old --relocate 1                | 53   |
            --radius 2 --existing ./old --relocate 2 --minimise sites --target 78 | 78 | 0
            --bands 1=100%,2=50% -p 1                                    | 28   |
            --bands 1=100%,2=50% --minimise sites --target 48%           | 48   | 2
            """)
    void answersAndEvaluatesItsOwnPlanAlike(String flags, String objective, String least) {
        Outcome outcome = inputs.run("solve --json --report ./page --assignments ./rows" + FILES + flags);
        Map<String, String> json = outcome.json();
        assertThat(json).as(outcome.err()).containsEntry("/status", "optimal").containsEntry("/objective", objective);
        assertThat(json.get("/minimised/value")).isEqualTo(least);
        assertThat(json.get("/minimised/bound")).isEqualTo(least);
        Map<String, String> checked = inputs.run("evaluate --json" + FILES + flags + " --open="
                        + list(json, "/open_sites/") + " --close=" + list(json, "/closed_sites/"))
                .json();
        assertThat(checked).containsEntry("/feasible", "true").containsEntry("/objective", objective);
        assertThat(checked.get("/minimised/value")).isEqualTo(least);
    }

    @Test
    void explainsEachSiteAndWhoIsLeftOut() throws IOException {
        Outcome outcome =
                inputs.run("solve --json --radius 2 -p 2 --forbid e --assignments ./rows --report ./page" + FILES);
        assertThat(outcome.json())
                .containsEntry("/contributions/1/site", "d")
                .containsEntry("/contributions/1/loss", "48")
                .containsEntry("/contributions/1/replacement", "c")
                .containsEntry("/contributions/1/change", "-8")
                .containsEntry("/uncovered/out_of_reach/weight", "17")
                .containsEntry("/uncovered/not_chosen/weight", "5");
        assertThat(inputs.read("rows")).containsPattern("r,.*,not chosen\n").containsPattern("u,.*,out of reach\n");
        assertThat(inputs.read("page")).contains("Best replacement", "Out of reach: 1 customer");
    }

    @Test
    void listsAlternativesInEveryOutput() throws IOException {
        String solve =
                "solve --radius 2 -p 2 --alternatives 3 --differ-by 2 --assignments ./rows --report ./page" + FILES;
        assertThat(inputs.run(solve + "--json").json())
                .containsEntry("/alternatives/0/objective", "78")
                .containsEntry("/alternatives/1/objective", "65")
                .containsEntry("/alternatives/1/open_sites/0", "b")
                .doesNotContainKey("/alternatives/2/objective");
        assertThat(inputs.run(solve).out()).containsPattern("2 +optimal +b, c +65");
        assertThat(inputs.read("rows")).contains(",covered_2\n");
        assertThat(inputs.read("page")).contains("<h2>Compare the plans</h2>");
    }

    @Test
    void showsMovesAndBandsByCustomer() throws IOException {
        Outcome outcome = inputs.run(
                "solve --bands 1=100%,2=50% -p 0 --existing ./old --relocate 1 --assignments ./rows --geojson ./map"
                        + FILES);
        assertThat(outcome.out()).containsPattern("Closed sites +z").containsPattern("2 +1 +40 +50% +20");
        assertThat(inputs.read("rows"))
                .contains("share,covered_before\n")
                .containsPattern("s,.*,0.5,false\n")
                .containsPattern("r,.*,1,true\n");
        assertThat(inputs.read("map")).contains("\"id\":\"z\",\"name\":\"\",\"status\":\"closed\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --radius 2,1,0 -p 2              | radius    | 2 | 10 27 78
            --radius 0..4:2 -p 2             | radius    | 4 | 10 78 83
            --radius 2 --budget 1..3         | budget    | 3 | 25 40 65
            --minimise radius -p 1..3        | p         | 3 | 100 100 100
            """)
    void sweeps(String flags, String key, String last, String objectives) {
        Map<String, String> json =
                inputs.run("sweep --json --report ./page" + FILES + flags).json();
        assertThat(json).containsEntry("/results/2/" + key, last);
        assertThat(IntStream.range(0, 3).mapToObj(step -> json.get("/results/" + step + "/objective")))
                .containsExactly(objectives.split(" "));
    }

    @Test
    void exportsALeastCostAsOneModel() throws IOException {
        inputs.run("export --radius 2 --minimise cost --target 60% --output ./m.lp" + FILES);
        assertThat(inputs.read("m.lp")).contains("negated cost", "<= -60").containsPattern("- 5 y1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --radius 1 --minimise sites                            | the best plan is worth 40. It misses 2 customers, such as 'q', 's'
            --radius 2 --minimise cost --budget 3 --target 90%     | the target of 90 is out of reach, as the best plan is worth 65
            --radius 2 -p 1 --must-cover p,u,q                     | together: exactly 1 site; at least 1 of the sites that cover customer
            --radius 2 -p 5 --group-column ward --per-group-min 3  | at least 3 of the sites of group west, of which there are 2
            """)
    void saysWhyNoPlanServes(String flags, String reason) {
        Outcome outcome = inputs.run("solve" + FILES + flags);
        assertThat(outcome.code()).isEqualTo(3);
        assertThat(outcome.out()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve --radius 2 -p 1 --must-cover nobody                                      | no customer has the id 'nobody'
            solve --radius 2 -p 1 --group-column cost --groups ./limits                    | no site is in the group 'west'
            solve --radius 2 -p 1 --group-column ward --per-group-min 2 --per-group-max 1  | is over --per-group-max 1
            solve --radius 2 -p 1 --group-column ward --groups ./limits --per-group-max 1  | is over its maximum 1
            solve --radius 2 -p 1 --per-group-max 1                                        | need --group-column
            solve --bands 2=100%,1=50% -p 1                                                | the radii must rise
            solve --bands 1=50%,2=60% -p 1                                                 | the shares must fall
            solve --bands 1=50% --radius 2 -p 1                                            | takes the place of --radius
            solve --radius 2 --minimise sites --target most                                | 'most' is no share
            solve --radius 2 --minimise sites --target 120%                                | '120%' is no share
            solve --radius 2 -p 1 --target 90%                                             | needs --minimise
            solve --minimise radius                                                        | -p, or give a --budget
            solve --minimise radius -p 1 --weights alternating                             | negative weights
            solve --radius 2 -p 1 --relocate 1                                             | needs facilities to move
            solve --radius 1,2 -p 1                                                        | 'covercut sweep' takes several
            sweep --radius 1,2 -p 1,2                                                      | varies one thing
            export --minimise radius -p 1 --output ./m.lp                                  | no one to export
            """)
    void refusesAQuestionThatMakesNoSense(String command, String cause) {
        inputs.run(command + " --quiet" + FILES).assertIsRefusal(cause);
    }

    @Test
    void benchChecksMinimaAndAlternativesAndWidensAnOlderFile() throws IOException {
        String flags = "--sites sites --customers customers --radius 2 ";
        inputs.with("plain", "name,arguments/best," + flags + "-p 1").run("bench ./plain --output ./runs.csv");
        String older = inputs.read("runs.csv").lines().toList().get(1);
        inputs.with(
                "right",
                "name,arguments,minimised,objective/few," + flags + "--minimise sites,4,100/next," + flags
                        + "-p 1 --alternatives 2,,48 40");
        assertThat(inputs.run("bench ./right --output ./runs.csv").code()).isZero();
        assertThat(inputs.read("runs.csv")).contains(older + "\n", ",minimised,", ",4,4,\n");
        inputs.with("wrong", inputs.read("right").replace(",4,", ",3,").replace("48 40", "48 41"));
        Outcome resumed = inputs.run("bench ./wrong --output ./runs.csv");
        assertThat(resumed.code()).isEqualTo(1);
        assertThat(resumed.out()).contains("Contradictions and faults: 2.");
        assertThat(inputs.run("bench ./plain --output ./runs.csv").err()).contains("(earlier run)");
    }

    private static String list(Map<String, String> json, String prefix) {
        return json.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(","));
    }
}

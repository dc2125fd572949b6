package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the report says, read as text. */
class ReportTest {
    static final String TOWN =
            " --sites ../samples/sites.csv --customers ../samples/places.csv --existing ../samples/existing.csv --report ./plan.html";
    private static final String STREET =
            " --sites ./sites --customers ./customers --existing ./old --report ./plan.html";

    private InputFolder inputs;

    @BeforeEach
    void writeAStreet(@TempDir Path folder) throws IOException {
        inputs = new InputFolder(folder)
                .with("sites", "id,name,x,y,cost,ward/a,Abbey,0,0,5,West/b,Bridge,10,0,7,West/c,Castle,20,0,2,East")
                .with("customers", "id,x,y,homes/u,1,0,40/v,11,0,30/w,21,0,20/t,31,0,6/z,50,0,4/s,19,0,-5")
                .with("old", "id,name,x,y/o,Old Mill,30,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve -p 1 --radius 2                     | Which 1 of the 3 candidate sites covers the most weight? ; within 2, in a straight line ; 1 facility exists already ; weights from 'homes' ; Open Abbey. ; covers 2 of the 5 customers, with 46.0% ; Today 6.0% is covered, so the plan adds a weight of 40 ; proven that no plan is better ; covercut solve -p 1 --radius 2 ; 1 customer, weight 40 u Bridge (b) −10 ; On average it is 6.36, against 20 today
            solve --budget 9 --radius 2 --forbid a    | may cost 9 in all ; May not open: Abbey ; Open Bridge and Castle. ; should not be covered, 1 is ; the plan is worth 51
            solve -p 2 --radius 2 --require c --must-cover v --min-separation 3 | Must open: Castle ; Must be covered: v ; closer than 3
            solve -p 0 --radius 2 --relocate 1        | up to 1 may move ; Move Old Mill to Abbey. ; adds a weight of 34
            solve --minimise sites --target 70% --radius 2 | How few of the 3 candidate sites can cover a weight of 70 (70.0%)? ; with a number of sites under 2
            solve -p 1 --bands 2=100%,10=50%          | 100% within 2 and 50% within 10 ; Coverage by band
            solve -p 2 --radius 2 --group-column ward --per-group-max 1 | New sites in each group: at most 1 ; East 1 (at most 1) 30 20.0% 86.7% ; West 1 (at most 1) 70 0% 57.1%
            solve -p 2 --radius 2 --alternatives 2    | In every plan: Abbey. ; Castle in place of Bridge ; It is worth 15 less than the first plan
            solve -p 2 --radius 2 --method heuristic  | No proof was sought
            sweep -p 1..4 --radius 2                  | for each number of sites from 1 to 4? ; In every plan: Abbey. ; no plan exists ; The answer: 3 sites ; The answer: 1 site
            evaluate -p 1 --radius 2 --open a,b       | given and not searched for ; 2 sites are open
            """)
    void tellsTheQuestionAndTheAnswer(String command, String phrases) throws IOException {
        assertThat(inputs.run(command + " --weight-column homes" + STREET).code())
                .isZero();
        assertThat(text()).contains(phrases.split(" ; "));
    }

    @Test
    void theSearchsFiguresComeLastAndAWarningIsKept() throws IOException {
        inputs.with("customers", "id,x,y,households/u,1,0,40/v,11,0,30")
                .run("solve -p 1 --radius 2 --title <Depots>" + STREET);
        String page = inputs.read("plan.html");
        assertThat(page)
                .contains("<h1>&lt;Depots&gt;</h1>", "<title>&lt;Depots&gt;</title>")
                .contains("Warnings about the input");
        assertThat(page.substring(page.indexOf("<h1>"), page.indexOf("<details")))
                .doesNotContainPattern("(?i)\\b(nodes?|bound|LP)\\b");
    }

    @Test
    void customersCountInTheirOwnGroupsWhichLimitNoSites() throws IOException {
        inputs.with("customers", "id,x,y,weight,parish/u,1,0,3,North/v,11,0,1,North/w,21,0,2,South");
        inputs.run("solve -p 1 --radius 2 --group-column parish" + STREET);
        assertThat(text()).contains("North 4 0% 75.0% South 2 0% 0%");
        assertThat(inputs.run("solve -p 1 --radius 2 --group-column parish --per-group-max 0" + STREET)
                        .err())
                .contains("the column of the sites that names their groups");
    }

    @Test
    void aLeastRadiusIsRoundedToWhereEachSentenceStaysTrue() throws IOException {
        inputs.with("two", "x,y/0,0/1,1").run("solve --customers ./two -p 1 --minimise radius --report ./plan.html");
        assertThat(text())
                .contains(
                        "How short a radius lets 1 of the 2 candidate sites cover every customer?",
                        "A radius of 1.41422 is enough",
                        "with a radius under 1.41421.");
    }

    @Test
    void withoutCoordinatesThereIsAllButTheMap() throws IOException {
        inputs.with("pairs", "site,customer,distance/<b>,x,1/<b>,y,9")
                .run("solve --distances ./pairs --radius 1 -p 1 --report ./plan.html");
        assertThat(inputs.read("plan.html"))
                .contains(
                        "What each site does",
                        "&lt;b&gt;",
                        "Distance to the nearest site",
                        "Plan and bound over time",
                        "out of reach")
                .doesNotContain("<script", "<b>", "src=", "leaflet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --title T                                        | needs --report
            --report ./r --attribution A                     | needs --tiles
            --report ./r --tiles google                      | is neither osm nor an address
            --report ./r --tiles javascript:{z}/{x}/{y}      | is neither osm nor an address
            --report ./r --tiles http://a;b/{z}/{x}/{y}      | is neither osm nor an address
            --report ./r --tiles http://a/{z}/{x}/{y}?k={key} | write any key into the address
            --report ./r --outline ./absent                  | there is no such file
            --report ./r --outline ./old                     | needs lines or polygons
            --report ./old --outline ./old                   | is an input
            """)
    void refusesBadFlagsBeforeTheSearch(String flags, String cause) {
        inputs.run("solve --quiet -p 1 --radius 2 --sites ./sites --customers ./customers --weight-column homes "
                        + flags)
                .assertIsRefusal(cause);
    }

    @Test
    void warnsOfStreetsAndOutlinesThatCannotBePlaced() throws IOException {
        inputs.with("far", "wkt/\"LINESTRING (900 900, 990 990)\"");
        assertThat(inputs.run("solve -p 1 --radius 2 --tiles osm --outline ./far" + STREET)
                        .err())
                .contains("--tiles is left out", "nothing in the file of --outline lies near");
        assertThat(inputs.read("plan.html")).doesNotContain("tile.openstreetmap.org/");
    }

    private String text() throws IOException {
        return inputs.read("plan.html")
                .replaceAll("(?s)<(script|style).*?</\\1>|<[^>]*>", " ")
                .replace("&#39;", "'")
                .replaceAll("\\s+", " ");
    }
}

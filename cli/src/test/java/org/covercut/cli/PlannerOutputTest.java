package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summary, the sweep and the files, on a street with one existing depot and ids that look like code. */
class PlannerOutputTest {
    private static final String STREET =
            " --sites ./sites --customers ./customers --existing ./old --radius 1 --quiet ";

    private InputFolder inputs;

    @BeforeEach
    void writeTheStreet(@TempDir Path folder) throws IOException {
        inputs = new InputFolder(folder)
                .with("sites", "id,name,x,y/007,Quay,0,0/=1+1,@Mill,2,0/c,Far,7,0")
                .with(
                        "customers",
                        "id,x,y,weight/-west,-1,0,10/school,1,0,-4/a;=b,3,0,7/barn,9,1,2.5/isle,50,0,100/inn,7,0,1")
                .with("old", "id,x,y/depot,9,0");
    }

    @Test
    void theSummaryNamesTheSitesAndWhatWasCoveredAlready() {
        assertThat(inputs.run("solve -p 2" + STREET).out())
                .contains(
                        "007 (Quay)",
                        "=1+1 (@Mill)",
                        "customers 3 of 5 (60.00%), weight 19.5 of 120.5",
                        "by existing     customers 1 of 5 (20.00%), weight 2.5 of",
                        "Objective         15.5");
    }

    @Test
    void assignmentsHoldEveryCustomerAndNoFormula() throws IOException {
        inputs.run("solve -p 2 --assignments ./out" + STREET);
        assertThat(inputs.read("out")).isEqualTo("""
                customer,name,weight,covered,nearest_site,nearest_site_name,nearest_site_status,distance,covering_sites,reachable,why_uncovered
                '-west,,10,true,007,Quay,open,1,1,true,
                school,,-4,true,007,Quay,open,1,2,true,
                "a;=b",,7,true,'=1+1,'@Mill,open,1,1,true,
                barn,,2.5,true,depot,,existing,1,1,true,
                isle,,100,false,depot,,existing,41,0,false,out of reach
                inn,,1,false,depot,,existing,2,0,true,not chosen
                """);
    }

    @Test
    void assignmentsFollowRoadsAndTables() throws IOException {
        inputs.with("graph", "4 2 1/1 2 0.1/2 3 0.2").with("pairs", "site,customer,distance/a,x,5/b,x,2/b,y,1/c,x,1");
        inputs.run("evaluate ./graph --radius 0.1 --open 1 --assignments ./out");
        assertThat(inputs.read("out"))
                .endsWith("3,,1,false,1,,open,0.3,0,true,not chosen\n4,,1,false,,,,,0,true,not chosen\n");
        inputs.run("evaluate --distances ./pairs --radius 1 --open a,b --assignments ./out");
        assertThat(inputs.read("out")).contains("x,,1,false,b,,open,2,0,true,not chosen\n");
    }

    @Test
    void geoJsonHasTheLongitudeFirstAndCanBeReadAgain() throws IOException {
        inputs.with("places", "id,lat,lon/007,10.5,200.25");
        inputs.run("solve --sites ./places --customers ./places --radius 1m -p 1 --geojson ./out");
        assertThat(Outcome.valuesOf(inputs.read("out")))
                .containsEntry("/type", "FeatureCollection")
                .containsEntry("/features/0/geometry/coordinates/0", "-159.75")
                .containsEntry("/features/0/geometry/coordinates/1", "10.5")
                .containsEntry("/features/0/properties/status", "covered")
                .containsEntry("/features/1/properties/id", "007")
                .containsEntry("/features/1/properties/status", "open");
        assertThat(inputs.run(
                                "solve --sites ./places --customers ./out --customer-column kind --weights alternating --radius 1m -p 1 --json")
                        .json())
                .containsEntry("/coverage/unwanted/covered", "1");
    }

    @Test
    void aSweepGivesOneResultForEachP() throws IOException {
        assertThat(inputs.run("sweep -p 1..4 --json --start c --report ./out" + STREET)
                        .json())
                .containsEntry("/results/0/p", "1")
                .containsEntry("/results/0/objective", "8.5")
                .containsEntry("/results/1/objective", "15.5")
                .containsEntry("/results/2/objective", "16.5")
                .containsEntry("/results/3/status", "infeasible");
        assertThat(inputs.read("out")).contains("Coverage by number of sites", "The answer: 3 sites");
        assertThat(inputs.run("sweep -p 1,2" + STREET).out())
                .containsPattern("2 +15.5 +\\+7 +60.00% +16.18% +100.00% +optimal");
        assertThat(inputs.run("sweep -p 4..5" + STREET).code()).isEqualTo(3);
    }

    @Test
    void evaluateSaysThatASiteIsTooCloseToAnExistingOne() {
        assertThat(inputs.run("evaluate --open c --min-separation 3" + STREET).out())
                .contains("not feasible", "site c is too close to an existing facility");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --report ./old                       | is an input
            --assignments ./gone/out             | there is no folder
            --report ./out --geojson ./out       | two outputs cannot share
            --output ./out --assignments ./out   | two outputs cannot share
            """)
    void checksThePathsBeforeSolving(String flags, String cause) {
        inputs.run("solve -p 1" + STREET + flags).assertIsRefusal(cause);
        assertThat(inputs.folder().toFile().list()).hasSize(3);
    }

    @Test
    void leavesAnOlderFileWhereThereIsNoPlan() throws IOException {
        assertThat(inputs.with("out", "older")
                        .run("solve -p 9 --report ./out" + STREET)
                        .err())
                .contains("is not written");
        assertThat(inputs.read("out")).isEqualTo("older");
    }
}

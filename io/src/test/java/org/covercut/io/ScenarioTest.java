package org.covercut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covercut.engine.Options;
import org.covercut.engine.Status;
import org.covercut.io.internal.input.request.Role;
import org.covercut.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, as a program uses it. */
class ScenarioTest {
    private static final Path SAMPLES = Path.of("../samples");

    @TempDir
    Path folder;

    @Test
    void filesBecomeAPlanWhoseAssignmentsAddUpAndAReport() throws IOException {
        Solution solution = town().radius("900m").open(6).read().solve();
        assertThat(solution.result().status()).isEqualTo(Status.OPTIMAL);
        List<Assignment> assignments = new ArrayList<>();
        solution.forEachAssignment(assignments::add);
        assertThat(assignments)
                .hasSize(Files.readAllLines(SAMPLES.resolve("places.csv")).size() - 1)
                .allMatch(each ->
                        each.isCovered() == each.distance().orElseThrow().doubleValue() <= 900)
                .allMatch(each -> !each.isCovered()
                        || each.coveringSites().contains(each.nearestSite().orElseThrow()));
        assertThat(assignments.stream()
                        .filter(Assignment::isCovered)
                        .map(Assignment::weight)
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo(solution.plan().orElseThrow().objective());
        solution.writeReport(
                folder.resolve("plan.html"), ReportOptions.defaults().withTitle("Depots"));
        assertThat(Files.readString(folder.resolve("plan.html"))).contains("<h1>Depots</h1>", "as a library");
    }

    @Test
    void aPlanNeverTakesAMergedCustomerForOneOfTheFile() {
        Plan merged = town().radius("900m").open(6).read().solve().plan().orElseThrow();
        Solution apart = town().radius("900m").open(6).withoutMerging().read().solve();
        apart.forEachAssignment(each ->
                assertThat(apart.plan().orElseThrow().covers(each.customer())).isEqualTo(each.isCovered()));
        assertThat(merged.coveredCustomerIds()).anyMatch(id -> id.matches("\\d+ and \\d+ more"));
        assertThatThrownBy(() -> apart.forEachAssignment(each -> merged.covers(each.customer())))
                .hasMessageContaining("no customer has the id");
    }

    @Test
    void aSweepHasTheAnswersOfSingleSolves() {
        assertThat(town().radius("1km", "500m")
                        .open(3)
                        .read()
                        .sweep(Options.defaults())
                        .results())
                .hasSize(2)
                .allSatisfy((radius, result) -> assertThat(result.objective())
                        .isEqualTo(town().radius(radius + "m")
                                .open(3)
                                .read()
                                .solve()
                                .result()
                                .objective()));
        assertThat(town().radius("900m")
                        .open(4, 1, 2)
                        .read()
                        .sweep(Options.defaults())
                        .results())
                .hasSize(3)
                .allSatisfy((count, result) -> assertThat(result.objective())
                        .isEqualTo(town().radius("900m")
                                .open(count.intValue())
                                .read()
                                .solve()
                                .result()
                                .objective()));
        assertThat(town().radius("900m")
                        .open(1, 2)
                        .read()
                        .sweep(Options.defaults().withCancellation(() -> true))
                        .results())
                .hasSize(1);
    }

    @Test
    void badInputIsRefusedByItsCauseAndAnInputIsNeverOverwritten() throws IOException {
        assertThatThrownBy(() -> town().radius("far"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--radius");
        assertThatThrownBy(() -> town().radius("1km", "2min").open(1).read())
                .hasMessageContaining("cannot be compared");
        assertThatThrownBy(() -> town().band("2km", 1).band("1km", 0.5).open(1).read())
                .hasMessageContaining("the radii must rise");
        assertThatThrownBy(() -> town().radius("1km").read().solve()).hasMessageContaining("say how many sites");
        assertThatThrownBy(() -> town().radius("1km").open(1, 2).read().solve())
                .hasMessageContaining("takes one number");
        assertThatThrownBy(() -> town().radius("1km").open(999).read().solve().writeReport(folder.resolve("page")))
                .hasMessage("there is no plan");
        Path own = Files.writeString(folder.resolve("own.csv"), "x,y,households\n0,0,7\n3,0,2\n");
        Scenario scenario =
                Scenario.of(new Inputs().customers(own)).radius("1").open(1).read();
        assertThat(scenario.warnings()).singleElement().asString().contains("households");
        assertThatThrownBy(() -> scenario.solve().writeAssignments(own)).hasMessageContaining("is an input");
    }

    @Test
    void everyColumnThatIsReadCanBeNamed() {
        assertThat(Arrays.stream(Column.values()).map(Column::name))
                .containsExactlyElementsOf(
                        Arrays.stream(Role.values()).map(Role::name).toList());
    }

    private static Scenario.Builder town() {
        return Scenario.of(new Inputs()
                .sites(SAMPLES.resolve("sites.csv"))
                .customers(SAMPLES.resolve("places.csv"))
                .existing(SAMPLES.resolve("existing.csv")));
    }
}

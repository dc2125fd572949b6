package org.covercut.io.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.covercut.io.Assignment;
import org.covercut.io.Log;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.AssignmentColumn;
import org.covercut.io.internal.output.AssignmentFile;
import org.covercut.io.internal.output.CustomerCover;
import org.covercut.io.internal.output.GeoJsonFile;
import org.covercut.io.internal.output.OutputFile;
import org.covercut.model.Plan;

/**
 * A plan, customer by customer.
 *
 * @param further columns for the assignments, beside those that follow from the problem
 */
public record PlanFiles(LoadedProblem loaded, Plan plan, List<AssignmentColumn> further) {
    public void forEachAssignment(Consumer<Assignment> visitor) {
        List<Site> sites = loaded.dataset().sites();
        CustomerCover.forEach(
                loaded.dataset(),
                plan,
                cover -> visitor.accept(new Assignment(
                        cover.customer().id(),
                        cover.customer().name(),
                        cover.customer().weight(),
                        Arrays.stream(cover.openSites())
                                .mapToObj(site -> sites.get(site).id())
                                .toList(),
                        cover.nearest().map(nearest -> sites.get(nearest.site()).id()),
                        cover.nearest().flatMap(Distances.Nearest::length))));
    }

    public void writeAssignments(OutputFile file, String ending) {
        AssignmentFile rows = new AssignmentFile(loaded.dataset(), plan, columns());
        if (ending.equals("xlsx")) {
            file.writeBytes(rows::writeWorkbook);
        } else {
            file.write(out -> rows.writeText(ending.equals("tsv") ? '\t' : ',', out));
        }
    }

    public void writeGeoJson(OutputFile file, Log log) {
        GeoJsonFile.check(loaded.dataset(), log);
        file.write(out -> GeoJsonFile.write(loaded.dataset(), plan, out));
    }

    private List<AssignmentColumn> columns() {
        Dataset dataset = loaded.dataset();
        List<AssignmentColumn> columns =
                new ArrayList<>(List.of(AssignmentColumn.whyUncovered(dataset, loaded.problem())));
        if (!loaded.bands().isEmpty()) {
            columns.add(AssignmentColumn.share(
                    dataset, plan, List.copyOf(loaded.bands().keySet())));
        }
        if (loaded.constraints().relocations().isPresent()) {
            columns.add(AssignmentColumn.coveredBy("covered_before", dataset, dataset.existing()));
        }
        columns.addAll(further);
        return columns;
    }
}

package org.covercut.io.internal.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.model.Band;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/** A column of the assignments that follows from the question. Its cells are text, numbers or truth values. */
public record AssignmentColumn(String name, Function<CustomerCover, Object> cell) {
    public static AssignmentColumn whyUncovered(Dataset dataset, Problem problem) {
        Predicate<int[]> isInReach = Uncovered.anyAllowed(dataset, problem);
        return new AssignmentColumn(
                "why_uncovered",
                cover -> cover.isCovered() ? "" : isInReach.test(cover.sites()) ? "not chosen" : "out of reach");
    }

    /** Whether one of these sites of the dataset covers the customer. */
    public static AssignmentColumn coveredBy(String name, Dataset dataset, int[] sites) {
        Predicate<int[]> isServed = Uncovered.anyOf(sites);
        return new AssignmentColumn(
                name, cover -> isServed.test(dataset.distances().covering(cover.customer())));
    }

    /** The share by which the customer counts. */
    public static AssignmentColumn share(Dataset dataset, Plan plan, List<Band> bands) {
        Predicate<int[]> isServed = Uncovered.anyOf(dataset.serving(plan));
        List<Distances.Measured> reaches = bands.stream()
                .map(band -> dataset.measured().withRadius(BigDecimal.valueOf(band.radius())))
                .toList();
        return new AssignmentColumn(
                "share",
                cover -> IntStream.range(0, bands.size())
                        .filter(band -> isServed.test(reaches.get(band).covering(cover.customer())))
                        .mapToObj(band -> BigDecimal.valueOf(bands.get(band).share()))
                        .findFirst()
                        .orElse(BigDecimal.ZERO));
    }
}

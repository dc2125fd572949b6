package org.covercut.io.internal.solve;

import java.util.List;
import java.util.Map;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Site;
import org.covercut.model.Band;
import org.covercut.model.Problem;

/**
 * A problem, with the customers that it was made from.
 *
 * @param aggregation under bands, that of the outermost
 * @param bands with the customers within each, from the inside out
 */
public record LoadedProblem(
        CustomerAggregation aggregation,
        Problem problem,
        Constraints constraints,
        Map<Band, CustomerAggregation> bands) {
    public Dataset dataset() {
        return aggregation.dataset();
    }

    /** By their numbers in the problem. */
    public List<Site> sites() {
        return dataset().sites().stream().filter(site -> !site.isFixed()).toList();
    }
}

package org.covercut.io.internal.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/**
 * The wanted customers whom a plan leaves out.
 *
 * @param outOfReach those whom no allowed site covers, so that only a new candidate helps them
 * @param notChosen those whose sites the plan passed over
 */
public record Uncovered(Coverage.Tally outOfReach, Coverage.Tally notChosen) {
    public static Uncovered of(CustomerAggregation aggregation, Problem problem, Plan plan) {
        Predicate<int[]> isServed = anyOf(aggregation.dataset().serving(plan));
        Predicate<int[]> isInReach = anyAllowed(aggregation.dataset(), problem);
        Coverage.Tally outOfReach = Coverage.Tally.NOBODY;
        Coverage.Tally notChosen = Coverage.Tally.NOBODY;
        for (CustomerAggregation.Group group : aggregation.groups()) {
            if (!group.isUnwanted() && !isServed.test(group.sites())) {
                Coverage.Tally tally = new Coverage.Tally(group.customers(), group.weight());
                boolean inReach = isInReach.test(group.sites());
                notChosen = inReach ? notChosen.plus(tally) : notChosen;
                outOfReach = inReach ? outOfReach : outOfReach.plus(tally);
            }
        }
        return new Uncovered(outOfReach, notChosen);
    }

    /** Whether some of the dataset's sites include a candidate that is not forbidden. */
    public static Predicate<int[]> anyAllowed(Dataset dataset, Problem problem) {
        int[] candidates = dataset.candidates();
        return anyOf(IntStream.range(0, candidates.length)
                .filter(site -> !problem.isForbidden(site))
                .map(site -> candidates[site])
                .toArray());
    }

    public static Predicate<int[]> anyOf(int[] wanted) {
        BitSet members = new BitSet();
        Arrays.stream(wanted).forEach(members::set);
        return sites -> {
            for (int site : sites) {
                if (members.get(site)) {
                    return true;
                }
            }
            return false;
        };
    }
}

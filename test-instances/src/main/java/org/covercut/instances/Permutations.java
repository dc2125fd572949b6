package org.covercut.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.covercut.model.Problem;

/**
 * The same problem in another order. A search may take it quite differently, which shows how much of its time is luck.
 */
public final class Permutations {
    private Permutations() {}

    /** Shuffles the sites and the customers. Problems with as many sites get them in the same order from one seed. */
    public static Problem.Builder of(Problem problem, long seed) {
        Problem.Builder builder = ofSites(problem, seed);
        Problem order = builder.build();
        int[] numbers = problem.siteIds().stream()
                .mapToInt(id -> order.siteNumber(id).orElseThrow())
                .toArray();
        for (int customer : shuffled(problem.customerCount(), new Random(~seed))) {
            builder.addCustomer(
                    problem.customerIds().get(customer),
                    problem.weight(customer),
                    renumbered(problem.sitesCovering(customer), numbers));
        }
        return builder.addAlreadyCovered(problem.alreadyCoveredWanted())
                .addAlreadyCovered(problem.alreadyCovered().subtract(problem.alreadyCoveredWanted()));
    }

    /** The shuffled sites with their constraints, and no customers. */
    static Problem.Builder ofSites(Problem problem, long seed) {
        List<Integer> order = shuffled(problem.siteCount(), new Random(seed));
        int[] numbers = new int[order.size()];
        Problem.Builder builder = Problem.builder();
        for (int place = 0; place < numbers.length; place++) {
            numbers[order.get(place)] = place;
            builder.addSite(problem.siteIds().get(order.get(place)), problem.cost(order.get(place)));
        }
        for (int site : order) {
            Arrays.stream(problem.conflictsOf(site)).forEach(other -> builder.keepApart(numbers[site], numbers[other]));
            if (problem.isRequired(site)) {
                builder.require(numbers[site]);
            }
            if (problem.isForbidden(site)) {
                builder.forbid(numbers[site]);
            }
        }
        problem.groupLimits()
                .forEach(limit -> builder.limitGroup(
                        limit.name(), limit.least(), limit.most(), renumbered(limit.sites(), numbers)));
        problem.budget().ifPresent(builder::budget);
        int movable = problem.movableCount();
        if (movable > 0) {
            builder.relocate(
                    movable,
                    order.stream()
                            .filter(problem::isMovable)
                            .map(problem.siteIds()::get)
                            .toList());
        }
        return problem.minOpen() == 0
                ? builder.openAtMost(problem.maxOpen() - movable)
                : builder.openBetween(problem.minOpen() - movable, problem.maxOpen() - movable);
    }

    private static int[] renumbered(int[] sites, int[] numbers) {
        return Arrays.stream(sites).map(site -> numbers[site]).toArray();
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}

package org.covercut.instances;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.covercut.model.Problem;

/** Other statements of a problem, whose optimum follows from the first one's. */
public final class Variations {
    private Variations() {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(BigDecimal weight, int[] sites) {}

    /**
     * The problem with its sites and customers shuffled, some customers split in two, and pairs added that cancel.
     * Every weight is multiplied by the factor, which must be positive, and so is the optimum.
     */
    public static Problem of(Problem problem, BigDecimal factor, long seed) {
        Random random = new Random(seed);
        Problem.Builder builder = Permutations.ofSites(problem, seed)
                .addAlreadyCovered(problem.alreadyCovered().multiply(factor));
        Problem order = builder.build();
        List<Entry> entries = new ArrayList<>();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            int[] sites = Arrays.stream(problem.sitesCovering(customer))
                    .map(site -> order.siteNumber(problem.siteIds().get(site)).orElseThrow())
                    .toArray();
            BigDecimal part = BigDecimal.valueOf(random.nextInt(4) == 0 ? random.nextInt(-20, 20) : 0);
            entries.add(new Entry(problem.weight(customer).subtract(part), sites));
            if (part.signum() != 0) {
                entries.add(new Entry(part, sites));
            }
        }
        for (int pair = random.nextInt(3); pair > 0; pair--) {
            int[] sites = IntStream.range(0, problem.siteCount())
                    .filter(site -> random.nextInt(3) == 0)
                    .toArray();
            BigDecimal weight = BigDecimal.valueOf(random.nextInt(1, 50));
            entries.addAll(List.of(new Entry(weight, sites), new Entry(weight.negate(), sites)));
        }
        Collections.shuffle(entries, random);
        for (int customer = 0; customer < entries.size(); customer++) {
            builder.addCustomer(
                    "v" + customer,
                    entries.get(customer).weight().multiply(factor),
                    entries.get(customer).sites());
        }
        return builder.build();
    }
}

package org.covercut.engine.internal.enumeration;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.SiteRules;

/** Random models that open five to seven sites, with weights of both signs and every kind of rule. */
final class DeepModels {
    private static final long[] LARGEST_WEIGHTS = {1, 3, 100, 1L << 40};

    private DeepModels() {}

    static Model draw(int seed, int sites, int customers) {
        SplittableRandom random = new SplittableRandom(seed);
        long largest = LARGEST_WEIGHTS[random.nextInt(LARGEST_WEIGHTS.length)];
        double negativeShare = random.nextDouble(0.3, 0.8);
        double density = random.nextDouble(0.1, 0.4);
        int[][] sitesOf = new int[customers][];
        long[] weights = new long[customers];
        boolean[] mustCover = new boolean[customers];
        for (int customer = 0; customer < customers; customer++) {
            sitesOf[customer] = IntStream.range(0, sites)
                    .filter(site -> random.nextDouble() < density)
                    .toArray();
            weights[customer] = (1 + random.nextLong(largest)) * (random.nextDouble() < negativeShare ? -1 : 1);
            mustCover[customer] = random.nextInt(2 * customers) == 0;
        }
        long[] siteWeights = random.longs(sites, -largest, largest + 1).toArray();
        int most = random.nextInt(5, 8);
        int fewest = random.nextBoolean() ? most : random.nextInt(most);
        boolean budgeted = random.nextInt(4) == 0;
        long[] costs = random.longs(sites, 0, budgeted ? 10 : 1).toArray();
        int[][] conflicts = new int[sites][0];
        for (int site = random.nextInt(4) == 0 ? 0 : sites; site + 1 < sites; site += 2) {
            conflicts[site] = new int[] {site + 1};
            conflicts[site + 1] = new int[] {site};
        }
        SiteRules rules = new SiteRules(fewest, most, costs, budgeted ? 4L * most : SiteRules.NO_BUDGET, conflicts);
        return new Model(sitesOf, weights, mustCover, siteWeights, 0, rules);
    }
}

package org.covercut.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.covercut.model.internal.Model;

/**
 * Simulated annealing with a heat bath. A step lifts one open site and puts it down again at a site that is drawn with
 * a probability of exp(value / temperature), among those that share a customer with it and a few from far away. The
 * draw takes the greatest value plus Gumbel noise.
 *
 * <p>Where thousands of candidates lie close together, a better plan needs many sites to shift a little at once. Single
 * best swaps do not find that, and a slow cooling does.
 */
final class Annealing {
    // As shares of the spread of a site's value, which is the root of the sum of its squared weights.
    private static final double FIRST_TEMPERATURE = 0.14;
    private static final double LAST_TEMPERATURE = 0.012;
    /** A site that is this many temperatures behind is hardly ever drawn, and gets no noise. */
    private static final double HOPELESS = 8;

    private static final int NOISE_VALUES = 1 << 12;

    private final WorkingPlan plan;
    private final Model model;

    private final SplittableRandom random;
    private final double[] noise = new double[NOISE_VALUES];
    private final long[] inherited;
    private final int[] heirs;
    private double temperature;
    private int drawn;
    private double drawnScore;

    Annealing(WorkingPlan plan, SplittableRandom random) {
        this.plan = plan;

        this.random = random;
        model = plan.model();
        inherited = new long[model.siteCount()];
        heirs = new int[model.siteCount() + 1];
        Arrays.setAll(noise, k -> -StrictMath.log(-StrictMath.log((k + 0.5) / NOISE_VALUES)));
    }

    /** Cools the working plan over about this much work, and offers the plans that it passes through. */
    void run(long work, BestSeen best, BooleanSupplier stop) {
        long began = plan.work();
        double spread = spread();
        while (plan.work() - began < work && plan.size() > 0 && !stop.getAsBoolean()) {
            double progress = (double) (plan.work() - began) / (double) work;
            temperature = spread * FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
            int stranger = drawStranger();
            for (int site : plan.sites()) {
                step(site, stranger);
            }
            best.offer(plan);
        }
    }

    private double spread() {
        double sum = 0;
        for (int site : plan.sites()) {
            double squares = Math.pow((double) model.siteWeight(site), 2);
            for (int customer : model.customersOf(site)) {
                squares += plan.isCoveredOnce(customer) ? Math.pow((double) model.weight(customer), 2) : 0;
            }
            sum += Math.sqrt(squares);
        }
        return sum / Math.max(1, plan.size());
    }

    /** One closed site from anywhere, by what it would add. */
    private int drawStranger() {
        drawn = 0;
        drawnScore = Double.NEGATIVE_INFINITY;
        for (int site = 0; site < inherited.length; site++) {
            consider(site, plan.gain(site), WorkingPlan.NO_SITE);
        }
        plan.charge(inherited.length);
        return drawn;
    }

    private void step(int site, int stranger) {
        int heirCount = 0;
        long loss = model.siteWeight(site);
        long entries = model.customersOf(site).length;
        for (int customer : model.customersOf(site)) {
            if (plan.isCoveredOnce(customer)) {
                long weight = plan.weight(customer);
                loss += weight;
                for (int heir : model.sitesOf(customer)) {
                    heirs[heirCount] = heir;
                    heirCount += inherited[heir] == 0 && heirCount < inherited.length ? 1 : 0;
                    inherited[heir] += weight;
                }
                entries += model.sitesOf(customer).length;
            }
        }
        drawn = site;
        drawnScore = (double) loss + temperature * noise[random.nextInt() & (NOISE_VALUES - 1)];
        if (inherited[stranger] == 0) {
            consider(stranger, plan.gain(stranger), site);
        }
        for (int k = 0; k < heirCount; k++) {
            consider(heirs[k], plan.gain(heirs[k]) + inherited[heirs[k]], site);
            inherited[heirs[k]] = 0;
        }
        plan.charge(entries + 2L * heirCount);
        if (drawn != site) {
            plan.open(drawn);
            plan.close(site);
        }
    }

    private void consider(int site, long value, int leaver) {
        if ((double) value + HOPELESS * temperature > drawnScore && plan.canReplace(site, leaver)) {
            double score = (double) value + temperature * noise[random.nextInt() & (NOISE_VALUES - 1)];
            if (score > drawnScore) {
                drawn = site;
                drawnScore = score;
            }
        }
    }
}

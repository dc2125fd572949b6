package org.covercut.engine.internal.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.SiftingRelaxation;
import org.covercut.engine.internal.plugins.ReliabilityBranching;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.engine.internal.run.WorkerPool;
import org.covercut.engine.plugin.BranchingView;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;

/**
 * Branches on y(S) ≤ k against y(S) ≥ k + 1 for a cluster S of similar sites: a general disjunction, as in constraint
 * branching (Ryan and Foster 1981). Closing one of many sites that lie close together changes little, since its
 * neighbour steps in. Pseudocosts rank the clusters, and the best are put to a trial. It needs a sifting relaxation.
 * Thread-safe.
 */
final class ClusterBranching {
    private static final Activity ACTIVITY =
            new Activity(Activity.Stage.TREE, Technique.CLUSTER_BRANCHING.label(), "trials");

    /** Only a site with this much y is the centre of a cluster. */
    private static final double LEAST_CENTRE = 0.03;

    /** A cluster is passed over if this share of its y lies in those that were tried. */
    private static final double MOST_OVERLAP = 0.5;

    /** The degradation is about the distance to the whole number to this power. */
    private static final double EXPONENT = 1.5;

    private final Model root;
    private final Tuning tuning;
    private final WorkerPool pool;
    private final Limits limits;
    private final StatisticsCollector statistics;
    private final List<Clusters> sizes;
    private final Pseudocosts pseudocosts;

    /** The node's free sites of the cluster around a site of the root, and their y. */
    @SuppressWarnings("ArrayRecordComponent")
    record Cluster(int centre, int[] sites, double value) {
        int floor() {
            return (int) value;
        }

        double displacement(boolean up) {
            return Math.pow(up ? floor() + 1 - value : value - floor(), EXPONENT);
        }
    }

    /** A cluster with how far the bound is expected to degrade on each side. */
    record Choice(Cluster cluster, BranchingView.Falls degradations) {
        Split toSplit() {
            return Split.expecting(new Disjunction(cluster.sites(), cluster.floor()), degradations);
        }
    }

    ClusterBranching(Model root, Tuning tuning, WorkerPool pool, Limits limits, StatisticsCollector statistics) {
        this.root = root;
        this.tuning = tuning;
        this.pool = pool;
        this.limits = limits;
        this.statistics = statistics;
        sizes = List.of(
                new Clusters(root, tuning.get(Parameter.WIDE_CLUSTER_SHARE)),
                new Clusters(root, tuning.get(Parameter.NARROW_CLUSTER_SHARE)));
        pseudocosts = new Pseudocosts(root, tuning);
    }

    /** The best cluster to branch on; empty if none of several sites has a fractional y. */
    Optional<Choice> choose(ActiveNode node, SiftingRelaxation relaxation, ReliabilityBranching scoring) {
        for (Clusters clusters : sizes) {
            List<Choice> candidates = candidates(node, clusters);
            if (candidates.stream().anyMatch(candidate -> candidate.cluster().sites().length > 1)) {
                return Optional.of(best(candidates, node, relaxation, scoring));
            }
        }
        return Optional.empty();
    }

    /** The fractional clusters, the best by their pseudocosts first. */
    private List<Choice> candidates(ActiveNode node, Clusters clusters) {
        double[] point = node.lp().point();
        int[] freeSites = new int[root.siteCount()];
        Arrays.fill(freeSites, -1);
        for (int site = 0; site < node.model().siteCount(); site++) {
            freeSites[node.subproblem().rootColumn(site)] = node.fixings().isFree(site) ? site : -1;
        }
        double[] scratch = new double[root.siteCount()];
        List<Choice> candidates = new ArrayList<>();
        for (int centre = 0; centre < freeSites.length && !limits.areReached(); centre++) {
            if (freeSites[centre] >= 0 && point[freeSites[centre]] > LEAST_CENTRE) {
                Cluster cluster = atNode(centre, clusters.around(centre, scratch), freeSites, point);
                if (isFractional(cluster) && !isDecided(cluster, node)) {
                    candidates.add(new Choice(
                            cluster,
                            new BranchingView.Falls(
                                    pseudocosts.expectedDegradation(centre, false, cluster.displacement(false)),
                                    pseudocosts.expectedDegradation(centre, true, cluster.displacement(true)))));
                }
            }
        }
        candidates.sort((a, b) -> Double.compare(product(b.degradations()), product(a.degradations())));
        return candidates;
    }

    private static Cluster atNode(int centre, int[] members, int[] freeSites, double[] point) {
        IntArrayList sites = new IntArrayList();
        double value = 0;
        for (int member : members) {
            if (freeSites[member] >= 0) {
                sites.add(freeSites[member]);
                value += point[freeSites[member]];
            }
        }
        return new Cluster(centre, sites.toIntArray(), value);
    }

    private boolean isFractional(Cluster cluster) {
        double fraction = cluster.value() - cluster.floor();
        return Math.min(fraction, 1 - fraction) > tuning.get(Parameter.CLUSTER_FRACTION);
    }

    /** An inexact point can break a branching row above. Branching on that row again would never end. */
    private static boolean isDecided(Cluster cluster, ActiveNode node) {
        for (Row row : node.subproblem().groupRows()) {
            if (row.violation(node.lp().point()) > 0 && Arrays.binarySearch(row.columns(), cluster.sites()[0]) >= 0) {
                int[] free = Arrays.stream(row.columns())
                        .filter(node.fixings()::isFree)
                        .toArray();
                if (Arrays.equals(free, cluster.sites())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double product(BranchingView.Falls degradations) {
        return degradations.down() * degradations.up();
    }

    private Choice best(
            List<Choice> candidates, ActiveNode node, SiftingRelaxation relaxation, ReliabilityBranching scoring) {
        long began = System.nanoTime();
        boolean[] tried = new boolean[node.model().siteCount()];
        Choice best = candidates.get(0);
        double bestScore = 0;
        int trials = 0;
        int lastTrial = tuning.getInt(Parameter.CLUSTER_LOOKAHEAD);
        for (int k = 0; k < candidates.size() && trials < lastTrial && bestScore < 1 && !limits.getAsBoolean(); k++) {
            Cluster cluster = candidates.get(k).cluster();
            if (claim(cluster, tried, node.lp().point())) {
                BranchingView.Falls degradations = relaxation.degradations(cluster.sites(), cluster.floor(), pool);
                pseudocosts.record(cluster.centre(), false, cluster.displacement(false), degradations.down());
                pseudocosts.record(cluster.centre(), true, cluster.displacement(true), degradations.up());
                trials++;
                double score = scoring.score(degradations, Branching.gapOf(node));
                if (score > bestScore) {
                    best = new Choice(cluster, degradations);
                    bestScore = score;
                    lastTrial = Math.min(
                            tuning.getInt(Parameter.MAX_CLUSTER_TRIALS),
                            trials + tuning.getInt(Parameter.CLUSTER_LOOKAHEAD));
                }
            }
        }
        statistics.record(ACTIVITY, began, trials);
        return best;
    }

    /** Marks the cluster's sites as tried, unless much of its y already is. Says whether it did. */
    private static boolean claim(Cluster cluster, boolean[] tried, double[] point) {
        double seen = 0;
        for (int site : cluster.sites()) {
            seen += tried[site] ? point[site] : 0;
        }
        if (seen > MOST_OVERLAP * cluster.value()) {
            return false;
        }
        for (int site : cluster.sites()) {
            tried[site] = true;
        }
        return true;
    }
}

package org.covercut.engine.internal.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.covercut.engine.Options;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.Node;
import org.covercut.engine.internal.node.Origin;
import org.covercut.engine.internal.node.SiftingRelaxation;
import org.covercut.engine.internal.node.Subproblem;
import org.covercut.engine.internal.node.View;
import org.covercut.engine.internal.node.WarmStart;
import org.covercut.engine.internal.plugins.BranchingRules;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.internal.plugins.ReliabilityBranching;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.engine.internal.run.WorkerPool;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.engine.plugin.BranchingView;
import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * Splits a node in two: on a cluster of sites where the default rule is in use and one is fractional, and otherwise on
 * the variable that the branching rule chooses. Where some weight is unwanted, a customer is often the better choice,
 * so both are tried. Thread-safe.
 */
public final class Brancher {
    private final Options options;
    private final ReliabilityBranching reliability;
    private final BranchingRule rule;
    private final Pseudocosts pseudocosts;
    private final @Nullable ClusterBranching clusters;
    private final @Nullable Rivalry rivalry;
    private final Limits limits;
    private final StatisticsCollector statistics;
    private final Optional<ProofTree> proof;
    private final AtomicLong lastNumber = new AtomicLong(Origin.ROOT.number());

    public Brancher(
            Options options,
            Tuning tuning,
            Model root,
            WorkerPool pool,
            Limits limits,
            StatisticsCollector statistics,
            Optional<ProofTree> proof) {
        this.proof = proof;
        this.options = options;
        this.limits = limits;
        this.statistics = statistics;
        rivalry = root.unwantedShare() >= tuning.get(Parameter.VARIABLE_BRANCHING_SHARE)
                ? new Rivalry(tuning.getInt(Parameter.DECISIVE_LEAD))
                : null;
        pseudocosts = new Pseudocosts(root, tuning);
        reliability = new ReliabilityBranching(
                tuning.getInt(Parameter.MAX_TRIALS),
                tuning.getInt(Parameter.LOOKAHEAD),
                tuning.getInt(Parameter.RELIABLE_AFTER),
                tuning.get(Parameter.TRIAL_AMPLIFICATION));
        rule = BranchingRules.resolve(options.branching(), reliability);
        clusters = options.uses(Technique.CLUSTER_BRANCHING)
                ? new ClusterBranching(root, tuning, pool, limits, statistics)
                : null;
    }

    /** Completes the update that the node's parent left to it, if its LP was solved. */
    public void updatePseudocosts(ActiveNode node) {
        Origin.PseudocostUpdate update = node.origin().update();
        if (update != null && node.firstEstimate().isPresent()) {
            pseudocosts.record(update, node.firstEstimate().getAsDouble());
        }
    }

    /** The two children, the more promising first. The node's LP must be solved, and it must have a free site. */
    public List<Node> split(ActiveNode node) {
        assert node.fixings().freeSiteCount() > 0;
        Rivalry.Entrants entrants = rivalry == null ? Rivalry.Entrants.CLUSTERS : rivalry.next();
        Optional<ClusterBranching.Choice> choice = clusters != null
                        && entrants != Rivalry.Entrants.VARIABLES
                        && node.lp() instanceof SiftingRelaxation sifting
                ? clusters.choose(node, sifting, reliability)
                : Optional.empty();
        if (choice.isPresent() && entrants == Rivalry.Entrants.CLUSTERS) {
            return children(node, choice.get().toSplit());
        }
        long began = System.nanoTime();
        Branching branching = new Branching(node, options, pseudocosts, limits);
        Split chosen = Plugins.call(BranchingRule.class, rule, () -> branching.split(rule.choose(branching)));
        statistics.record(Activity.ofPlugin("branching", rule.name(), "trials"), began, branching.trialCount());
        boolean clusterWins = choice.isPresent()
                && reliability.score(choice.get().degradations(), Branching.gapOf(node))
                        > reliability.score(
                                new BranchingView.Falls(
                                        chosen.down().degradation(), chosen.up().degradation()),
                                Branching.gapOf(node));
        if (rivalry != null && entrants == Rivalry.Entrants.BOTH) {
            rivalry.record(clusterWins);
        }
        return children(node, clusterWins ? choice.get().toSplit() : chosen);
    }

    private List<Node> children(ActiveNode node, Split split) {
        Disjunction disjunction = split.disjunction();
        int[] rootColumns = Arrays.stream(disjunction.columns())
                .map(node.subproblem()::rootColumn)
                .toArray();
        WarmStart start = node.lp().snapshot();
        boolean upFirst = split.up().degradation() <= split.down().degradation();
        List<Node> children = new ArrayList<>();
        for (boolean up : new boolean[] {upFirst, !upFirst}) {
            Split.Outlook outlook = up ? split.up() : split.down();
            String words = options.treeListener().isPresent()
                    ? disjunction.describe(new View(node, node.lp().point()), up)
                    : "";
            Origin.Branch branch =
                    new Origin.Branch(node.origin(), node.bound(), rootColumns, disjunction.atMost(), up, words);
            Origin origin = new Origin(lastNumber.incrementAndGet(), branch, up == upFirst, outlook.update());
            Disjunction.Side side = disjunction.side(node, up);
            // A certificate does not record trials.
            double bound = proof.isPresent() ? node.bound() : Math.min(node.bound(), outlook.bound());
            if (side.fixings().isContradictory()) {
                bound = Double.NEGATIVE_INFINITY;
                proof.ifPresent(tree -> tree.close(origin.number()));
            }
            Subproblem subproblem =
                    side.row().map(node.subproblem()::restrictedBy).orElse(node.subproblem());
            children.add(new Node(
                    subproblem,
                    side.fixings(),
                    side.startFrom(start),
                    node.lineage().child(),
                    origin,
                    bound));
        }
        proof.ifPresent(tree -> tree.branch(
                node.origin().number(),
                rootColumns,
                disjunction.atMost(),
                children.get(upFirst ? 1 : 0).origin().number(),
                children.get(upFirst ? 0 : 1).origin().number()));
        return children;
    }
}

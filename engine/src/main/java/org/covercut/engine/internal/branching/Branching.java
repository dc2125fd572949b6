package org.covercut.engine.internal.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.NodeLp;
import org.covercut.engine.internal.node.Origin;
import org.covercut.engine.internal.node.View;
import org.covercut.engine.internal.node.WarmStart;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.plugin.BranchingView;
import org.covercut.model.internal.SortedSets;
import org.covercut.presolve.Fixings;

/** One branching: the view that the rule gets, the trials that it asks for, and what is known of its choice. */
final class Branching extends View implements BranchingView {
    private static final double FRACTIONAL = 0.01;
    private static final double LEAST_GAP = 1e-4;

    private final Options options;
    private final Limits limits;
    private final Pseudocosts pseudocosts;
    private final Displacement displacement;
    private final double gap;
    /** By variable, the trials of its sides 0 and 1. */
    private final Map<Integer, List<NodeLp.Trial>> trials = new HashMap<>();

    /** The groups that the rule has named. As choices, they are numbered after the variables. */
    private final List<Disjunction> groups = new ArrayList<>();

    /** By choice, its last trial under a limit. */
    private final Map<Integer, Trial> limitedTrials = new HashMap<>();

    /** By limit, the estimate that a first-order method reaches with no branching at all. */
    private final Map<Integer, Double> baselines = new HashMap<>();

    Branching(ActiveNode node, Options options, Pseudocosts pseudocosts, Limits limits) {
        super(node, node.lp().point());
        this.options = options;
        this.pseudocosts = pseudocosts;
        this.limits = limits;
        displacement = new Displacement(model, point, node.lp().dualFlow());
        gap = gapOf(node);
    }

    /** How far the estimate must fall for a child to be pruned; above 0. */
    static double gapOf(ActiveNode node) {
        return Math.max(node.estimatedGap(), LEAST_GAP);
    }

    int trialCount() {
        return trials.size() + limitedTrials.size();
    }

    @Override
    public int[] candidates() {
        return fractional(options.uses(Technique.P4) ? variableCount() : siteCount());
    }

    @Override
    public int[] siteCandidates() {
        return fractional(siteCount());
    }

    @Override
    public double gap() {
        return unit * gap;
    }

    @Override
    public Falls pseudocost(int variable) {
        int root = rootColumn(variable);
        return new Falls(
                unit * pseudocosts.expectedDegradation(root, false, displacement.of(variable, false)),
                unit * pseudocosts.expectedDegradation(root, true, displacement.of(variable, true)));
    }

    @Override
    public int observations(int variable) {
        return pseudocosts.trials(rootColumn(variable));
    }

    @Override
    public Falls trial(int variable) {
        if (!trials.containsKey(checked(variable)) && !limits.getAsBoolean()) {
            trials.put(variable, List.of(trial(variable, false), trial(variable, true)));
        }
        return degradations(variable);
    }

    @Override
    public boolean trialsAreCheap() {
        return node.isFirstOrder();
    }

    @Override
    public Trial trial(int choice, int iterations) {
        if (iterations < 0) {
            throw new Plugins.BrokenContract("asked for a trial of " + iterations + " iterations");
        }
        Disjunction disjunction =
                isGroup(choice) ? groups.get(choice - variableCount()) : Disjunction.on(checked(choice));
        int allowed = limits.getAsBoolean() ? 0 : iterations;
        Trial trial =
                new Trial(trial(disjunction.side(node, false), allowed), trial(disjunction.side(node, true), allowed));
        limitedTrials.put(choice, trial);
        return trial;
    }

    @Override
    public OptionalInt group(int[] sites, int atMost) {
        Arrays.stream(sites).forEach(site -> checkRange(site, siteCount(), "site"));
        Optional<Disjunction> group = Disjunction.onSites(SortedSets.of(sites), atMost, node);
        if (group.isEmpty() || options.method() == Method.BENDERS) {
            return OptionalInt.empty();
        }
        groups.add(group.get());
        return OptionalInt.of(variableCount() + groups.size() - 1);
    }

    /** The rule's choice, with degradations in the model's unit. */
    Split split(int choice) {
        if (!isGroup(choice)) {
            return new Split(Disjunction.on(checked(choice)), outlook(choice, false), outlook(choice, true));
        }
        Trial trial = limitedTrials.get(choice);
        return Split.expecting(
                groups.get(choice - variableCount()),
                trial == null
                        ? new Falls(0, 0)
                        : new Falls(trial.down().fall() / unit, trial.up().fall() / unit));
    }

    private boolean isGroup(int choice) {
        return choice >= variableCount() && choice - variableCount() < groups.size();
    }

    /** The variable, if it is one that a rule may choose. */
    private int checked(int variable) {
        checkRange(variable, variableCount(), "variable");
        if (!isFree(variable)) {
            throw new Plugins.BrokenContract(
                    "chose " + describe(variable) + ", which is fixed at " + lowerBound(variable));
        } else if (!isSite(variable) && options.method() == Method.BENDERS) {
            throw new Plugins.BrokenContract("chose " + describe(variable) + ", but the Benders master has only sites");
        }
        return variable;
    }

    private int[] fractional(int variables) {
        IntArrayList found = new IntArrayList();
        int mostOpen = -1;
        for (int variable = 0; variable < variables; variable++) {
            if (node.fixings().isFree(variable)) {
                if (point[variable] > FRACTIONAL && point[variable] < 1 - FRACTIONAL) {
                    found.add(variable);
                }
                if (isSite(variable) && (mostOpen < 0 || point[variable] > point[mostOpen])) {
                    mostOpen = variable;
                }
            }
        }
        return found.isEmpty() ? new int[] {mostOpen} : found.toIntArray();
    }

    private NodeLp.Trial trial(int variable, boolean up) {
        Fixings child = Disjunction.on(variable).side(node, up).fixings();
        NodeLp.Trial trial = child.isContradictory()
                ? new NodeLp.Trial(gap, Double.NEGATIVE_INFINITY)
                : node.lp().trial(child);
        double degradation = Double.isFinite(trial.degradation()) ? Math.max(0, trial.degradation()) : gap;
        pseudocosts.record(rootColumn(variable), up, displacement.of(variable, up), degradation);
        return new NodeLp.Trial(degradation, trial.bound());
    }

    private Falls degradations(int variable) {
        List<NodeLp.Trial> sides = trials.get(variable);
        return sides == null
                ? pseudocost(variable)
                : new Falls(
                        unit * sides.get(0).degradation(), unit * sides.get(1).degradation());
    }

    private Side trial(Disjunction.Side side, int iterations) {
        Fixings child = side.fixings();
        if (child.isContradictory()) {
            return new Side(gap(), true, Map.of());
        }
        Map<Integer, Integer> fixings = new HashMap<>();
        for (int variable = 0; variable < variableCount(); variable++) {
            if (isFree(variable) && !child.isFree(variable)) {
                fixings.put(variable, child.isOne(variable) ? 1 : 0);
            }
        }
        NodeLp.Trial trial = iterations == 0
                ? new NodeLp.Trial(0, node.bound())
                : options.method() == Method.BENDERS ? node.lp().trial(child) : solve(side, iterations);
        boolean isEmpty = !node.incumbent().isBeatableUnder(trial.bound());
        return new Side(isEmpty ? gap() : unit * Math.max(0, trial.degradation()), isEmpty, fixings);
    }

    private NodeLp.Trial solve(Disjunction.Side side, int iterations) {
        WarmStart start = node.lp().snapshot();
        double baseline = node.isFirstOrder()
                ? baselines.computeIfAbsent(
                        iterations,
                        any -> node.tryChild(node.fixings(), start, iterations).estimate())
                : node.lp().estimate();
        NodeLp child = node.tryChild(side.fixings(), side.startFrom(start), iterations);
        return new NodeLp.Trial(baseline - child.estimate(), child.bound());
    }

    /** Without a trial, the child's first LP updates the pseudocost. */
    private Split.Outlook outlook(int variable, boolean up) {
        List<NodeLp.Trial> sides = trials.get(variable);
        if (sides != null) {
            return new Split.Outlook(
                    sides.get(up ? 1 : 0).degradation(), sides.get(up ? 1 : 0).bound(), null);
        }
        double moved = displacement.of(variable, up);
        return new Split.Outlook(
                pseudocosts.expectedDegradation(rootColumn(variable), up, moved),
                Double.POSITIVE_INFINITY,
                new Origin.PseudocostUpdate(
                        rootColumn(variable), up, moved, node.lp().estimate(), gap));
    }

    private int rootColumn(int variable) {
        return node.subproblem().rootColumn(variable);
    }
}

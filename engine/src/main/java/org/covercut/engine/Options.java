package org.covercut.engine;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.covercut.engine.internal.plugins.BranchingRules;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.engine.plugin.Heuristic;
import org.covercut.engine.plugin.NodeSelection;
import org.covercut.engine.plugin.PluginException;
import org.covercut.engine.plugin.Separator;
import org.covercut.model.Plan;

/**
 * How to solve. Immutable and thread-safe: each {@code with…} method returns a copy, and throws {@link
 * IllegalArgumentException} on a value out of range or an unknown name.
 *
 * <p>Listeners are called on the solver's threads, each of them one call at a time, and hold up the search while they
 * run. An exception from one ends the solve, and is thrown from it.
 */
public final class Options {
    private static final int MAX_THREADS = 1024;

    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** The full preset on all cores, without limits. */
    public static Options defaults() {
        return new Options(new Values());
    }

    /** Chooses the algorithm. */
    public Options withMethod(Method method) {
        return copy(v -> v.method = Objects.requireNonNull(method));
    }

    /** Uses exactly the techniques of the preset. */
    public Options withPreset(Preset preset) {
        return copy(v -> v.techniques = preset.techniques());
    }

    /** Switches a technique on. */
    public Options with(Technique technique) {
        return copy(v -> v.techniques.add(technique));
    }

    /** Switches a technique off. */
    public Options without(Technique technique) {
        return copy(v -> v.techniques.remove(technique));
    }

    /** Stops after this much wall-clock time, with the best plan so far. */
    public Options withTimeLimit(Duration limit) {
        check(!limit.isNegative(), "the time limit may not be negative");
        return copy(v -> v.timeLimit = limit);
    }

    /** Stops after this many nodes. */
    public Options withNodeLimit(long limit) {
        check(limit >= 0, "the node limit may not be negative");
        return copy(v -> v.nodeLimit = limit);
    }

    /** Stops once {@link Result#gap} is at most this fraction. */
    public Options withGap(double gap) {
        check(gap >= 0 && Double.isFinite(gap), "the gap must be a fraction of 0 or more");
        return copy(v -> v.gap = gap);
    }

    /**
     * Seeks only plans that are worth at least this, and prunes as if it had one just under it. If there is none, the
     * status is {@link Status#INFEASIBLE}. It does not go with a question for a minimum, which has a target.
     */
    public Options withCutoff(BigDecimal least) {
        return copy(v -> v.cutoff = Objects.requireNonNull(least));
    }

    /**
     * Writes a {@link Certificate} to this file when the search has ended, for whatever reason. If that fails, the
     * solve throws an {@link UncheckedIOException}.
     */
    public Options withCertificate(Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return withCertificate(new Certificate.Request(folder, certificate -> {
            try (certificate;
                    OutputStream out = new FileOutputStream(file.toFile())) {
                certificate.writeTo(out);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }));
    }

    /**
     * Records a {@link Certificate} of the result; among alternatives, of the first. It needs {@link
     * Method#BRANCH_AND_CUT}, and turns off the techniques that leave no proof: enumeration, the two kinds of
     * domination, the Lagrangian bound and spreading rows.
     */
    public Options withCertificate(Certificate.Request request) {
        return copy(v -> v.certificate = Objects.requireNonNull(request));
    }

    /** Stops as {@link Status#INTERRUPTED} once the condition holds. All threads poll it often, so it must be cheap. */
    public Options withCancellation(BooleanSupplier cancelled) {
        return copy(v -> v.cancellation = Objects.requireNonNull(cancelled));
    }

    /** Uses this many threads, the caller's among them. */
    public Options withThreads(int threads) {
        check(threads >= 1 && threads <= MAX_THREADS, "the number of threads must be from 1 to " + MAX_THREADS);
        return copy(v -> v.threads = threads);
    }

    /** Seeds the heuristics. One thread with one seed repeats exactly. */
    public Options withSeed(long seed) {
        return copy(v -> v.seed = seed);
    }

    /** Starts from the plan that opens the sites with these ids. The solve refuses a plan that is not feasible. */
    public Options withStart(List<String> siteIds) {
        return copy(v -> v.start = List.copyOf(siteIds));
    }

    /** Starts from no given plan. */
    public Options withoutStart() {
        return copy(v -> v.start = null);
    }

    /**
     * Names sites that did well in a similar problem. Unlike a start, they need not make a feasible plan: the
     * heuristics complete them to one. Without {@link Technique#HEURISTICS}, they count only if they are one.
     */
    public Options withHint(List<String> siteIds) {
        return copy(v -> v.hint = List.copyOf(siteIds));
    }

    /** Reports each better value, and the state of the search several times a second. */
    public Options withProgress(Consumer<Progress> listener) {
        return copy(v -> v.progress = Objects.requireNonNull(listener));
    }

    /** Reports each plan that is better than the one reported before. */
    public Options withPlanListener(Consumer<Plan> listener) {
        return copy(v -> v.planListener = Objects.requireNonNull(listener));
    }

    /** Reports each node of the search tree. */
    public Options withTreeListener(Consumer<TreeNode> listener) {
        return copy(v -> v.treeListener = Objects.requireNonNull(listener));
    }

    /**
     * Chooses a branching rule: {@code customers}, {@code reliability}, {@code strong}, {@code pseudocost}, {@code
     * most-fractional}, or a service. Any but the first, which is the default, turns off {@link
     * Technique#ENUMERATION} and {@link Technique#CLUSTER_BRANCHING}, which would bypass the rule.
     */
    public Options withBranching(String name) {
        BranchingRule rule = Plugins.find(BranchingRule.class, name, BranchingRules.all(), List.of());
        return copy(v -> v.branching = rule);
    }

    /** Chooses a branching rule of the caller's, under this name. */
    public Options withBranching(String name, BranchingRule rule) {
        return copy(v -> v.branching = Plugins.namedRule(name, Objects.requireNonNull(rule)));
    }

    /**
     * Chooses the order of the nodes: {@code best-bound}, {@code depth-first}, {@code breadth-first}, or a service. Any
     * choice turns off diving and {@link Technique#ENUMERATION}, which would bypass it.
     */
    public Options withNodeSelection(String name) {
        return withNodeSelection(name, Plugins.find(NodeSelection.class, name, Plugins.nodeSelections(), List.of()));
    }

    /** Chooses an order of the caller's, under this name. */
    public Options withNodeSelection(String name, NodeSelection selection) {
        return copy(v -> v.nodeSelection = Plugins.namedSelection(name, Objects.requireNonNull(selection)));
    }

    /** Adds a separator that is a service. Any separator turns off {@link Technique#ENUMERATION}, which needs no LP. */
    public Options withSeparator(String name) {
        return withSeparator(name, Plugins.find(Separator.class, name, List.of(), List.of()));
    }

    /** Adds a separator of the caller's, under this name. */
    public Options withSeparator(String name, Separator separator) {
        return copy(v ->
                v.separators = plus(v.separators, Plugins.namedSeparator(name, Objects.requireNonNull(separator))));
    }

    /**
     * Adds a heuristic: a service, or one of the local searches {@code ascent}, {@code annealing}, {@code tabu} and
     * {@code covercut}, which run before the root. {@link Method#HEURISTIC} runs just those that were added, and
     * without any, all four.
     */
    public Options withHeuristic(String name) {
        return Plugins.LOCAL_SEARCHES.contains(name)
                ? copy(v -> v.localSearches = plus(v.localSearches, name))
                : withHeuristic(name, Plugins.find(Heuristic.class, name, List.of(), Plugins.LOCAL_SEARCHES));
    }

    /**
     * Adds a heuristic of the caller's, under this name. It turns off {@link Technique#ENUMERATION}, which needs no LP.
     */
    public Options withHeuristic(String name, Heuristic heuristic) {
        return copy(v ->
                v.heuristics = plus(v.heuristics, Plugins.namedHeuristic(name, Objects.requireNonNull(heuristic))));
    }

    /**
     * Tests the rows of every separator against this feasible plan, in each node that holds it, and ends the solve with
     * a {@link PluginException} at one that cuts it off. An optimal plan stays in the tree longest, so it is the best
     * test, and the built-in heuristics and enumeration are off so that they do not find it first.
     */
    public Options withRowCheck(List<String> siteIds) {
        return copy(v -> v.rowCheck = List.copyOf(siteIds));
    }

    /** Whether the technique is on, and neither the method, a plug-in nor a certificate rules it out. */
    public boolean uses(Technique technique) {
        boolean hasRule = values.branching != null && !BranchingRules.isDefault(values.branching);
        boolean hasPlugins =
                hasRule || values.nodeSelection != null || !values.separators.isEmpty() || !values.heuristics.isEmpty();
        boolean isShortcut = switch (technique) {
            case ENUMERATION -> hasPlugins || values.rowCheck != null || values.certificate != null;
            case SITE_DOMINATION, ROW_DOMINATION, LAGRANGIAN, SPREADING -> values.certificate != null;
            case FIRST_ORDER -> values.branching != null && values.branching.needsExactValues();
            case HEURISTICS -> values.rowCheck != null;
            case CLUSTER_BRANCHING -> hasRule;
            default -> false;
        };
        return values.techniques.contains(technique) && values.method.admits(technique) && !isShortcut;
    }

    /** The algorithm. */
    public Method method() {
        return values.method;
    }

    /** The time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** The node limit; {@link Long#MAX_VALUE} for none. */
    public long nodeLimit() {
        return values.nodeLimit;
    }

    /** The gap at which to stop. */
    public double gap() {
        return values.gap;
    }

    /** The least that a plan must be worth, if there is such a value. */
    public Optional<BigDecimal> cutoff() {
        return Optional.ofNullable(values.cutoff);
    }

    /** The request for a certificate, if there is one. */
    public Optional<Certificate.Request> certificate() {
        return Optional.ofNullable(values.certificate);
    }

    /** The condition on which to stop. */
    public BooleanSupplier cancellation() {
        return values.cancellation;
    }

    /** The number of threads. */
    public int threads() {
        return values.threads;
    }

    /** The seed. */
    public long seed() {
        return values.seed;
    }

    /** The starting plan, if there is one. */
    public Optional<List<String>> start() {
        return Optional.ofNullable(values.start);
    }

    /** The sites to try first. */
    public List<String> hint() {
        return values.hint;
    }

    /** The listener for progress. */
    public Consumer<Progress> progress() {
        return values.progress;
    }

    /** The listener for plans, if there is one. */
    public Optional<Consumer<Plan>> planListener() {
        return Optional.ofNullable(values.planListener);
    }

    /** The listener for nodes, if there is one. */
    public Optional<Consumer<TreeNode>> treeListener() {
        return Optional.ofNullable(values.treeListener);
    }

    /** The branching rule, if one was chosen. */
    public Optional<BranchingRule> branching() {
        return Optional.ofNullable(values.branching);
    }

    /** The order of the nodes, if one was chosen. */
    public Optional<NodeSelection> nodeSelection() {
        return Optional.ofNullable(values.nodeSelection);
    }

    /** The separators that were added. */
    public List<Separator> separators() {
        return values.separators;
    }

    /** The heuristics that were added, but for the built-in local searches. */
    public List<Heuristic> heuristics() {
        return values.heuristics;
    }

    /** The names of the built-in local searches that were added. */
    public List<String> localSearches() {
        return values.localSearches;
    }

    /** The plan to test rows against, if there is one. */
    public Optional<List<String>> rowCheck() {
        return Optional.ofNullable(values.rowCheck);
    }

    private Options copy(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Options(copy);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private static void check(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}

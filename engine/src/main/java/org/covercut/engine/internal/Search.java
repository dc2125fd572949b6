package org.covercut.engine.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Status;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.benders.BendersLoop;
import org.covercut.engine.internal.branching.Brancher;
import org.covercut.engine.internal.cuts.CutLoop;
import org.covercut.engine.internal.cuts.CutSearch;
import org.covercut.engine.internal.cuts.RowCheck;
import org.covercut.engine.internal.cuts.Separation;
import org.covercut.engine.internal.enumeration.EnumerationPolicy;
import org.covercut.engine.internal.lagrangian.LagrangianRelaxation;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.LpMethod;
import org.covercut.engine.internal.node.Node;
import org.covercut.engine.internal.node.NodeState;
import org.covercut.engine.internal.node.PointListener;
import org.covercut.engine.internal.node.Relaxations;
import org.covercut.engine.internal.node.Restarts;
import org.covercut.engine.internal.node.Subproblem;
import org.covercut.engine.internal.primal.LpCore;
import org.covercut.engine.internal.primal.PrimalHeuristics;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Incumbent;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.ProgressReporter;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.engine.internal.run.WorkerPool;
import org.covercut.engine.internal.tree.CutOrEnumerate;
import org.covercut.engine.internal.tree.NodeOrder;
import org.covercut.engine.internal.tree.NodeQueue;
import org.covercut.engine.internal.tree.TreeLog;
import org.covercut.engine.internal.tree.TreeSearch;
import org.covercut.engine.internal.tree.Worker;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.presolve.Formulation;

/**
 * Puts the search of one presolved problem together: it makes the parts that the threads share, and hands each
 * technique those that it needs. Nothing below this package sees it.
 */
final class Search {
    private static final int HEAP_SHARE_OF_NODES = 3;

    final Options options;
    final Limits limits;
    final StatisticsCollector statistics;
    final Incumbent incumbent;
    final NodeQueue queue;
    final ProgressReporter progress;
    final WorkerPool pool;

    private final Presolved presolved;
    private final Tuning tuning;
    private final Relaxations relaxations;
    private final LpCore lpCore;
    private RowCheck rowCheck;
    private Optional<ProofTree> proof = Optional.empty();

    /** Leaves the root in the queue. */
    Search(
            Presolved presolved,
            Options options,
            Environment environment,
            Limits limits,
            StatisticsCollector statistics) {
        this.presolved = presolved;
        this.options = options;
        this.limits = limits;
        this.statistics = statistics;
        tuning = environment.tuning();
        incumbent = new Incumbent(presolved.model(), presolved.scale().slack());
        queue = new NodeQueue(environment.heap() / HEAP_SHARE_OF_NODES);
        pool = new WorkerPool(options.threads(), () -> limits.stop(Status.INTERRUPTED));
        relaxations = new Relaxations(environment, incumbent, limits, statistics);
        lpCore = new LpCore(presolved.model().siteCount(), lpMethod(), tuning);
        rowCheck = new RowCheck(null, statistics);
        Subproblem root = Subproblem.root(presolved.model(), nestedRows(), Presolved.merging(options), presolved);
        queue.add(Node.root(root, lpMethod()), 0);
        progress = ProgressReporter.watching(options, limits, incumbent, queue, presolved);
    }

    /** Turns on the checking mode, before any thread starts. */
    void checkRowsAgainst(int[] plan) {
        rowCheck = new RowCheck(plan, statistics);
    }

    /** Has the search record its steps, before any thread starts. */
    void recordIn(ProofTree tree) {
        presolved.start(tree, queue.bound());
        proof = Optional.of(tree);
    }

    /** No plan is worth more. Where the heap ran out, a proof may have lost the last step of a node. */
    long bound() {
        return Math.max(
                progress.bound(),
                proof.map(tree -> (long) Math.floor(tree.bound())).orElse(Long.MIN_VALUE));
    }

    Node takeRoot() {
        return Objects.requireNonNull(queue.take());
    }

    ActiveNode activate(Node node) {
        return new ActiveNode(
                node,
                relaxations,
                incumbent,
                progress,
                proof.map(tree -> tree.open(node.origin().number())).orElse(null));
    }

    Separation newSeparation() {
        return new Separation(options, tuning, new CutSearch(pool, limits, rowCheck, tuning), statistics);
    }

    BendersLoop newBendersLoop(PointListener heuristics) {
        return new BendersLoop(options, tuning, relaxations, limits, statistics, heuristics);
    }

    LagrangianRelaxation newLagrangianRelaxation(PointListener heuristics) {
        return new LagrangianRelaxation(tuning, limits, statistics, heuristics);
    }

    EnumerationPolicy newEnumerationPolicy() {
        return new EnumerationPolicy(options, tuning, pool, limits, statistics);
    }

    TreeSearch newTree() {
        TreeLog log = new TreeLog(options, presolved, limits);
        Brancher brancher = new Brancher(options, tuning, presolved.model(), pool, limits, statistics, proof);
        NodeOrder order = new NodeOrder(options, presolved.scale(), statistics);
        return new TreeSearch(
                queue, order, log, pool, limits, incumbent, progress, thread -> newWorker(thread, brancher));
    }

    private Worker newWorker(int thread, Brancher brancher) {
        PrimalHeuristics heuristics =
                new PrimalHeuristics(options, tuning, incumbent, lpCore, limits, statistics, thread);
        Function<ActiveNode, NodeState> bounding;
        if (options.method() == Method.BENDERS) {
            bounding = newBendersLoop(heuristics)::run;
        } else {
            Restarts restarts = new Restarts(options, tuning, statistics);
            CutLoop cutLoop = new CutLoop(options, tuning, limits, newSeparation(), restarts, heuristics);
            LagrangianRelaxation lagrangian = newLagrangianRelaxation(heuristics);
            bounding = new CutOrEnumerate(options, limits, lagrangian, cutLoop, newEnumerationPolicy())::run;
        }
        return new Worker(this::activate, heuristics, bounding, brancher, limits);
    }

    /** Sifting gains by the sites that it leaves out, and loses by the rows about unwanted customers. */
    private LpMethod lpMethod() {
        Model model = presolved.model();
        double mostUnwanted = tuning.get(
                model.siteCount() >= tuning.getInt(Parameter.SIFTING_SITES)
                        ? Parameter.MANY_SITES_UNWANTED_SHARE
                        : Parameter.SIFTING_UNWANTED_SHARE);
        boolean sifts = options.uses(Technique.SIFTING) && model.unwantedShare() <= mostUnwanted;
        return !options.uses(Technique.FIRST_ORDER) ? LpMethod.SIMPLEX : sifts ? LpMethod.SIFTING : LpMethod.PROXIMAL;
    }

    private List<Row> nestedRows() {
        Model model = presolved.model();
        boolean p3 = options.uses(Technique.P3);
        boolean dominance = options.uses(Technique.DOMINANCE) && model.hasUnwanted();
        // On a large model the search for them takes seconds, and the first-order method gets through too few rounds to
        // gain.
        if ((!p3 && !dominance) || (model.isLarge() && options.uses(Technique.FIRST_ORDER))) {
            return List.of();
        }
        long began = System.nanoTime();
        List<Row> rows = Formulation.nestedRows(model, p3, dominance, limits);
        statistics.record(Activity.PRESOLVE, began, 0);
        return rows;
    }
}

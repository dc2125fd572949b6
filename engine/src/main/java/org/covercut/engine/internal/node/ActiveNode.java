package org.covercut.engine.internal.node;

import java.util.OptionalDouble;
import org.covercut.engine.Options;
import org.covercut.engine.internal.proof.NodeProof;
import org.covercut.engine.internal.proof.RowText;
import org.covercut.engine.internal.run.Incumbent;
import org.covercut.engine.internal.run.ProgressReporter;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.presolve.Fixings;
import org.covercut.presolve.Reduction;
import org.jspecify.annotations.Nullable;

/** A node while one thread works on it: its fixings grow, and its subproblem and relaxation may be replaced. */
public final class ActiveNode {
    private final Node node;
    private final Relaxations relaxations;
    private final Incumbent incumbent;
    private final ProgressReporter progress;
    private final @Nullable NodeProof proof;
    private Subproblem subproblem;
    private Fixings fixings;
    private WarmStart start;
    private Lineage lineage;
    private @Nullable Relaxation relaxation;
    private @Nullable NodeLp otherLp;
    private OptionalDouble firstEstimate = OptionalDouble.empty();
    private long retiredWork;

    public ActiveNode(
            Node node,
            Relaxations relaxations,
            Incumbent incumbent,
            ProgressReporter progress,
            @Nullable NodeProof proof) {
        this.proof = proof;
        this.node = node;
        this.relaxations = relaxations;
        this.incumbent = incumbent;
        this.progress = progress;
        subproblem = node.subproblem();
        fixings = node.fixings().copy();
        start = node.start();
        lineage = node.lineage();
        if (proof != null) {
            proof.enter(subproblem.model(), subproblem::rootColumn);
        }
    }

    public Subproblem subproblem() {
        return subproblem;
    }

    public Model model() {
        return subproblem.model();
    }

    public Fixings fixings() {
        return fixings;
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    public Origin origin() {
        return node.origin();
    }

    public int depth() {
        return node.depth();
    }

    public boolean isRoot() {
        return depth() == 0;
    }

    public Lineage lineage() {
        return lineage;
    }

    /** Changes what the children inherit. */
    public void setLineage(Lineage changed) {
        lineage = changed;
    }

    public double bound() {
        return node.bound();
    }

    /** How far its bound must fall for it to be pruned. */
    public double gap() {
        return incumbent.gap(bound());
    }

    /** The same for the estimate of its LP. */
    public double estimatedGap() {
        return incumbent.gap(lp().estimate());
    }

    public void tighten(double bound) {
        node.tighten(bound);
        progress.boundImproved(isRoot());
    }

    /** Takes on the bound of the LP that has just been solved. */
    public void tightenToLp() {
        if (proof != null) {
            relaxation().certify(proof);
            if (lp().bound() < bound()) {
                proof.tightened(lp().bound());
            }
        }
        tighten(lp().bound());
        if (firstEstimate.isEmpty()) {
            firstEstimate = OptionalDouble.of(lp().estimate());
        }
    }

    /** Fixes what the reduced costs of the relaxation allow. */
    public void fixByReducedCost(Options options) {
        if (relaxation().columns().fixByReducedCost(fixings, options) > 0 && proof != null) {
            proof.fixed();
        }
    }

    /** Whether the relaxation may take the row. */
    public boolean admits(Row row) {
        return proof == null || RowText.admits(row, model());
    }

    /** Completes its part of a certificate, once it is bounded. */
    public void finishProof(NodeState state) {
        if (proof != null) {
            proof.finish(state == NodeState.CLOSED);
        }
    }

    /** The estimate of its first LP, if one was solved. */
    public OptionalDouble firstEstimate() {
        return firstEstimate;
    }

    /** Whether it may still hold a better plan. */
    public boolean isPromising() {
        return !fixings.isContradictory() && incumbent.isBeatableUnder(node.bound());
    }

    /** Closes the node if its bound allows no better plan, or if its fixings leave just one, which is then offered. */
    public NodeState settle() {
        if (isPromising() && fixings.freeSiteCount() == 0) {
            offer(fixings.openSites());
            return NodeState.CLOSED;
        }
        return isPromising() ? NodeState.OPEN : NodeState.CLOSED;
    }

    /** Offers the plan that opens these of the node's sites, and says whether it is the new best. */
    public boolean offer(int[] sites) {
        return incumbent.offer(subproblem.rootPlan(sites));
    }

    /** The LP that bounds the node: its relaxation, unless another has taken that one's place. */
    public NodeLp lp() {
        return otherLp != null ? otherLp : relaxation();
    }

    public void useLp(NodeLp other) {
        otherLp = other;
    }

    public boolean isFirstOrder() {
        return lineage.method() != LpMethod.SIMPLEX;
    }

    public boolean isSifting() {
        return lineage.method() == LpMethod.SIFTING;
    }

    public Relaxation relaxation() {
        if (relaxation == null) {
            relaxation = relaxations.create(model(), fixings, start, lineage.method());
        }
        return relaxation;
    }

    /** Hands this node and all below it to the simplex. */
    public void switchToSimplex() {
        retireRelaxation();
        lineage = lineage.onSimplex();
    }

    /** Whether less than this share of its sites, or of its columns, is left. */
    public boolean hasShrunkTo(double share) {
        int left = fixings.freeSiteCount();
        boolean fewSites = left < share * model().siteCount();
        for (int customer = 0; customer < model().customerCount(); customer++) {
            left += fixings.isFree(model().column(customer)) || model().mustCover(customer) ? 1 : 0;
        }
        return fewSites || left < share * model().columnCount();
    }

    /**
     * Goes on in the smaller problem that the fixings leave, with the rows and the warm start carried over.
     *
     * @return how many columns went
     */
    public int restart() {
        retireRelaxation();
        Reduction reduction = subproblem.reduce(fixings, start.rows());
        int removed = model().columnCount() - reduction.model().columnCount();
        subproblem = subproblem.reduced(reduction, fixings);
        start = start.carry(reduction);
        fixings = new Fixings(model());
        if (proof != null) {
            proof.merge();
            proof.enter(model(), subproblem::rootColumn);
        }
        return removed;
    }

    /** A relaxation of its own for a child that is only tried, after at most so many iterations. */
    public NodeLp tryChild(Fixings further, WarmStart from, int iterations) {
        Relaxation child = relaxations.create(model(), further, from, lineage.method());
        child.solve(iterations);
        return child;
    }

    /** Where the children start from. */
    public WarmStart snapshot() {
        return relaxation == null ? start : relaxation.snapshot();
    }

    /** The work of all its relaxations. */
    public long lpWork() {
        return retiredWork + (relaxation == null ? 0 : relaxation.work());
    }

    private void retireRelaxation() {
        start = snapshot();
        retiredWork = lpWork();
        relaxation = null;
    }
}

package org.covercut.engine.internal.node;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.internal.run.Incumbent;
import org.covercut.engine.plugin.Decision;
import org.covercut.engine.plugin.NodeView;
import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/** What a plug-in sees of a node. It hands out copies, so that none can change the model. */
public class View implements NodeView {
    protected final ActiveNode node;
    protected final Model model;
    protected final double[] point;

    /** What 1 in the model is worth in the problem. */
    protected final double unit;

    private double @Nullable [] multipliers;

    public View(ActiveNode node, double[] point) {
        this.node = node;
        this.point = point;
        model = node.model();
        unit = node.subproblem().scale().unit().doubleValue();
    }

    @Override
    public int siteCount() {
        return model.siteCount();
    }

    @Override
    public int variableCount() {
        return model.columnCount();
    }

    @Override
    public String siteId(int site) {
        return id(Objects.checkIndex(site, siteCount()));
    }

    @Override
    public String customerId(int customer) {
        return id(model.column(customerOf(customer)));
    }

    @Override
    public int[] sitesCovering(int customer) {
        return model.sitesOf(customerOf(customer)).clone();
    }

    private int customerOf(int variable) {
        if (isSite(variable)) {
            throw new IllegalArgumentException("variable " + variable + " is a site, not a customer");
        }
        return variable - siteCount();
    }

    private String id(int variable) {
        return node.subproblem().terms().id(node.subproblem().rootColumn(variable));
    }

    @Override
    public int[] customersOf(int site) {
        return Arrays.stream(model.customersOf(site)).map(model::column).toArray();
    }

    @Override
    public double weight(int variable) {
        return unit * (double) model.columnWeight(variable);
    }

    @Override
    public int maxOpen() {
        return model.rules().maxOpen();
    }

    @Override
    public double value(int variable) {
        return point[variable];
    }

    @Override
    public boolean hasExactValues() {
        return node.lp().isExact();
    }

    @Override
    public double reducedCost(int variable) {
        return unit * node.lp().reducedCost(Objects.checkIndex(variable, variableCount()));
    }

    @Override
    public double multiplier(int customer) {
        if (multipliers == null) {
            multipliers = node.lp().customerMultipliers();
        }
        return unit * multipliers[customerOf(customer)];
    }

    @Override
    public long number() {
        return node.origin().number();
    }

    @Override
    public long parent() {
        return node.origin().parent();
    }

    @Override
    public List<Decision> decisions() {
        Deque<Decision> decisions = new ArrayDeque<>();
        for (Origin.Branch branch = node.origin().branch();
                branch != null;
                branch = branch.parent().branch()) {
            decisions.push(branch.toDecision(node.subproblem().terms()));
        }
        return List.copyOf(decisions);
    }

    @Override
    public int lowerBound(int variable) {
        return node.fixings().isOne(variable) ? 1 : 0;
    }

    @Override
    public int upperBound(int variable) {
        return node.fixings().isZero(variable) ? 0 : 1;
    }

    @Override
    public int depth() {
        return node.depth();
    }

    @Override
    public double bound() {
        return node.subproblem().scale().unscaleBound(node.bound());
    }

    @Override
    public OptionalDouble bestValue() {
        Incumbent best = node.incumbent();
        return best.soughtPlan() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        node.subproblem().scale().unscale(best.value()).doubleValue());
    }

    /** Such as "site 7", or "a customer of sites 7, 9". */
    public String describe(int variable) {
        if (isSite(variable)) {
            return "site " + siteId(variable);
        }
        return "a customer of " + describeSites(sitesCovering(variable));
    }

    /** Such as "sites 7, 9, 12 and 4 more". */
    public String describeSites(int[] sites) {
        return "sites "
                + Arrays.stream(sites).limit(3).mapToObj(this::siteId).collect(Collectors.joining(", "))
                + (sites.length > 3 ? " and " + (sites.length - 3) + " more" : "");
    }

    /** Refuses a number that a plug-in gave for a variable, unless it is below the limit. */
    public static void checkRange(int number, int limit, String kind) {
        if (number < 0 || number >= limit) {
            throw new Plugins.BrokenContract(
                    "named the " + kind + " " + number + ", but the node has only " + limit + ", numbered from 0");
        }
    }
}

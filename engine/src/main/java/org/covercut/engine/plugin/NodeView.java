package org.covercut.engine.plugin;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A node of the search, read-only. It is a covering problem of its own, since presolve has removed sites and merged
 * customers, so its numbers differ from the {@code Problem}'s and from node to node.
 *
 * <p>Its <i>variables</i> are the sites, from 0, and after them the customers. A site's is 1 if it opens, and a
 * customer's if it is covered, whatever its weight. Weights and bounds are in the problem's own units.
 *
 * <p>The engine's views have every method. Some throw by default only so that a test's own view need not have them.
 */
public interface NodeView {
    /** How many sites there are, fixed ones included. */
    int siteCount();

    /** How many sites and customers there are. */
    int variableCount();

    /** Whether the variable is a site's, and not a customer's. */
    default boolean isSite(int variable) {
        return variable < siteCount();
    }

    /** The site's id in the problem. */
    String siteId(int site);

    /**
     * The id in the problem of a customer that this variable stands for. Where customers have merged, it is that of one
     * of them; wherever an id occurs, it names the same customer.
     */
    default String customerId(int customer) {
        throw new UnsupportedOperationException();
    }

    /** The ascending sites that cover the customer with this variable. */
    int[] sitesCovering(int customer);

    /** The ascending variables of the customers that the site covers. */
    int[] customersOf(int site);

    /** The variable's objective coefficient. A site has that of the customers that were folded into it. */
    double weight(int variable);

    /** The most of these sites that may open. */
    int maxOpen();

    /** The variable's value in the LP. The first-order method leaves it only nearly feasible. */
    double value(int variable);

    /**
     * Whether the simplex has solved the LP, so that the values are an optimal vertex, and the reduced costs and
     * multipliers are its own. Otherwise all are approximate. See {@link BranchingRule#needsExactValues}.
     */
    default boolean hasExactValues() {
        return false;
    }

    /**
     * The variable's weight, less what the LP's rows charge it. If it is free, the LP's bound falls by at least the
     * size of this when it is fixed against the sign: at 0 if it is positive, and at 1 if it is negative.
     */
    default double reducedCost(int variable) {
        throw new UnsupportedOperationException();
    }

    /**
     * The multipliers of the rows about this customer alone, each times the customer's coefficient in it. It is
     * positive for x ≤ y(its sites), and negative for an unwanted customer's rows y ≤ x.
     */
    default double multiplier(int customer) {
        throw new UnsupportedOperationException();
    }

    /** 1 if the variable is fixed at 1, and 0 otherwise. */
    int lowerBound(int variable);

    /** 0 if the variable is fixed at 0, and 1 otherwise. */
    int upperBound(int variable);

    /** Whether the variable is not fixed. */
    default boolean isFree(int variable) {
        return lowerBound(variable) < upperBound(variable);
    }

    /** The number of branchings above this node. */
    int depth();

    /** From 1 for the root, in the order in which nodes are made. */
    default long number() {
        throw new UnsupportedOperationException();
    }

    /** The number of its parent; 0 for the root. */
    default long parent() {
        throw new UnsupportedOperationException();
    }

    /** The branchings above it, from the root down. */
    default List<Decision> decisions() {
        throw new UnsupportedOperationException();
    }

    /** No plan of this node that beats the best one is worth more. */
    double bound();

    /** The value of the best plan so far, if there is one. */
    OptionalDouble bestValue();
}

package org.covercut.presolve;

/**
 * Which customers a {@link Reduction} may merge. Customers with the same sites are covered together, so merging them
 * and adding their weights changes the value of no plan.
 *
 * @param intoSites P1: a customer with one site joins that site's weight
 * @param wanted P2: customers of positive weight merge
 * @param anySign isomorphic aggregation: all customers merge
 */
public record Merging(boolean intoSites, boolean wanted, boolean anySign) {
    public static final Merging ALL = new Merging(true, true, true);
}

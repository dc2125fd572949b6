package org.covercut.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * The p-median graphs of Beasley's OR-Library: a line {@code nodes edges p}, then {@code from to length} for each
 * undirected edge. Every node is a site and a customer, and its id is its number from 1.
 */
final class GraphFormat {
    static final int HEADER_FIELDS = 3;

    /** Nodes have no lines of their own, so only this keeps a mistyped header from filling the memory. */
    private static final int MAX_NODES_WITHOUT_EDGES = 100_000;

    private GraphFormat() {}

    /** Reads from the header, on which the cursor stands, to the end. */
    static Instance read(FieldReader fields) throws IOException {
        int nodeCount = fields.wholeNumber(0, "the number of nodes");
        int edgeCount = fields.wholeNumber(1, "the number of edges");
        int sitesToOpen = fields.wholeNumber(2, "the number of sites to open");
        if (nodeCount - 2L * edgeCount > MAX_NODES_WITHOUT_EDGES) {
            throw fields.error("the header claims " + nodeCount + " nodes, far more than " + edgeCount + " edges join");
        }
        List<Graph.Edge> edges = new ArrayList<>();
        while (fields.nextLine()) {
            if (edges.size() == edgeCount) {
                throw fields.error("there are more edges than the " + edgeCount + " that the header claims");
            }
            edges.add(edge(fields, nodeCount));
        }
        if (edges.size() < edgeCount) {
            throw fields.error("the file ends after " + edges.size() + " of " + edgeCount + " edges");
        }
        List<String> ids = new ArrayList<>();
        List<Instance.Site> sites = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            ids.add(Integer.toString(node + 1));
            sites.add(new Instance.Site(ids.get(node), BigDecimal.ONE));
        }
        return new Instance(sites, ids, null, new Graph(nodeCount, edges), OptionalInt.of(sitesToOpen));
    }

    private static Graph.Edge edge(FieldReader fields, int nodeCount) {
        fields.expect(3, "from to length");
        return new Graph.Edge(
                node(fields, 0, nodeCount), node(fields, 1, nodeCount), fields.nonNegative(2, "the length"));
    }

    private static int node(FieldReader fields, int field, int nodeCount) {
        int number = fields.wholeNumber(field, "the node");
        if (number < 1 || number > nodeCount) {
            throw fields.error("there is no node " + number + "; the nodes are 1 to " + nodeCount);
        }
        return number - 1;
    }
}

package org.covercut.io.internal.input.instance;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.distance.GraphDistances;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdColumns;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;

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
    static Dataset read(FieldReader fields, Sources sources) throws IOException {
        int nodeCount = fields.wholeNumber(0, "the number of nodes");
        int edgeCount = fields.wholeNumber(1, "the number of edges");
        int sitesToOpen = fields.wholeNumber(2, "the number of sites to open");
        if (nodeCount - 2L * edgeCount > MAX_NODES_WITHOUT_EDGES) {
            throw fields.error("the header claims " + nodeCount + " nodes, far more than " + edgeCount + " edges join");
        }
        if (nodeCount > InputLimits.SITES) {
            throw fields.error(
                    "the header claims " + nodeCount + " nodes, and so over " + InputLimits.SITES + " sites");
        }
        List<GraphDistances.Edge> edges = readEdges(fields, nodeCount, edgeCount);
        BigDecimal radius = InstanceFileReader.radius(sources.request());
        List<Site> sites = new ArrayList<>();
        List<Customer> customers = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            String id = Integer.toString(node + 1);
            sites.add(Site.candidate(id, BigDecimal.ONE, null, radius));
            customers.add(new Customer(node, id, "", BigDecimal.ONE, null, null));
        }
        if (sources.request().has(Request.Part.EXISTING)) {
            markExisting(sites, sources.table(Request.Part.EXISTING));
        }
        sources.noteMissingWeights();
        return new Dataset(
                sites,
                customers::forEach,
                new GraphDistances(nodeCount, edges, radius),
                Optional.empty(),
                OptionalInt.of(sitesToOpen));
    }

    private static List<GraphDistances.Edge> readEdges(FieldReader fields, int nodeCount, int edgeCount)
            throws IOException {
        List<GraphDistances.Edge> edges = new ArrayList<>();
        while (fields.nextLine()) {
            if (edges.size() == edgeCount) {
                throw fields.error("there are more edges than the " + edgeCount + " that the header claims");
            }
            fields.expect(3, "from to length");
            edges.add(new GraphDistances.Edge(
                    node(fields, 0, nodeCount), node(fields, 1, nodeCount), fields.nonNegative(2, "the length")));
        }
        if (edges.size() < edgeCount) {
            throw fields.error("the file ends after " + edges.size() + " of " + edgeCount + " edges");
        }
        return edges;
    }

    private static int node(FieldReader fields, int field, int nodeCount) {
        int number = fields.wholeNumber(field, "the node");
        if (number < 1 || number > nodeCount) {
            throw fields.error("there is no node " + number + "; the nodes are 1 to " + nodeCount);
        }
        return number - 1;
    }

    private static void markExisting(List<Site> sites, Columns columns) {
        int ids = IdColumns.takeJoined(columns, Role.SITE);
        columns.table().forEach(row -> {
            String id = columns.table().requiredText(row, ids);
            int node = id.matches("[1-9]\\d{0,8}") ? Integer.parseInt(id) - 1 : sites.size();
            if (node >= sites.size()) {
                throw columns.table()
                        .error(row, "there is no node " + UserText.quote(id) + "; the nodes are 1 to " + sites.size());
            }
            sites.set(node, sites.get(node).asExisting());
        });
    }
}

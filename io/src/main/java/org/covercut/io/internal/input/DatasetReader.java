package org.covercut.io.internal.input;

import java.math.BigDecimal;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.dataset.Customers;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.instance.InstanceFileReader;
import org.covercut.io.internal.input.join.DistanceTableReader;
import org.covercut.io.internal.input.join.PointTablesReader;
import org.covercut.io.internal.input.join.WeightFile;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;

/**
 * Reads the files of a request, with the reader for their kind: an instance file, a table of distances, or tables of
 * points.
 */
public final class DatasetReader {
    private DatasetReader() {}

    /**
     * Reads all but a stream of customers, whose faults show only on the first pass over them.
     *
     * @throws InputException on bad input
     */
    public static Dataset read(Request request, Log log) {
        return read(new Sources(request, log));
    }

    /** The same, where the caller wants to know afterwards which columns were read. */
    public static Dataset read(Sources sources) {
        Request request = sources.request();
        Dataset dataset = readByKind(sources);
        if (request.has(Request.Part.WEIGHTS)) {
            dataset = dataset.with(new WeightFile(sources.table(Request.Part.WEIGHTS), dataset.customers()));
        } else if (request.alternatingWeights()) {
            dataset = dataset.with(alternating(dataset.customers()));
        }
        sources.finish();
        sources.log()
                .note(dataset.distances().describe()
                        + (request.radius() == null || request.variesRadius()
                                ? ""
                                : " The radius is " + request.radius() + "."));
        return dataset;
    }

    private static Dataset readByKind(Sources sources) {
        Request request = sources.request();
        boolean hasSites = request.has(Request.Part.SITES);
        boolean hasCustomers = request.has(Request.Part.CUSTOMERS);
        boolean hasPairs = request.has(Request.Part.DISTANCES) || request.has(Request.Part.COVERS);
        checkCover(request);
        if (request.has(Request.Part.INSTANCE)) {
            if (hasSites
                    || hasCustomers
                    || hasPairs
                    || request.byServiceAreas()
                    || request.reading().system() != null) {
                throw new InputException(
                        "a graph or plane FILE holds the whole problem, so it does not go with --sites, --customers, --distances, --covers, --service-areas or --crs");
            }
            return InstanceFileReader.read(sources);
        } else if (hasPairs) {
            return DistanceTableReader.read(sources);
        } else if (hasCustomers && (hasSites || !request.byServiceAreas())) {
            return PointTablesReader.read(sources);
        }
        throw new InputException(
                request.byServiceAreas()
                        ? "--service-areas needs both --sites and --customers"
                        : "give --customers with or without --sites, or --distances, or --covers, or a graph or plane FILE");
    }

    /** There is one way to say who covers whom. */
    private static void checkCover(Request request) {
        boolean hasRadius = request.radius() != null
                || request.variesRadius()
                || !request.named(Role.RADIUS).isEmpty();
        if (request.variesRadius() && !request.named(Role.RADIUS).isEmpty()) {
            throw new InputException(
                    "--radius-column gives each place its own radius, so it goes with no --bands, --minimise radius or sweep over the radius");
        }
        boolean hasCovers = request.has(Request.Part.COVERS);
        if (hasCovers && request.byServiceAreas()) {
            throw new InputException("--covers and --service-areas each say who covers whom; give one");
        } else if ((hasCovers || request.byServiceAreas()) && (hasRadius || request.has(Request.Part.DISTANCES))) {
            throw new InputException((hasCovers ? "--covers" : "--service-areas")
                    + " says who covers whom, so it goes with no radius and no --distances");
        }
    }

    private static Customers alternating(Customers customers) {
        BigDecimal minusOne = BigDecimal.ONE.negate();
        return visitor -> customers.forEach(customer ->
                visitor.accept(customer.withWeight(customer.number() % 2 == 0 ? BigDecimal.ONE : minusOne)));
    }
}

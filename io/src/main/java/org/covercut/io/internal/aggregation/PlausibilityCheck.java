package org.covercut.io.internal.aggregation;

import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Finds input that is valid but hardly what was meant: a radius that covers nobody or everybody, swapped coordinates,
 * degrees taken as flat coordinates, stray points and marks for no data. It sees each customer once, and keeps little.
 */
final class PlausibilityCheck {
    private final Dataset dataset;
    private final BoundingBox sites = new BoundingBox();
    private final BoundingBox customers = new BoundingBox();
    private final StrayPoints strays = new StrayPoints();
    private final NoDataCheck noData = new NoDataCheck();
    private long count;
    private long reached;
    private long reachedByAll;

    PlausibilityCheck(Dataset dataset) {
        this.dataset = dataset;
        dataset.sites().forEach(site -> add(sites, "site", site.id(), site.point()));
    }

    void add(Customer customer, int coveringSites) {
        add(customers, "customer", customer.id(), customer.point());
        noData.add(customer);
        count++;
        reached += coveringSites > 0 ? 1 : 0;
        reachedByAll += coveringSites == dataset.sites().size() ? 1 : 0;
    }

    /** Without a reach that was given, nobody and everybody are both fair to cover. */
    void report(Log log, boolean hasReach) {
        boolean onGlobe = dataset.surface().orElse(null) instanceof Globe;
        boolean hasRadius = dataset.distances().needsRadius();
        if (hasReach && reached == 0 && count > 0) {
            if (dataset.surface().isPresent()
                    && !sites.isNear(customers, 0)
                    && sites.isNear(customers.transposed(), 0)) {
                throw new InputException(
                        "no site covers any customer, but they would lie together with the coordinates of one file the other way round: are "
                                + (onGlobe ? "latitude and longitude" : "x and y") + " swapped in it?");
            }
            log.warn(
                    hasRadius
                            ? "the radius covers nobody: no site reaches any customer. Is it in the right unit?"
                            : "no site covers any customer");
        } else if (hasReach
                && reachedByAll == count
                && count > 1
                && dataset.sites().size() > 1) {
            log.warn(
                    hasRadius
                            ? "the radius covers everybody: every site reaches every customer. Is it in the right unit?"
                            : "every site covers every customer");
        }
        boolean onEarth = dataset.ground().filter(Ground::isOnEarth).isPresent();
        if (!onEarth && dataset.distances().isStraight() && customers.looksLikeDegrees()) {
            log.warn(
                    "x and y look like degrees, but are measured as flat coordinates. If they are longitude and latitude,"
                            + " give the radius a unit, as in 400m");
        }
        strays.report(onEarth, log);
        noData.report(log);
    }

    private void add(BoundingBox box, String kind, String id, @Nullable Point point) {
        if (point != null && !strays.add(kind, id, point)) {
            box.add(point.x(), point.y());
        }
    }
}

package org.covercut.io.internal.input.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covercut.io.internal.distance.PairStore;
import org.covercut.io.internal.file.InputFile;
import org.covercut.model.internal.geometry.Point;

/** The sites that are customers too. Equal ids alone may be chance, as where both are numbered from 1. */
final class SamePlaces {
    /** A table of places has at least this share of its pairs both ways, even if it was cut off. */
    private static final double MIRRORED_SHARE = 0.8;

    private final JoinedPlaces places;
    private final PairStore pairs;
    /** By site, the customer with its id, and by customer, the site; −1 for none. */
    private final int[] customerOf;

    private final int[] siteOf;

    /** The pairs must be finished. */
    SamePlaces(JoinedPlaces places, PairStore pairs) {
        this.places = places;
        this.pairs = pairs;
        customerOf = places.siteIds.ids().stream()
                .mapToInt(places.customerIds::number)
                .toArray();
        siteOf = places.customerIds.ids().stream()
                .mapToInt(places.siteIds::number)
                .toArray();
    }

    /**
     * Whether it makes no difference which end of a pair is the site.
     *
     * @param hasOneRadius whether pairs need only agree on covering, and not on the distance
     */
    boolean isSymmetric(boolean hasOneRadius, boolean hasFiles) {
        return (hasFiles || (customerOf.length == siteOf.length && shared().count() == siteOf.length))
                && count((customer, place) -> {
                            int site = pairs.site(customer, place);
                            int back = reverse(customer, place);
                            return hasOneRadius
                                    ? pairs.covers(customer, place)
                                            && (back < 0 || !pairs.covers(customerOf[site], back))
                                    : back < 0
                                            || pairs.distance(customerOf[site], back)
                                                    != pairs.distance(customer, place);
                        })
                        == 0;
    }

    /** Routers leave out a place's pair with itself. This puts it in, wherever the files show that it is one place. */
    void addOwnPairs(boolean isOneFile, boolean hasOneRadius, InputFile table) {
        int[] lacking =
                shared().filter(site -> pairs.find(site, customerOf[site]) < 0).toArray();
        if (count() == 0) {
            return;
        }
        long amongShared = count((customer, place) -> isAmongShared(customer, place));
        long mirrored = count((customer, place) -> isAmongShared(customer, place) && reverse(customer, place) >= 0);
        boolean isChance = shared().anyMatch(site -> pairs.find(site, customerOf[site]) >= 0
                && pairs.distance(customerOf[site], pairs.find(site, customerOf[site])) > 0);
        boolean areAllSame = isOneFile || (!isChance && amongShared > 0 && mirrored >= MIRRORED_SHARE * amongShared);
        int[] same = Arrays.stream(lacking)
                .filter(site -> isOneFile || lieTogether(site).orElse(areAllSame || (!isChance && hasLetters(site))))
                .toArray();
        Arrays.stream(same).forEach(site -> pairs.insert(site, customerOf[site], 0, true));
        if (same.length > 0) {
            table.log()
                    .note(table.name() + " has no distance from " + same.length
                            + " of the places to themselves, so it is taken to be 0");
        } else if (lacking.length == shared().count()
                && 2 * lacking.length > customerOf.length
                && lieTogether(lacking[0]).isEmpty()) {
            table.log()
                    .warn(table.name()
                            + " has no distance from a site to the customer with its id. If they are the same places,"
                            + " give one file as both --sites and --customers, and each then covers itself");
        }
        boolean isOneWay = (isOneFile || same.length > 0 || (!isChance && lacking.length == 0))
                && amongShared > 1
                && mirrored == 0;
        if (isOneWay && hasOneRadius && 2 * amongShared == shared().count() * (shared().count() - 1)) {
            mirror();
            table.log()
                    .warn(
                            table.name()
                                    + " has every pair of its places one way only, as a triangle, so each is taken to hold both ways");
        } else if (isOneWay) {
            table.log()
                    .warn(
                            table.name()
                                    + " has each pair of places one way only, and the other way does not cover. If distances are the same both ways, list both");
        }
    }

    /** How many sites have a customer's id. */
    long count() {
        return shared().count();
    }

    private interface PairTest {
        boolean test(int customer, int place);
    }

    /** Of the pairs that have a distance. */
    private long count(PairTest test) {
        long count = 0;
        for (int customer = 0; customer < siteOf.length; customer++) {
            for (int place = 0; place < pairs.size(customer); place++) {
                count += Double.isFinite(pairs.distance(customer, place)) && test.test(customer, place) ? 1 : 0;
            }
        }
        return count;
    }

    private void mirror() {

        List<Runnable> additions = new ArrayList<>();
        for (int customer = 0; customer < siteOf.length; customer++) {
            for (int place = 0; place < pairs.size(customer); place++) {
                if (isAmongShared(customer, place) && Double.isFinite(pairs.distance(customer, place))) {
                    int site = siteOf[customer];
                    int other = customerOf[pairs.site(customer, place)];
                    double distance = pairs.distance(customer, place);
                    boolean covers = pairs.covers(customer, place);
                    additions.add(() -> pairs.insert(site, other, distance, covers));
                }
            }
        }
        additions.forEach(Runnable::run);
    }

    private boolean isAmongShared(int customer, int place) {
        int site = pairs.site(customer, place);
        return siteOf[customer] >= 0 && customerOf[site] >= 0 && siteOf[customer] != site;
    }

    /** The place of the pair with its ends exchanged; negative if there is none. */
    private int reverse(int customer, int place) {
        int other = customerOf[pairs.site(customer, place)];
        return other < 0 || siteOf[customer] < 0 ? -1 : pairs.find(siteOf[customer], other);
    }

    private IntStream shared() {
        return IntStream.range(0, customerOf.length).filter(site -> customerOf[site] >= 0);
    }

    /** Empty unless both have a point. */
    private Optional<Boolean> lieTogether(int site) {
        Point own = places.sites.get(site).point();
        Point other = places.customers.get(customerOf[site]).point();
        return own == null || other == null
                ? Optional.empty()
                : Optional.of(own.x().compareTo(other.x()) == 0 && own.y().compareTo(other.y()) == 0);
    }

    private boolean hasLetters(int site) {
        return places.sites.get(site).id().chars().anyMatch(Character::isLetter);
    }
}

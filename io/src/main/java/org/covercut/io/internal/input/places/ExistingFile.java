package org.covercut.io.internal.input.places;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.PlaceColumns;
import org.covercut.model.internal.geometry.Point;
import org.covercut.model.internal.geometry.Surface;

/** Reads a table of the facilities that are there already, as points. */
public final class ExistingFile {
    private ExistingFile() {}

    /** Adds the facilities of a file. A candidate with the id and the place of one of them is that facility. */
    public static List<Site> addTo(List<Site> candidates, PlaceColumns place, Ground ground, boolean needRadii) {
        Surface surface = ground.surface();
        Map<String, Site> existing = new LinkedHashMap<>();
        for (Site site : SiteFile.withRadii(SiteFile.read(place, Columns.NONE), place, ground, needRadii)) {
            existing.put(site.id(), site.asExisting());
        }
        List<Site> sites = new ArrayList<>();
        ExampleIds duplicates = new ExampleIds();
        for (Site site : candidates) {
            Site sameId = place.hasIds() ? existing.get(site.id()) : null;
            if (sameId != null && surface.distance(point(site), point(sameId)) == 0) {
                duplicates.add(site.id());
            } else {
                sites.add(site);
            }
        }
        if (duplicates.count() > 0) {
            place.columns()
                    .log()
                    .note(duplicates.count() + " of the sites exist already and are no candidates, such as "
                            + duplicates);
        }
        sites.addAll(existing.values());
        return sites;
    }

    private static Point point(Site site) {
        return Objects.requireNonNull(site.point());
    }
}

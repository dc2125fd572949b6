package org.covercut.io.internal.report.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.covercut.io.Log;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.geo.Outline;
import org.covercut.io.internal.input.request.Outlines;
import org.covercut.io.internal.input.request.Request;

/** Reads the input's lines and polygons onto the map, and finds whose each is. */
record MapOutlines(Outlines source, Projection projection, double mapWidth) {
    /** By site. Two files may use the same ids, so an outline must also lie where its site does. */
    OutlineLayer ofSites(Dataset dataset, Map<Integer, double[]> spots, int mostVertices) {
        OutlineLayer layer = new OutlineLayer(mapWidth, mostVertices);
        Map<String, List<Integer>> byId = spots.keySet().stream()
                .collect(Collectors.groupingBy(site -> dataset.sites().get(site).id()));
        for (Request.Part part : List.of(Request.Part.SITES, Request.Part.EXISTING)) {
            source.forEach(part, (id, outline) -> {
                for (int site : byId.getOrDefault(id, List.of())) {
                    Outline flat = outline.moved(projection::of);
                    BoundingBox bounds = flat.bounds();
                    double[] spot = Objects.requireNonNull(spots.get(site));
                    if ((part == Request.Part.SITES || dataset.sites().get(site).existing())
                            && bounds.holds(spot[0], spot[1], bounds.extent() / 100)) {
                        layer.add(site, flat);
                    }
                }
            });
        }
        return layer;
    }

    /** By the place of their dots. Merged customers have none. */
    OutlineLayer ofDots(Dots dots, int mostVertices) {
        OutlineLayer layer = new OutlineLayer(mapWidth, mostVertices);
        if (!dots.isMerging()) {
            Map<String, Integer> places = new HashMap<>();
            int place = 0;
            for (Dots.Dot dot : dots.all()) {
                places.put(dot.first.id(), place++);
            }
            source.forEach(
                    Request.Part.CUSTOMERS,
                    (id, outline) -> Optional.ofNullable(places.get(id))
                            .ifPresent(found -> layer.add(found, outline.moved(projection::of))));
        }
        return layer;
    }

    /** Those of {@code --outline} that lie near the places. */
    OutlineLayer backdrop(BoundingBox places, int mostVertices, Log log) {
        OutlineLayer layer = new OutlineLayer(mapWidth, mostVertices);
        int[] read = {0};
        source.forEach(Request.Part.OUTLINE, (id, outline) -> {
            Outline flat = outline.moved(projection::of);
            read[0]++;
            if (places.touches(flat.bounds(), mapWidth / 2)) {
                layer.add(read[0], flat);
            }
        });
        if (read[0] > 0 && layer.all().isEmpty()) {
            log.warn(
                    "nothing in the file of --outline lies near the places, so it is not drawn; is it in another coordinate system?");
        }
        return layer;
    }
}

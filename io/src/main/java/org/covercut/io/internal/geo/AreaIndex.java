package org.covercut.io.internal.geo;

import java.util.List;
import java.util.function.IntConsumer;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the areas that hold a point, by an R-tree of their polygons. A point on the outline is inside. */
public final class AreaIndex {
    private final STRtree polygons = new STRtree();

    private record Part(int area, IndexedPointInAreaLocator locator) {}

    public AreaIndex(List<Shape> areas) {
        for (int area = 0; area < areas.size(); area++) {
            // One locator counts crossings, and so would leave out what two parts of an area share.
            for (Object part : PolygonExtracter.getPolygons(areas.get(area).geometry())) {
                Polygon polygon = (Polygon) part;
                polygons.insert(polygon.getEnvelopeInternal(), new Part(area, new IndexedPointInAreaLocator(polygon)));
            }
        }
    }

    /** Gives each area around the point to the visitor, perhaps more than once. */
    public void around(double x, double y, IntConsumer visitor) {
        Coordinate point = new Coordinate(x, y);
        polygons.query(new Envelope(point), item -> {
            if (item instanceof Part part && part.locator().locate(point) != Location.EXTERIOR) {
                visitor.accept(part.area());
            }
        });
    }
}

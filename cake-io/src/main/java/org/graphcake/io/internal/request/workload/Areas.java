package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the areas that a point lies in. Formats disagree on which way a hole runs, so a point is inside an area if it
 * lies within an odd number of its rings.
 */
public final class Areas<T> {
    private record Area<T>(T item, double size, IndexedPointInAreaLocator locator) {}

    private final List<Area<T>> areas = new ArrayList<>();
    private final STRtree index = new STRtree();

    /** Each ring is x0, y0, x1, y1 and so on. All areas must be added before the first is looked for. */
    public void add(T item, List<double[]> rings) {
        Polygon[] polygons = rings.stream().map(Areas::polygon).toArray(Polygon[]::new);
        MultiPolygon area = new GeometryFactory().createMultiPolygon(polygons);
        index.insert(area.getEnvelopeInternal(), areas.size());
        areas.add(new Area<>(item, area.getArea(), new IndexedPointInAreaLocator(area)));
    }

    /** Returns an empty polygon for a ring of fewer than three corners. */
    static Polygon polygon(double[] ring) {
        CoordinateList points = new CoordinateList();
        for (int at = 0; at < ring.length; at += 2) {
            points.add(new Coordinate(ring[at], ring[at + 1]), true);
        }
        points.closeRing();
        return new GeometryFactory().createPolygon(points.size() > 3 ? points.toCoordinateArray() : null);
    }

    /** Returns the items whose areas hold the point: the smallest first, and equal ones in the order of adding. */
    public List<T> at(double x, double y, boolean outlineCounts) {
        Coordinate point = new Coordinate(x, y);
        List<?> near = index.query(new Envelope(point));
        return near.stream()
                .map(Integer.class::cast)
                .sorted()
                .map(areas::get)
                .filter(area -> outlineCounts
                        ? area.locator.locate(point) != Location.EXTERIOR
                        : area.locator.locate(point) == Location.INTERIOR)
                .sorted(Comparator.comparingDouble(Area::size))
                .map(Area::item)
                .toList();
    }
}

package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the areas that a point lies in. Formats disagree on which way a hole runs, so a point is inside an area if it
 * lies within an odd number of its rings.
 */
public final class Areas<T> {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private record Area<T>(T item, double size, IndexedPointInAreaLocator locator) {}

    private final List<Area<T>> areas = new ArrayList<>();
    private final STRtree index = new STRtree();

    /** Each ring is x0, y0, x1, y1 and so on. All areas must be added before the first is looked for. */
    public void add(T item, List<double[]> rings) {
        Polygon[] polygons = rings.stream().map(Areas::polygon).toArray(Polygon[]::new);
        MultiPolygon area = FACTORY.createMultiPolygon(polygons);
        index.insert(area.getEnvelopeInternal(), areas.size());
        areas.add(new Area<>(item, area.getArea(), new IndexedPointInAreaLocator(area)));
    }

    /** Returns an empty polygon for a ring of fewer than three corners. */
    private static Polygon polygon(double[] ring) {
        CoordinateList points = new CoordinateList(line(ring).getCoordinates(), true);
        points.closeRing();
        return FACTORY.createPolygon(points.size() > 3 ? points.toCoordinateArray() : null);
    }

    private static Geometry line(double[] line) {
        CoordinateSequence points = new PackedCoordinateSequence.Double(line, 2, 0);
        return line.length == 2 ? FACTORY.createPoint(points) : FACTORY.createLineString(points);
    }

    /** Returns the centre of mass of a feature's areas, or else of all its parts. */
    static Coordinate centre(List<double[]> rings, List<double[]> parts) {
        List<Polygon> polygons = rings.stream()
                .map(Areas::polygon)
                .filter(ring -> !ring.isEmpty())
                .toList();
        double total = 0;
        Coordinate sum = new Coordinate();
        for (Polygon ring : polygons) {
            long around = polygons.stream()
                    .filter(other -> !other.equalsExact(ring)
                            && SimplePointInAreaLocator.isContained(ring.getCoordinate(), other))
                    .count();
            double size = around % 2 == 0 ? ring.getArea() : -ring.getArea();
            Coordinate centre = Centroid.getCentroid(ring);
            total += size;
            sum = new Coordinate(sum.x + size * centre.x, sum.y + size * centre.y);
        }
        return total > 0
                ? new Coordinate(sum.x / total, sum.y / total)
                : Centroid.getCentroid(
                        FACTORY.buildGeometry(parts.stream().map(Areas::line).toList()));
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

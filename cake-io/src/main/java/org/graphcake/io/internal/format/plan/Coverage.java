package org.graphcake.io.internal.format.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LineIndex.Hit;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Message;
import org.graphcake.model.Segment;
import org.jspecify.annotations.Nullable;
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
 * Gives each edge that is still without an owner to the line that it runs along, or the area that it lies in, by the
 * vote of a few points on it. So streets that were split, merged or drawn by somebody else find their owners.
 */
final class Coverage {
    /** Two surveys of one street agree within about its width. */
    static final double NEAR_METRES = 15;

    /** The cosine of 35 degrees: a line that crosses more steeply is another street. */
    private static final double ALIGNED = 0.82;

    private static final int SAMPLES = 7;

    /** A sample's direction is that of the line over this part of its length. */
    private static final double DIRECTION_STEP = 0.01;

    private final FlatNetwork network;
    private final Graph graph;
    private final List<PlanRow> rowOfLine = new ArrayList<>();
    private final STRtree areas = new STRtree();
    private final LineIndex lines;

    /** The edges whose middles lie in two agents' areas, and the first such pair. */
    private int contested;

    private String overlap = "";

    private record Area(double size, int order, PlanRow row, IndexedPointInAreaLocator locator) {}

    Coverage(FlatNetwork network, List<PlanRow> rows) {
        this.network = network;
        this.graph = network.edges().graph();
        List<double[]> all = new ArrayList<>();
        for (PlanRow row : rows) {
            all.addAll(row.rings.isEmpty() ? row.lines : row.rings);
            addArea(row, all.size());
            while (rowOfLine.size() < all.size()) {
                rowOfLine.add(row);
            }
        }
        lines = new LineIndex(all);
    }

    /** The locator counts crossings of all rings, so holes need not be told from outlines. */
    private void addArea(PlanRow row, int order) {
        GeometryFactory factory = new GeometryFactory();
        List<Polygon> rings = new ArrayList<>();
        for (double[] ring : row.rings) {
            CoordinateList points = new CoordinateList();
            for (int at = 0; at < ring.length; at += 2) {
                points.add(new Coordinate(ring[at], ring[at + 1]), true);
            }
            points.closeRing();
            if (points.size() > 3) {
                rings.add(factory.createPolygon(points.toCoordinateArray()));
            }
        }
        if (!rings.isEmpty()) {
            MultiPolygon area = factory.createMultiPolygon(rings.toArray(new Polygon[0]));
            areas.insert(
                    area.getEnvelopeInternal(),
                    new Area(area.getArea(), order, row, new IndexedPointInAreaLocator(area)));
        }
    }

    void assign(BitSet taken, List<Message> notes) {
        PlanRow[] owners = new PlanRow[graph.edgeCount()];
        Map<Integer, Set<PlanRow>> onBorders = new LinkedHashMap<>();
        for (int edge = taken.nextClearBit(0);
                edge < owners.length && !rowOfLine.isEmpty();
                edge = taken.nextClearBit(edge + 1)) {
            Interruption.check();
            double[] line = network.line(edge);
            PlanRow owner = line.length == 0 ? null : vote(line);
            if (owner != null) {
                owners[edge] = owner;
                Set<PlanRow> others = owner.rings.isEmpty() ? Set.of() : alongside(line);
                if (!others.isEmpty()) {
                    onBorders.put(edge, others);
                }
            }
        }
        if (contested > 0) {
            notes.add(
                    Message.of(Wording.printable("areas overlap on " + Wording.counted(contested, "edge") + ", such as "
                            + overlap + "; each such edge went to the smaller area, or to the first of equal ones")));
        }
        settleBorders(owners, onBorders);
        for (int edge = 0; edge < owners.length; edge++) {
            if (owners[edge] != null) {
                owners[edge].found.add(Segment.whole(edge));
                taken.set(edge);
            }
        }
    }

    /** Returns a row of the agent who has the most samples, if most samples have an owner. */
    private @Nullable PlanRow vote(double[] line) {
        Map<String, Integer> votes = new HashMap<>();
        PlanRow best = null;
        int most = 0;
        int cast = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            PlanRow owner = ownerAt(line, (sample + 0.5) / SAMPLES);
            int count = owner == null ? 0 : votes.merge(owner.holder.agent(), 1, Integer::sum);
            cast += owner == null ? 0 : 1;
            best = count > most ? owner : best;
            most = Math.max(most, count);
        }
        return 2 * cast > SAMPLES ? best : null;
    }

    private @Nullable PlanRow ownerAt(double[] line, double position) {
        double[] point = Polyline.pointAt(line, position);
        Coordinate place = new Coordinate(point[0], point[1]);
        List<Area> around = new ArrayList<>();
        areas.query(new Envelope(place), item -> around.add((Area) item));
        around.removeIf(area -> area.locator.locate(place) == Location.EXTERIOR);
        if (!around.isEmpty()) {
            // A zone within another is meant as an exception to it.
            around.sort(Comparator.comparingDouble(Area::size).thenComparingInt(Area::order));
            PlanRow first = around.get(0).row;
            around.removeIf(area -> area.row.holder.agent().equals(first.holder.agent())
                    || area.locator.locate(place) == Location.BOUNDARY);
            if (position == 0.5 && !around.isEmpty() && contested++ == 0) {
                overlap = describe(first) + " and " + describe(around.get(0).row);
            }
            return first;
        }
        double[] ahead = Polyline.pointAt(line, position + DIRECTION_STEP);
        for (Hit hit : lines.near(point[0], point[1], NEAR_METRES)) {
            PlanRow row = rowOfLine.get(hit.line());
            if (!row.rings.isEmpty() || lines.alignment(hit, ahead[0] - point[0], ahead[1] - point[1]) >= ALIGNED) {
                return row;
            }
        }
        return null;
    }

    private static String describe(PlanRow row) {
        return Wording.quoted(row.holder.agent()) + " (" + row.place + ")";
    }

    /** Returns the areas whose outlines run near most of the line. */
    private Set<PlanRow> alongside(double[] line) {
        Map<PlanRow, Integer> counts = new LinkedHashMap<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] point = Polyline.pointAt(line, (sample + 0.5) / SAMPLES);
            Set<PlanRow> near = new LinkedHashSet<>();
            lines.near(point[0], point[1], NEAR_METRES).forEach(hit -> near.add(rowOfLine.get(hit.line())));
            near.forEach(row -> counts.merge(row, 1, Integer::sum));
        }
        counts.values().removeIf(count -> 2 * count < SAMPLES);
        return counts.keySet();
    }

    /**
     * Zones are drawn down the middle of streets, so which side such a street falls on is chance. Where chance cut it off
     * from the rest of its zone, it goes to the zone on the other side, if it joins that one.
     */
    private void settleBorders(PlanRow[] owners, Map<Integer, Set<PlanRow>> onBorders) {
        if (onBorders.isEmpty()) {
            return;
        }
        Map<String, Integer> numbers = new HashMap<>();
        int[] zones = new int[owners.length];
        for (int edge = 0; edge < zones.length; edge++) {
            zones[edge] = owners[edge] == null
                    ? -1
                    : numbers.computeIfAbsent(owners[edge].holder.agent(), name -> numbers.size());
        }
        BitSet main = MainPieces.of(graph, zones);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Map.Entry<Integer, Set<PlanRow>> border : onBorders.entrySet()) {
                int edge = border.getKey();
                for (PlanRow other : border.getValue()) {
                    int zone = numbers.getOrDefault(other.holder.agent(), -1);
                    if (!main.get(edge)
                            && (touches(graph.from(edge), zone, zones, main)
                                    || touches(graph.to(edge), zone, zones, main))) {
                        owners[edge] = other;
                        zones[edge] = zone;
                        main.set(edge);
                        moved = true;
                    }
                }
            }
        }
    }

    private boolean touches(int vertex, int zone, int[] zones, BitSet main) {
        for (int at = 0; at < graph.degree(vertex); at++) {
            int edge = graph.incidentEdge(vertex, at);
            if (zones[edge] == zone && main.get(edge)) {
                return true;
            }
        }
        return false;
    }
}

package org.graphcake.io.internal.format.osm;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions.Ways;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Features;
import org.graphcake.io.internal.format.topology.Junctions;
import org.locationtech.jts.geom.Coordinate;

/**
 * Builds a network from OpenStreetMap data in two passes: first the ways wanted, then the places of their nodes alone.
 * So memory follows the network and not the extract, and the file's order does not matter. Of an object that stands
 * several times, as in a history file or in extracts that overlap, the newest version counts once.
 */
final class OsmWays {
    @SuppressWarnings("ArrayRecordComponent")
    private record Way(long id, int version, long[] nodes) {}

    private record Step(long way, int lowNode, int highNode) {}

    private final OsmFile file;
    private final Reading reading;
    private final WayKinds kinds;
    private final Features features;
    private final RestrictionRelations restrictions = new RestrictionRelations();

    /** One for each row of the features. */
    private final List<Way> ways = new ArrayList<>();

    private final Multiset<Long> copies = HashMultiset.create();
    private final Map<Long, Integer> newest = new HashMap<>();
    private boolean nodesHaveIds = true;
    private long lastWay = Long.MIN_VALUE;

    /** Whether a way carries its nodes' places, or may stand twice since the ids do not ascend. */
    private boolean waysNeedSecondPass;

    /** The ids of the ways' nodes in order. A node's number is where a binary search finds its id. */
    private long[] nodeIds = {};

    private double[] places = {};
    private int[] nodeVersions = {};

    /** The nodes whose neighbour on a way is not in the file. */
    private final Set<Coordinate> breaks = new HashSet<>();

    OsmWays(OsmFile file) {
        this.file = file;
        this.reading = file.reading;
        this.kinds = new WayKinds(reading.options().ways().orElse(Ways.STREETS));
        this.features = new Features("way", reading);
    }

    Source read() {
        boolean routes = reading.options().has(InputOptions.ROUTES);
        file.forEach(routes ? Set.of(OsmType.WAY, OsmType.RELATION) : Set.of(OsmType.WAY), this::collect);
        if (ways.isEmpty()) {
            throw reading.error(kinds.noneFound());
        }
        nodeIds = Longs.concat(ways.stream().map(Way::nodes).toArray(long[][]::new));
        Arrays.sort(nodeIds);
        nodeVersions = new int[nodeIds.length];
        places = new double[2 * nodeIds.length];
        Arrays.fill(places, Double.NaN);
        file.forEach(waysNeedSecondPass ? Set.of(OsmType.NODE, OsmType.WAY) : Set.of(OsmType.NODE), this::place);
        Source source = join();
        source.stored().roads.restrictions.addAll(restrictions.all());
        markMapEdge(source.draft());
        return source;
    }

    private void collect(OsmElement element) {
        if (element.type == OsmType.RELATION) {
            restrictions.add(element);
            return;
        }
        waysNeedSecondPass |= element.id <= lastWay || element.places.length > 0;
        lastWay = element.id;
        if (element.visible && kinds.takes(element)) {
            long[] nodes = new long[element.nodeCount()];
            Arrays.setAll(nodes, at -> nodeId(element, at));
            ways.add(new Way(element.id, element.version, nodes));
            copies.add(element.id);
            AttributeTable table = features.table();
            table.beginRow(element.id);
            table.addNumber(table.columns().add("osm_id"), Long.toString(element.id));
            element.tags.forEach(table::addText);
        }
    }

    /** A node that is given by its place alone gets an id made of that, to the seven decimals that OpenStreetMap keeps. */
    private long nodeId(OsmElement way, int at) {
        long id = at < way.nodes.length ? way.nodes[at] : OsmElement.NO_ID;
        if (id != OsmElement.NO_ID || !way.carriesPlace(at)) {
            return id;
        }
        nodesHaveIds = false;
        return Math.round((way.places[2 * at + 1] + 91) * 1e7) << 32 | Math.round((way.places[2 * at] + 180) * 1e7);
    }

    /** The second pass sees every way, since a newer version may be deleted, or no longer of the kind wanted. */
    private void place(OsmElement element) {
        if (element.type == OsmType.WAY) {
            if (copies.contains(element.id)) {
                newest.merge(element.id, element.version, Math::max);
            }
            for (int at = 0; at < element.nodeCount(); at++) {
                if (element.carriesPlace(at)) {
                    place(nodeId(element, at), 0, element.places[2 * at], element.places[2 * at + 1]);
                }
            }
        } else if (!element.visible) {
            place(element.id, element.version, Double.NaN, Double.NaN);
        } else if (element.isPlaced()) {
            place(element.id, element.version, element.longitude, element.latitude);
        }
    }

    private void place(long id, int version, double longitude, double latitude) {
        int node = Arrays.binarySearch(nodeIds, id);
        if (node >= 0 && version >= nodeVersions[node]) {
            if (Math.abs(longitude) > 180 || Math.abs(latitude) > 90) {
                throw new IllegalArgumentException("node " + id + " is not on the Earth; correct its lat and lon");
            }
            nodeVersions[node] = version;
            places[2 * node] = longitude;
            places[2 * node + 1] = latitude;
        }
    }

    /** A way is broken where its nodes are missing. Its copies may be clipped, each to its own extract, so any may add steps. */
    private Source join() {
        Lines lines = features.lines();
        int[] nodeOfPoint = new int[nodeIds.length];
        Map<Step, Integer> rowOfStep = new HashMap<>();
        Set<Long> drawn = new HashSet<>();
        BitSet surplus = new BitSet();
        BitSet clipped = new BitSet();
        for (int row = 0; row < ways.size(); row++) {
            Way way = ways.get(row);
            boolean outdated = way.version < newest.getOrDefault(way.id, 0);
            boolean repeated = copies.count(way.id) > 1;
            surplus.set(row, outdated || (repeated && !drawn.add(way.id)));
            for (int at = 0, before = -1; !outdated && at < way.nodes.length; at++) {
                int node = Arrays.binarySearch(nodeIds, way.nodes[at]);
                if (at > 0 && isPlaced(node) != isPlaced(before)) {
                    int last = isPlaced(node) ? node : before;
                    breaks.add(new Coordinate(places[2 * last], places[2 * last + 1]));
                    lines.endLine();
                } else if (at > 0 && repeated) {
                    Step step = new Step(way.id, Math.min(before, node), Math.max(before, node));
                    Integer first = rowOfStep.putIfAbsent(step, row);
                    if (first != null && first != row) {
                        lines.endLine();
                    }
                }
                if (isPlaced(node)) {
                    nodeOfPoint[lines.pointCount()] = node;
                    lines.addPoint(places[2 * node], places[2 * node + 1]);
                } else {
                    clipped.set(row);
                }
                before = node;
            }
            lines.endLine();
            features.endFeature(row);
        }
        if (lines.pointCount() == 0) {
            throw reading.error(
                    "the ways' nodes are not in the file; export the ways together with their nodes, in Overpass by ending the query in 'out geom;'");
        }
        noteLeftOut(surplus.cardinality(), clipped.cardinality());
        Junctions junctions = new Junctions(
                lines, nodeOfPoint, nodeIds.length, nodesHaveIds ? node -> Long.toString(nodeIds[node]) : null);
        return features.join(junctions, Space.EARTH, surplus);
    }

    private boolean isPlaced(int node) {
        return !Double.isNaN(places[2 * node]);
    }

    private void noteLeftOut(int surplus, int clipped) {
        if (surplus > 0) {
            reading.note("passed over " + Wording.counted(surplus, "repeated or outdated way")
                    + ", as a history file or overlapping extracts have; the newest version of each counts once");
        }
        if (clipped > 0) {
            reading.note("nodes of " + Wording.counted(clipped, "way")
                    + " lie outside the extract; only the stretches inside it were read");
        }
        if (reading.options().ways().isEmpty()) {
            reading.note(
                    "read the public roads for cars; ",
                    InputOptions.WAYS.as(Ways.HIGHWAYS),
                    " adds service roads, tracks and paths");
        }
        kinds.leftOut().forEach(reading::note);
    }

    /** A street that stops where the extract does may go on in the world, so it must not be called a dead end. */
    private void markMapEdge(NetworkDraft draft) {
        for (int vertex = 0; vertex < draft.graph().vertexCount(); vertex++) {
            Coordinate place = draft.lines().point(draft.pointOf(vertex));
            boolean beyond = !file.bounds.isNull() && !file.bounds.contains(place);
            if (draft.graph().degree(vertex) == 1 && (beyond || breaks.contains(place))) {
                reading.landmarks().addCrossStreet(draft.graph().vertexId(vertex), Landmarks.MAP_EDGE);
            }
        }
    }
}

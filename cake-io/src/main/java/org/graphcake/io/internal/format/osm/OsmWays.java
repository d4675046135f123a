package org.graphcake.io.internal.format.osm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions.Ways;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Features;
import org.graphcake.io.internal.format.topology.Junctions;
import org.graphcake.model.Message;

/**
 * Builds a network from OpenStreetMap data in two passes: first the ways wanted, then the places of their nodes alone.
 * So memory follows the network and not the extract, and the file's order does not matter. Of an object that stands
 * several times, as in a history file or in extracts that overlap, the newest version counts once.
 */
final class OsmWays {

    /** Ends each way in {@link #references}. */
    private static final long END = Long.MAX_VALUE;

    /** Stands in a way for a node whose id the file leaves out. */
    static final long NO_ID = Long.MIN_VALUE;

    private final Reading reading;
    private final Ways wanted;
    private final WayKinds kinds;
    private final AttributeTable ways = new AttributeTable("way");
    private final int idColumn = ways.columns().add("osm_id");
    private long[] references = new long[64];
    private int referenceCount;
    private long[] nodeIds = {};
    private int nextNode;
    private double[] places = {};
    private int[] nodeVersions = {};
    private final WayCopies copies = new WayCopies();
    private boolean nodesHaveIds = true;

    private long lastWay = Long.MIN_VALUE;

    /** Whether a way carries its nodes' places, or may stand twice since the ids do not ascend. */
    private boolean waysNeedSecondPass;

    private OsmWays(Reading reading) {
        this.reading = reading;
        this.wanted = reading.options().ways().orElse(Ways.STREETS);
        this.kinds = new WayKinds(wanted);
    }

    static Source read(OsmFile file) {
        OsmWays network = new OsmWays(file.reading);
        RestrictionRelations restrictions = new RestrictionRelations();
        file.forEach(
                file.reading.options().has(InputOptions.ROUTES)
                        ? Set.of(OsmElement.Type.WAY, OsmElement.Type.RELATION)
                        : Set.of(OsmElement.Type.WAY),
                element -> {
                    if (element.type == OsmElement.Type.WAY) {
                        network.addWay(element);
                    } else {
                        restrictions.add(element);
                    }
                });
        network.endWays();
        file.forEach(
                network.waysNeedSecondPass
                        ? Set.of(OsmElement.Type.NODE, OsmElement.Type.WAY)
                        : Set.of(OsmElement.Type.NODE),
                network::place);
        Source source = network.finish(file.edge);
        source.roads().restrictions.addAll(restrictions.all());
        return source;
    }

    /** A node that is given by its place alone gets an id made of that, to the seven decimals that OpenStreetMap keeps. */
    private long nodeId(OsmElement way, int at) {
        long id = at < way.nodes.length ? way.nodes[at] : NO_ID;
        if (id != NO_ID || !way.carriesPlace(at)) {
            return id;
        }
        nodesHaveIds = false;
        return Math.round((way.places[2 * at + 1] + 91) * 1e7) << 32 | Math.round((way.places[2 * at] + 180) * 1e7);
    }

    private void addWay(OsmElement way) {
        waysNeedSecondPass |= way.id <= lastWay || way.places.length > 0;
        lastWay = way.id;
        if (!way.visible || !kinds.takes(way)) {
            return;
        }
        copies.add(way.id, way.version);
        ways.beginRow(way.id);
        ways.addNumber(idColumn, Long.toString(way.id));
        way.tags.forEach(ways::addText);
        if (referenceCount + way.nodeCount() >= references.length) {
            references = Arrays.copyOf(references, 2 * (referenceCount + way.nodeCount()));
        }
        for (int at = 0; at < way.nodeCount(); at++) {
            references[referenceCount++] = nodeId(way, at);
        }
        references[referenceCount++] = END;
    }

    /** Ends the first pass. */
    private void endWays() {
        if (ways.rowCount() == 0) {
            throw reading.error(
                    "it has no ways for ",
                    InputOptions.WAYS.as(wanted),
                    "; choose another of streets, highways, rail and power, or another extract",
                    Message.of(kinds.leftOut().stream()
                            .map(remark -> Message.of("; ", remark))
                            .toArray()));
        }

        long[] sorted = Arrays.copyOf(references, referenceCount);
        Arrays.sort(sorted);
        int distinct = 0;
        for (long id : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != id) {
                sorted[distinct++] = id;
            }
        }
        nodeIds = Arrays.copyOf(sorted, distinct);
        places = new double[2 * distinct];
        Arrays.fill(places, Double.NaN);
        nodeVersions = new int[distinct];
    }

    /** The second pass sees every way, since a newer version may be deleted, or no longer of the kind wanted. */
    private void place(OsmElement element) {
        if (element.type == OsmElement.Type.WAY) {
            copies.see(element.id, element.version);
            for (int at = 0; at < element.nodeCount(); at++) {
                if (element.carriesPlace(at)) {
                    addNode(nodeId(element, at), 0, element.places[2 * at], element.places[2 * at + 1]);
                }
            }
        } else if (!element.visible || element.isPlaced()) {
            addNode(element.id, element.version, element.longitude, element.visible ? element.latitude : Double.NaN);
        }
    }

    /** Takes a node, whose latitude is not a number if it is deleted. */
    private void addNode(long id, int version, double longitude, double latitude) {

        int node = findNode(id);
        if (node >= 0 && version >= nodeVersions[node]) {
            if (!Double.isNaN(latitude) && (Math.abs(longitude) > 180 || Math.abs(latitude) > 90)) {
                throw new IllegalArgumentException("node " + id + " is not on the Earth; correct its lat and lon");
            }
            nodeVersions[node] = version;
            places[2 * node] = Double.isNaN(latitude) ? latitude : longitude;
            places[2 * node + 1] = latitude;
        }
    }

    /** Returns a wanted node's index, or -1. Files and ways mostly go through the ids in order, which spares a search. */
    private int findNode(long id) {
        if (nextNode == nodeIds.length || id > nodeIds[nextNode] || (nextNode > 0 && id <= nodeIds[nextNode - 1])) {
            int found = Arrays.binarySearch(nodeIds, id);
            nextNode = found < 0 ? ~found : found;
        }
        return nextNode < nodeIds.length && nodeIds[nextNode] == id ? nextNode++ : -1;
    }

    /** Ends the second pass. A way is broken where its nodes are missing, and not drawn across the gap. */
    private Source finish(MapEdge edge) {
        Features features = new Features(ways, reading);
        Lines lines = features.lines();
        int[] nodeOfPoint = new int[referenceCount];
        int row = 0;
        int clipped = 0;
        int lastClipped = -1;
        for (int at = 0; at < referenceCount; at++) {
            int node = findNode(references[at]);
            if (references[at] == END) {
                lines.endLine();

                features.endFeature(row++);
            } else if (copies.isOutdated(row)) {
                lines.endLine();
            } else if (Double.isNaN(places[2 * node])) {
                lines.endLine();
                clipped += lastClipped == row ? 0 : 1;
                lastClipped = row;
                addBreak(at - 1, edge);
                addBreak(at + 1, edge);
            } else {
                if (at > 0
                        && references[at - 1] != END
                        && copies.repeatsStep(row, references[at - 1], references[at])) {
                    lines.endLine();
                }
                nodeOfPoint[lines.pointCount()] = node;
                lines.addPoint(places[2 * node], places[2 * node + 1]);
            }
        }
        if (lines.pointCount() == 0) {
            throw reading.error(
                    "the ways' nodes are not in the file; export the ways together with their nodes, in Overpass by ending the query in 'out geom;'");
        }
        BitSet surplus = copies.surplus();
        if (!surplus.isEmpty()) {
            reading.note("passed over " + Wording.counted(surplus.cardinality(), "repeated or outdated way")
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
        Junctions junctions = new Junctions(
                lines, nodeOfPoint, nodeIds.length, nodesHaveIds ? node -> Long.toString(nodeIds[node]) : null);
        Source source = features.join(junctions, Space.EARTH, surplus);
        edge.mark(source.draft(), reading.landmarks());
        return source;
    }

    private void addBreak(int reference, MapEdge edge) {
        int node = reference < 0 || references[reference] == END ? -1 : findNode(references[reference]);
        if (node >= 0 && !Double.isNaN(places[2 * node])) {
            edge.addBreak(places[2 * node], places[2 * node + 1]);
        }
    }
}

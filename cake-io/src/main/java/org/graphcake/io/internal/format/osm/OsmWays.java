package org.graphcake.io.internal.format.osm;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.ReadOptions.Ways;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.Features;
import org.graphcake.io.internal.format.topology.Junctions;

/**
 * Builds a network from OpenStreetMap data in two passes: first the ways wanted, then the places of their nodes alone.
 * So memory follows the network and not the extract, and the file's order does not matter. Of an object that stands
 * several times, as in a history file or in extracts that overlap, the newest version counts once.
 */
final class OsmWays {
    private static final Set<String> STREETS =
            Set.of(("motorway motorway_link trunk trunk_link primary primary_link secondary secondary_link"
                            + " tertiary tertiary_link unclassified residential living_street road")
                    .split(" "));
    private static final Set<String> TRACKS =
            Set.of("rail", "light_rail", "subway", "tram", "narrow_gauge", "monorail", "funicular", "preserved");
    private static final Set<String> POWER_LINES = Set.of("line", "minor_line", "cable");
    private static final Set<String> CLOSED = Set.of("no", "private", "agricultural", "forestry");

    /** Ends each way in {@link #references}. */
    private static final long END = Long.MAX_VALUE;

    /** Stands in a way for a node that the file leaves out altogether. */
    static final long GAP = Long.MIN_VALUE;

    private final Reading reading;
    private final Ways wanted;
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

    OsmWays(Reading reading) {
        this.reading = reading;
        this.wanted = reading.options().ways().orElse(Ways.STREETS);
    }

    /** Returns the tag that every wanted way has. */
    private String key() {
        return switch (wanted) {
            case STREETS, HIGHWAYS -> "highway";
            case RAIL -> "railway";
            case POWER -> "power";
        };
    }

    private boolean isWanted(Map<String, String> tags) {
        String kind = tags.get(key());
        if (kind == null || "yes".equals(tags.get("area"))) {
            return false;
        }
        return switch (wanted) {
            case STREETS -> STREETS.contains(kind) && !CLOSED.contains(accessForCars(tags));
            case HIGHWAYS -> true;
            case RAIL -> TRACKS.contains(kind);
            case POWER -> POWER_LINES.contains(kind);
        };
    }

    /** The most specific access tag holds. */
    private static String accessForCars(Map<String, String> tags) {
        String access = "";
        for (String key : new String[] {"access", "vehicle", "motor_vehicle", "motorcar"}) {
            access = tags.getOrDefault(key, access);
        }
        return access;
    }

    /** Returns an id for a node that is given by its place alone, to the seven decimals that OpenStreetMap keeps. */
    long idOfPlace(double longitude, double latitude) {
        nodesHaveIds = false;
        return Math.round((latitude + 91) * 1e7) << 32 | Math.round((longitude + 180) * 1e7);
    }

    /** Takes a way that is not deleted. Its version is 0 if the file does not say. */
    void addWay(long id, int version, Map<String, String> tags, long[] nodes) {
        if (!isWanted(tags)) {
            return;
        }
        copies.add(id, version);
        ways.beginRow(id);
        ways.addNumber(idColumn, Long.toString(id));
        tags.forEach((key, value) -> ways.addText(ways.columns().add(key), value));
        if (referenceCount + nodes.length >= references.length) {
            references = Arrays.copyOf(references, 2 * (referenceCount + nodes.length));
        }
        System.arraycopy(nodes, 0, references, referenceCount, nodes.length);
        referenceCount += nodes.length;
        references[referenceCount++] = END;
    }

    /** Ends the first pass. */
    void endWays() {
        if (ways.rowCount() == 0) {
            throw reading.error("it has no ways for ReadOptions.ways(" + wanted + ")"
                    + "; choose another of streets, highways, rail and power, or another extract");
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
        copies.index();
    }

    /** In the second pass, takes every way: a newer version may be deleted, or no longer of the kind wanted. */
    void seeWay(long id, int version) {
        copies.see(id, version);
    }

    /** Takes a node, whose place is not a number if it is deleted. */
    void addNode(long id, int version, double longitude, double latitude) {
        int node = findNode(id);
        if (node >= 0 && version >= nodeVersions[node]) {
            if (Math.abs(longitude) > 180 || Math.abs(latitude) > 90) {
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
    Source finish() {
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
                if (copies.isSurplus(row)) {
                    features.disregard(row);
                }
                features.endFeature(row++);
            } else if (copies.isOutdated(row)) {
                lines.endLine();
            } else if (Double.isNaN(places[2 * node])) {
                lines.endLine();
                clipped += lastClipped == row ? 0 : 1;
                lastClipped = row;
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
        if (copies.surplusCount() > 0) {
            reading.note("passed over " + Wording.counted(copies.surplusCount(), "repeated or outdated way")
                    + ", as a history file or overlapping extracts have; the newest version of each counts once");
        }
        if (clipped > 0) {
            reading.note("nodes of " + Wording.counted(clipped, "way")
                    + " lie outside the extract; only the stretches inside it were read");
        }
        if (reading.options().ways().isEmpty()) {
            reading.note(
                    "read the public roads for cars; ReadOptions.ways(HIGHWAYS) adds service roads, tracks and paths");
        }
        Junctions junctions = new Junctions(
                lines, nodeOfPoint, nodeIds.length, nodesHaveIds ? node -> Long.toString(nodeIds[node]) : null);
        return features.join(junctions, Space.EARTH, EnumSet.noneOf(Source.Trait.class));
    }
}

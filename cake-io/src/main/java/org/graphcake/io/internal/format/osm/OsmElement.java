package org.graphcake.io.internal.format.osm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node, a way or a relation. A way's places come in the order of its nodes, and one that is unknown is NaN. */
final class OsmElement {
    static final String NODE = "node";
    static final String WAY = "way";
    static final String RELATION = "relation";

    String type = "";
    long id;
    int version;
    boolean visible = true;

    /** A node's place, or the centre that Overpass can give for the others. */
    final double[] place = {Double.NaN, Double.NaN};

    final Map<String, String> tags = new LinkedHashMap<>();
    final List<Long> nodes = new ArrayList<>();
    final List<double[]> places = new ArrayList<>();

    /** The ways of a relation, with at least their ids. */
    final List<OsmElement> members = new ArrayList<>();

    static OsmElement of(String type, long id) {
        OsmElement element = new OsmElement();
        element.type = type;
        element.id = id;
        return element;
    }
}

package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;

/** A node, a way or a relation, whatever encoding it came in. A coordinate that is unknown is NaN. */
final class OsmElement {

    /** Stands in a way for a node whose id the file leaves out. */
    static final long NO_ID = Long.MIN_VALUE;

    private static final long[] NO_NODES = {};
    private static final double[] NO_PLACES = {};

    OsmType type;
    long id;

    /** 0 if the file does not say. */
    int version;

    boolean visible = true;

    /** A node's place, or the centre that Overpass can give for the others. */
    double longitude = Double.NaN;

    double latitude = Double.NaN;
    Map<String, String> tags = Map.of();

    /** The ids of a way's nodes. Overpass may give their places instead. */
    long[] nodes = NO_NODES;

    /** The longitude and latitude of each of a way's nodes in turn, if the way carries them. */
    double[] places = NO_PLACES;

    /** A relation's members in order, each with its type, id and role, and with its places if the relation carries them. */
    List<OsmElement> members = List.of();

    String role = "";

    OsmElement(OsmType type, long id) {
        this.type = type;
        this.id = id;
    }

    /** Reads an id or a version. Scripts that save an answer again may write it as 12.0. */
    static long whole(String text) {
        try {
            Long plain = Longs.tryParse(text);
            return plain != null ? plain : new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new ContentException(Wording.quoted(text) + " is no whole number; correct it");
        }
    }

    static double[] placesOf(List<OsmElement> nodes) {
        return nodes.stream()
                .flatMapToDouble(node -> DoubleStream.of(node.longitude, node.latitude))
                .toArray();
    }

    void setVersion(long given) {
        version = Ints.saturatedCast(Math.max(0, given));
    }

    /** Returns a tag's value, which is empty if it is missing. */
    String tag(String key) {
        return tags.getOrDefault(key, "");
    }

    void addTag(String key, String value) {
        tags = tags.isEmpty() ? new LinkedHashMap<>() : tags;
        tags.put(key, value);
    }

    boolean isPlaced() {
        return !Double.isNaN(longitude + latitude);
    }

    int nodeCount() {
        return Math.max(nodes.length, places.length / 2);
    }

    /** Returns whether a way carries the place of its node at this index. */
    boolean carriesPlace(int at) {
        return 2 * at < places.length && !Double.isNaN(places[2 * at] + places[2 * at + 1]);
    }
}

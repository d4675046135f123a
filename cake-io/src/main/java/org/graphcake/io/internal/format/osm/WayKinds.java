package org.graphcake.io.internal.format.osm;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions.Ways;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** Decides by their tags which ways are the network, and counts those that are left out as closed or not built. */
final class WayKinds {
    private static final Set<String> STREETS = words("motorway motorway_link trunk trunk_link primary primary_link"
            + " secondary secondary_link tertiary tertiary_link unclassified residential living_street road");
    private static final Set<String> TRACKS =
            words("rail light_rail subway tram narrow_gauge monorail funicular preserved");
    private static final Set<String> POWER_LINES = words("line minor_line cable");

    /** Values of {@code highway} that mark a place to wait or rest, and no way. */
    private static final Set<String> PLACES = words("platform bus_stop rest_area services no");

    /** Each stands as the way's kind, as in {@code highway=proposed}, or beside it, as in {@code disused=yes}. */
    private static final Set<String> UNBUILT =
            words("proposed planned construction disused abandoned razed dismantled demolished removed");

    /** The access tags that hold for a car, from the most specific to the most general. */
    private static final List<String> ACCESS_KEYS = List.of("motorcar", "motor_vehicle", "vehicle", "access");

    /** Whoever has business in such a street may drive there. */
    private static final Set<String> OPEN =
            words("yes public designated official permissive destination delivery customers discouraged");

    private static final Set<String> CLOSED = words(
            "no private permit restricted residents employees agricultural forestry emergency military psv bus taxi");

    private final Ways wanted;
    private final Set<Long> closed = new HashSet<>();
    private final Set<Long> unbuilt = new HashSet<>();

    WayKinds(Ways wanted) {
        this.wanted = wanted;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    boolean takes(OsmElement way) {
        String kind = way.tag(wanted == Ways.RAIL ? "railway" : wanted == Ways.POWER ? "power" : "highway");
        boolean ofKind = switch (wanted) {
            case STREETS -> STREETS.contains(kind);
            case HIGHWAYS -> !kind.isEmpty() && !PLACES.contains(kind);
            case RAIL -> TRACKS.contains(kind);
            case POWER -> POWER_LINES.contains(kind);
        };
        if (!ofKind || way.tag("area").equals("yes")) {
            return false;
        }
        if (isUnbuilt(way, kind)) {
            unbuilt.add(way.id);
        } else if (wanted == Ways.STREETS && isClosed(way)) {
            closed.add(way.id);
        } else {
            return true;
        }
        return false;
    }

    private static boolean isUnbuilt(OsmElement way, String kind) {
        for (String key : way.tags.keySet()) {
            if (UNBUILT.contains(key) && way.tag(key).equals("yes")) {
                return true;
            }
        }
        return UNBUILT.contains(kind);
    }

    /** The most specific tag with a known value decides. Of a list such as "agricultural;destination", any that opens. */
    private static boolean isClosed(OsmElement way) {
        for (String key : ACCESS_KEYS) {
            if (way.tags.containsKey(key)) {
                List<String> values =
                        Splitter.on(';').trimResults().splitToList(way.tag(key).toLowerCase(Locale.ROOT));
                if (!Collections.disjoint(OPEN, values)) {
                    return false;
                }
                if (!Collections.disjoint(CLOSED, values)) {
                    return true;
                }
            }
        }
        return false;
    }

    Message noneFound() {
        Message problem = Message.of(
                "it has no ways for ",
                InputOptions.WAYS.as(wanted),
                "; choose another of streets, highways, rail and power, or another extract");
        return leftOut().stream().reduce(problem, (all, remark) -> Message.of(all, "; ", remark));
    }

    /** Returns a remark on each sort of way that was left out. */
    List<Message> leftOut() {
        List<Message> remarks = new ArrayList<>();
        if (!closed.isEmpty()) {
            remarks.add(Message.of(
                    "left out " + Wording.counted(closed.size(), "street")
                            + " tagged as private or closed to cars, such as way " + Collections.min(closed)
                            + "; ",
                    InputOptions.WAYS.as(Ways.HIGHWAYS),
                    " reads those too"));
        }
        if (!unbuilt.isEmpty()) {
            remarks.add(Message.of("left out " + Wording.counted(unbuilt.size(), "way")
                    + " tagged as planned, being built or out of use, such as way " + Collections.min(unbuilt)));
        }
        return remarks;
    }
}

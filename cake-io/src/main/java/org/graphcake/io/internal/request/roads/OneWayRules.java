package org.graphcake.io.internal.request.roads;

import static org.graphcake.io.InputOptions.ONE_WAY;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.stored.StoredRoads.Way;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** Finds out which way each edge may be driven: from a column, OpenStreetMap's tags, pgRouting's costs or its direction. */
final class OneWayRules {
    static final int CLOSED = 0;
    static final int FORWARD = 1;
    static final int BACKWARD = 2;
    static final int BOTH = FORWARD | BACKWARD;
    private static final int UNKNOWN = -1;

    /** The tags that hold for a car, from the most specific. */
    private static final List<String> OSM_KEYS =
            List.of("oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway");
    /** GDAL, and so QGIS, gives most tags no column of their own, and lists them in this one as "key"=>"value". */
    private static final String OTHER_TAGS = "other_tags";
    /** osm2po closes a direction with this cost, where pgRouting has a negative one. */
    private static final double PROHIBITIVE_COST = 1_000_000;

    private final NetworkDraft draft;
    private final AttributeTable table;
    private final Columns columns;
    private final Reading reading;
    private final Multiset<String> undecided = TreeMultiset.create();

    private OneWayRules(NetworkDraft draft, Reading reading) {
        this.draft = draft;
        this.table = draft.table();
        this.columns = table.columns();
        this.reading = reading;
    }

    /**
     * Returns each edge's directions.
     *
     * @param listsDirections whether the file has a row for each direction that may be driven
     */
    static int[] of(NetworkDraft draft, Source source, boolean listsDirections, Reading reading) {
        OneWayRules rules = new OneWayRules(draft, reading);
        IntUnaryOperator rule = rules.choose(source, listsDirections);
        int[] directions = new int[draft.edgeCount()];
        Arrays.setAll(directions, rule);
        if (!rules.undecided.isEmpty()) {
            reading.note("no route drives " + Wording.counted(rules.undecided.size(), "edge")
                    + " whose one-way rule changes, forbids both ways or is not understood: "
                    + Wording.listed(rules.undecided.elementSet()));
        }
        return directions;
    }

    private IntUnaryOperator choose(Source source, boolean listsDirections) {
        Optional<String> named = reading.options().get(ONE_WAY);
        if (named.filter("none"::equalsIgnoreCase).isPresent()
                || (named.isEmpty() && source.has(Source.Trait.TWO_WAY))) {
            return edge -> BOTH;
        }
        if (named.isEmpty() && source.stored().roads.complete) {
            Set<Way> closed = source.stored().roads.closed;
            return edge -> (closed.contains(new Way(draft.graph().edgeId(edge), true)) ? CLOSED : FORWARD)
                    | (closed.contains(new Way(draft.graph().edgeId(edge), false)) ? CLOSED : BACKWARD);
        }
        int usual = columns.find("oneway");
        int column = named.map(name -> reading.column(table, ONE_WAY, name)).orElse(usual);
        int cost = columns.find("cost");
        int reverseCost = columns.find("reverse_cost");
        if (named.isEmpty() && cost >= 0 && reverseCost >= 0) {
            reading.note("a negative 'cost' or 'reverse_cost' closes that direction, as in pgRouting");
            return edge -> (isOpen(edge, cost) ? FORWARD : CLOSED) | (isOpen(edge, reverseCost) ? BACKWARD : CLOSED);
        }
        if (column < 0 && listsDirections) {
            reading.note("each edge is driven only as it is listed; ", ONE_WAY.as("none"), " makes all two-way");
            return edge -> FORWARD;
        }
        boolean tagged = column == usual && columns.hasExactly("highway");
        if (column < 0 && columns.find(OTHER_TAGS) < 0) {
            List<String> likely = columns.names().stream()
                    .filter(name -> Wording.key(name).matches(".*(dir|oneway|flow|traffic).*"))
                    .toList();
            String assumed = tagged ? "only roundabouts and motorways are; " : "none is; ";
            String hint = " names one" + (likely.isEmpty() ? "" : ", such as " + Wording.listed(likely));
            reading.note("no column is known to say which edges are one-way, so " + assumed, ONE_WAY, hint);
        }
        return tagged ? byTags() : byColumn(column);
    }

    private String cell(int edge, int column) {
        return column < 0 ? "" : table.text(draft.row(edge), column).strip().toLowerCase(Locale.ROOT);
    }

    private boolean isOpen(int edge, int column) {
        try {
            double cost = Double.parseDouble(cell(edge, column).replace(',', '.'));
            return cost >= 0 && cost != PROHIBITIVE_COST;
        } catch (NumberFormatException e) {
            throw unknown(edge, column, "give a number, which is negative where that direction is closed");
        }
    }

    /** Nobody can mend the map on the spot, so an unknown value closes its street and is counted. */
    private IntUnaryOperator byTags() {
        List<IntFunction<String>> rules = OSM_KEYS.stream().map(this::tag).toList();
        IntFunction<String> junction = tag("junction");
        IntFunction<String> highway = tag("highway");
        if (columns.hasExactly("oneway:conditional")) {
            reading.note("one-way rules that hold only at times ('oneway:conditional') are not followed");
        }
        return edge -> {
            for (IntFunction<String> rule : rules) {
                String value = rule.apply(edge);
                if (!value.isEmpty()) {
                    return meaning(value) == UNKNOWN ? close(value) : meaning(value);
                }
            }
            boolean implied = List.of("roundabout", "circular").contains(junction.apply(edge))
                    || highway.apply(edge).startsWith("motorway");
            return implied ? FORWARD : BOTH;
        };
    }

    private IntFunction<String> tag(String key) {
        int own = columns.find(key);
        int others = columns.find(OTHER_TAGS);
        Pattern entry = Pattern.compile('"' + key + "\"=>\"([^\"]*)");
        return edge -> {
            Matcher listed = entry.matcher(cell(edge, others));
            return listed.find() ? listed.group(1) : cell(edge, own);
        };
    }

    private int close(String value) {
        undecided.add(value);
        return CLOSED;
    }

    /** Some letters mean what the rest of their column makes them mean. */
    private IntUnaryOperator byColumn(int column) {
        Set<String> values = new HashSet<>();
        for (int edge = 0; edge < draft.edgeCount(); edge++) {
            values.add(cell(edge, column));
        }
        boolean geofabrik = values.contains("b") || columns.hasExactly("fclass");
        boolean arcGis = (values.contains("ft") || values.contains("tf"))
                && values.stream().anyMatch(value -> !value.equals("n") && meaning(value) == BOTH);
        return edge -> {
            String value = cell(edge, column);
            if (value.equals("reversible") || (arcGis && value.equals("n"))) {
                return close(value);
            }
            int directions = geofabrik && value.equals("f")
                    ? FORWARD
                    : geofabrik && value.equals("t") ? BACKWARD : meaning(value);
            if (directions == UNKNOWN) {
                String remedy =
                        "write 1, yes or FT for only as drawn, -1 or TF for only against it, and 0, no or nothing for both";
                throw unknown(edge, column, Message.of(remedy + "; or give ", ONE_WAY.as("none")));
            }
            return directions;
        };
    }

    private static int meaning(String value) {
        return switch (value) {
            case "1", "1.0", "yes", "y", "true", "ft", "forward" -> FORWARD;
            case "-1", "-1.0", "reverse", "reversed", "tf", "backward" -> BACKWARD;
            case "0", "0.0", "no", "n", "false", "b", "both", "two-way", "alternating" -> BOTH;
            default -> Decimals.isMissing(value) ? BOTH : UNKNOWN;
        };
    }

    private InputException unknown(int edge, int column, Object remedy) {
        return reading.errorAt(
                table.place(draft.row(edge)) + ", column " + Wording.quoted(columns.name(column)),
                Wording.quoted(table.text(draft.row(edge), column)) + " is no one-way rule that is known; ",
                remedy);
    }
}

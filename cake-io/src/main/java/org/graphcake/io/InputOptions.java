package org.graphcake.io;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.graphcake.io.Option.Section;
import org.graphcake.model.Limits;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;

/** The options that say how a file becomes an instance. {@link ReadOptions#of} takes their values. */
public final class InputOptions {
    private static final List<Option<?>> DECLARED = new ArrayList<>();

    public static final Option<Agents> AGENTS = declare(Option.of(
                    "agents",
                    Syntax.of("N|NAMES", Agents::parse),
                    Section.COMMON,
                    "So many agents, named 1 to N, or their names, as in North,South. They have one valuation.")
            .setBy("ReadOptions.agents"));
    public static final Option<String> VALUE =
            declare(Option.of("value", Syntax.COLUMN, Section.COMMON, "What they all value. Default: length.")
                    .setBy("ReadOptions.value"));
    public static final Option<Map.Entry<String, String>> AGENT = declare(Option.of(
                    "agent",
                    Syntax.pair("NAME=COLUMN", Syntax.TEXT),
                    Section.COMMON,
                    "An agent with her own column of values.")
            .oncePerKey()
            .setBy("ReadOptions.agent"));

    public static final Option<Quantity> SHARE_SIZE = declare(Option.of(
                    "share-size",
                    Syntax.QUANTITY,
                    Section.SIZE,
                    "As many agents as make shares of about X: 150, 12km or 7.5mi.")
            .setBy("ReadOptions.shareSize"));
    public static final Option<Quantity> MAX_SHARE = declare(Option.of(
                    "max-share",
                    Syntax.QUANTITY,
                    Section.SIZE,
                    "The fewest agents found such that no share or route exceeds X: 150, 12km, 7.5mi or 4h.")
            .setBy("Planning.withMaxShare"));

    public static final Option<List<Rational>> WEIGHTS = declare(Option.of(
                    "weights",
                    Syntax.NUMBER.list("W1,W2,..."),
                    Section.FAIRNESS,
                    "Entitlements or capacities, in the agents' order.")
            .setBy("ReadOptions.weights"));
    public static final Option<String> BALANCE = declare(Option.of(
                    "balance",
                    Syntax.COLUMN,
                    Section.FAIRNESS,
                    "A further measure in which shares must be equal; length is one.")
            .repeating()
            .setBy("Planning.withBalance"));
    public static final Option<Rational> TOLERANCE = declare(Option.of(
                    "tolerance",
                    InputSyntax.TOLERANCE,
                    Section.FAIRNESS,
                    "With 2%, any ratio up to 1.02 is fair enough, and the slack buys better shapes.")
            .setBy("Planning.withTolerance"));
    public static final Option<Boolean> CHORES = declare(Option.of(
                    "chores",
                    Syntax.SWITCH,
                    Section.FAIRNESS,
                    "Values are costs: an agent envies a share that costs her less.")
            .setBy("ReadOptions.chores"));

    public static final Option<String> INDIVISIBLE = declare(Option.of(
            "indivisible",
            Syntax.choice(List.of("vertices")),
            Section.FAIRNESS,
            "Divide the vertices, each whole, in place of the edges. Their values are columns of the table of nodes."));
    public static final Option<Boolean> ROUTES = routes(
            "routes",
            Syntax.SWITCH,
            "Give each agent a closed route, and make the longest as short as possible. Edges stay whole.");
    public static final Option<Condition> SERVE = declare(Option.of(
                    "serve",
                    Syntax.CONDITION,
                    Section.ROUTES,
                    "Serve only these edges, and drive on any. Also !=, <, <=, > and >=.")
            .repeating());
    public static final Option<String> YARD = routes(
            "yard",
            Syntax.TEXT.called("VERTEX"),
            "Every route starts and ends there, or at the vertex nearest to LON,LAT; a depot replaces it for one agent.");
    public static final Option<String> ONE_WAY = routes(
            "one-way",
            Syntax.TEXT.called("COLUMN|none"),
            "1, yes or FT: only as drawn; -1 or TF: only against it. Default: OSM's tags, or a column named oneway.");
    public static final Option<Boolean> BOTH_WAYS =
            routes("both-ways", Syntax.SWITCH, "Serve a two-way edge once in each direction.");
    public static final Option<Roads.UTurns> U_TURNS = routes(
            "u-turns",
            Syntax.choice(Roads.UTurns.values()),
            "Turning back along an edge where there is another way on. Default: avoid.");
    public static final Option<Boolean> ON_FOOT =
            routes("on-foot", Syntax.SWITCH, "No one-way rules or forbidden turns, and free U-turns.");
    public static final Option<Boolean> SCATTERED =
            routes("scattered", Syntax.SWITCH, "A share need not be connected.");
    public static final Option<String> SPEED = routes(
            "speed",
            Syntax.TEXT.called("KMH"),
            "Make the cost a time, at this speed: a number, one such as 20mph, or a column.");
    public static final Option<String> SERVE_SPEED =
            routes("serve-speed", Syntax.TEXT.called("KMH"), "The speed while serving.");
    public static final Option<Map.Entry<String, Rational>> STOP_TIME = declare(Option.of(
                    "stop-time",
                    Syntax.pair("COLUMN=SECONDS", Syntax.NUMBER.map(InputOptions::notNegative)),
                    Section.ROUTES,
                    "Serving takes so much longer for each unit of the column, or each of those points.")
            .oncePerKey());

    public static final Option<Map.Entry<String, Path>> POINTS = declare(Option.of(
                    "points",
                    Syntax.pair("NAME=FILE", Syntax.FILE),
                    Section.POINTS,
                    "Give each edge a column NAME that counts the file's points nearest to it; NAME.COLUMN sums a column of theirs.")
            .oncePerKey()
            .setBy("Planning.withPoints"));
    public static final Option<Map.Entry<String, Condition>> POINTS_WHERE = declare(Option.of(
                    "points-where",
                    InputSyntax.POINTS_CONDITION,
                    Section.POINTS,
                    "Keep only points with one of these values; * is any. Also !=, <, <=, > and >=.")
            .repeating()
            .setBy("Planning.withPointsWhere"));
    public static final Option<Double> POINTS_WITHIN = declare(Option.of(
                    "points-within",
                    InputSyntax.LENGTH,
                    Section.POINTS,
                    "Leave out points farther from every edge. Default: 250.")
            .setBy("Planning.withPointsWithin"));
    public static final Option<Map.Entry<String, String>> POINTS_LAYER = declare(Option.of(
                    "points-layer",
                    Syntax.pair("NAME=LAYER", Syntax.TEXT),
                    Section.POINTS,
                    "The layer, or the file in a zip archive, that holds them.")
            .repeating()
            .setBy("Planning.withPointsLayer"));
    public static final Option<Map.Entry<String, String>> POINTS_CRS = declare(
            Option.of("points-crs", Syntax.pair("NAME=CRS", Syntax.TEXT), Section.POINTS, "Their coordinate system.")
                    .repeating()
                    .setBy("Planning.withPointsCrs"));

    public static final Option<Boolean> WHOLE_EDGES =
            declare(Option.of("whole-edges", Syntax.SWITCH, Section.CONSTRAINTS, "Cut at junctions only.")
                    .setBy("ReadOptions.wholeEdges"));
    public static final Option<Map.Entry<String, String>> DEPOT = declare(Option.of(
                    "depot",
                    InputSyntax.DEPOT,
                    Section.CONSTRAINTS,
                    "Her share contains that vertex, or the one nearest to LON,LAT.")
            .oncePerKey()
            .setBy("ReadOptions.depot"));
    public static final Option<Map.Entry<String, String>> LOCK = declare(Option.of(
                    "lock",
                    InputSyntax.LOCK,
                    Section.CONSTRAINTS,
                    "Keep a street, or an edge by its id, with its previous holder, or give it to this agent.")
            .oncePerKey()
            .setBy("Planning.withLock"));

    public static final Option<Path> PREVIOUS = declare(Option.of(
                    "previous",
                    Syntax.FILE,
                    Section.PREVIOUS,
                    "Start from this plan, ours or lines or areas made elsewhere, and move as little as fairness allows.")
            .setBy("Planning.withPrevious"));
    public static final Option<String> PREVIOUS_COLUMN = declare(Option.of(
                    "previous-column",
                    Syntax.COLUMN,
                    Section.PREVIOUS,
                    "The column that says whose each line or area of a plan is.")
            .setBy("Planning.withPreviousColumn"));
    public static final Option<String> ADD_AGENT =
            declare(Option.of("add-agent", Syntax.NAME, Section.PREVIOUS, "Add an agent to those of the previous plan.")
                    .repeating()
                    .setBy("Planning.withAddAgent"));
    public static final Option<String> REMOVE_AGENT =
            declare(Option.of("remove-agent", Syntax.NAME, Section.PREVIOUS, "Remove one of them.")
                    .repeating()
                    .setBy("Planning.withRemoveAgent"));
    public static final Option<String> LOCK_AGENT =
            declare(Option.of("lock-agent", Syntax.NAME, Section.PREVIOUS, "Keep her previous share as it is.")
                    .repeating()
                    .setBy("Planning.withLockAgent"));
    public static final Option<Boolean> UNLOCK =
            declare(Option.of("unlock", Syntax.SWITCH, Section.PREVIOUS, "Drop the locks that the previous plan holds.")
                    .setBy("Planning.withUnlock"));
    public static final Option<String> PREVIOUS_LAYER = declare(Option.of(
                    "previous-layer",
                    Syntax.NAME,
                    Section.PREVIOUS,
                    "The layer, or the file in a zip archive, that holds the plan.")
            .setBy("Planning.withPreviousLayer"));
    public static final Option<String> PREVIOUS_CRS = declare(
            Option.of("previous-crs", Syntax.TEXT.called("CRS"), Section.PREVIOUS, "The plan's coordinate system.")
                    .setBy("Planning.withPreviousCrs"));

    public static final Option<Condition> WHERE = declare(Option.of(
                    "where",
                    Syntax.CONDITION,
                    Section.SELECTION,
                    "Keep only features with one of these values; * is any. Also !=, <, <=, > and >=.")
            .repeating()
            .setBy("ReadOptions.where"));
    public static final Option<String> WITHIN = declare(Option.of(
            "within",
            InputSyntax.AREA,
            Section.SELECTION,
            "Divide only the edges whose middle lies in these polygons, or in this box of longitudes and latitudes."));
    public static final Option<Condition> WITHIN_WHERE = declare(
            Option.of("within-where", Syntax.CONDITION, Section.SELECTION, "Use only the polygons that pass this test.")
                    .repeating());
    public static final Option<String> WITHIN_LAYER =
            declare(Option.of("within-layer", Syntax.NAME, Section.SELECTION, "The layer that holds the polygons."));
    public static final Option<String> WITHIN_CRS =
            declare(Option.of("within-crs", Syntax.TEXT.called("CRS"), Section.SELECTION, "Their coordinate system."));
    public static final Option<ReadOptions.Ways> WAYS = declare(Option.of(
                    "ways",
                    Syntax.choice(ReadOptions.Ways.values()),
                    Section.SELECTION,
                    "Which OSM ways to read. Default: streets, the public roads for cars.")
            .setBy("ReadOptions.ways"));
    public static final Option<String> LAYER = declare(Option.of(
                    "layer",
                    Syntax.NAME,
                    Section.SELECTION,
                    "The layer of a GeoPackage or TopoJSON, the sheet of a workbook, or the file in a zip archive.")
            .setBy("ReadOptions.layer"));

    public static final Option<ReadOptions.Islands> ISLANDS = declare(Option.of(
                    "islands",
                    Syntax.choice(ReadOptions.Islands.values()),
                    Section.REPAIR,
                    "If the network is not connected: divide its longest part (default), link the parts by worthless edges, or stop.")
            .setBy("ReadOptions.islands"));
    public static final Option<Double> SNAP =
            declare(Option.of("snap", InputSyntax.METRES, Section.REPAIR, "Join line ends to what lies that near.")
                    .setBy("ReadOptions.snap"));
    public static final Option<Boolean> JOIN_CROSSINGS = declare(Option.of(
                    "join-crossings",
                    Syntax.SWITCH,
                    Section.REPAIR,
                    "Join lines where they cross, though they share no point.")
            .setBy("ReadOptions.joinCrossings"));
    public static final Option<Boolean> MERGE_REVERSE = declare(
            Option.of("merge-reverse", Syntax.SWITCH, Section.REPAIR, "Count a pair of opposite twin rows once.")
                    .setBy("ReadOptions.mergeReverse"));
    public static final Option<Boolean> MERGE_DUPLICATES = declare(
            Option.of("merge-duplicates", Syntax.SWITCH, Section.REPAIR, "Count lines with the same course once.")
                    .setBy("ReadOptions.mergeDuplicates"));

    public static final Option<String> FROM =
            declare(Option.of("from", Syntax.COLUMN, Section.FORM, "The column of each edge's first vertex.")
                    .setBy("ReadOptions.from"));
    public static final Option<String> TO =
            declare(Option.of("to", Syntax.COLUMN, Section.FORM, "The column of each edge's second vertex.")
                    .setBy("ReadOptions.to"));
    public static final Option<String> NAME =
            declare(Option.of("name", Syntax.COLUMN, Section.FORM, "The column of street names.")
                    .setBy("ReadOptions.nameColumn"));
    public static final Option<Path> NODES = declare(Option.of(
                    "nodes",
                    Syntax.FILE,
                    Section.FORM,
                    "A table of an edge list's vertices, with their coordinates or their loads.")
            .setBy("ReadOptions.nodes"));
    public static final Option<String> CRS = declare(Option.of(
                    "crs",
                    Syntax.TEXT.called("CRS"),
                    Section.FORM,
                    "The file's coordinate system: EPSG:CODE, PROJ text, WKT or planar.")
            .setBy("ReadOptions.crs"));
    public static final Option<Charset> ENCODING = declare(
            Option.of("encoding", InputSyntax.ENCODING, Section.FORM, "The encoding of text without a byte-order mark.")
                    .setBy("ReadOptions.encoding"));
    public static final Option<Character> DECIMAL_MARK = declare(Option.of(
                    "decimal-mark",
                    InputSyntax.DECIMAL_MARK,
                    Section.FORM,
                    "Settles numbers such as 1,234 that can be read both ways.")
            .setBy("ReadOptions.decimalMark"));

    public static final Option<Integer> THREADS = declare(Option.of(
                    "threads",
                    Syntax.count(4096),
                    Section.RUN,
                    "The most threads to work on; the result does not depend on it. Default: one a core.")
            .setBy("ReadOptions.threads"));

    private InputOptions() {}

    private static <T> Option<T> declare(Option<T> option) {
        DECLARED.add(option);
        return option;
    }

    private static <T> Option<T> routes(String name, Syntax<T> syntax, String help) {
        return declare(Option.of(name, syntax, Section.ROUTES, help));
    }

    private static Rational notNegative(Rational seconds) {
        Syntax.require(seconds.signum() >= 0, "give 0 seconds or more");
        return seconds;
    }

    /** Returns them all, in the order of the help. */
    public static List<Option<?>> all() {
        return List.copyOf(DECLARED);
    }

    /**
     * The value of {@link #AGENTS}.
     *
     * @param count how many there are
     * @param names their names, or none if only their number was given
     */
    public record Agents(int count, List<String> names) {
        private static Agents parse(String text) {
            if (text.indexOf(',') < 0) {
                Syntax.require(
                        text.chars().noneMatch(Character::isLetter) || text.matches("[0-9.]+[eE][0-9]+"),
                        "give a whole number, or two or more names with commas between them");
                return new Agents(Syntax.count(Limits.AGENTS).parser().apply(text), List.of());
            }
            Syntax.require(!text.matches("[0-9]{1,2},[0-9]{3}"), "write the number without a comma");
            List<String> names = Splitter.on(',').trimResults().splitToList(text);
            Syntax.require(!names.contains(""), "a name is empty; write them as North,South");
            Syntax.require(new HashSet<>(names).size() == names.size(), "a name stands twice; give each once");
            return new Agents(names.size(), names);
        }
    }
}

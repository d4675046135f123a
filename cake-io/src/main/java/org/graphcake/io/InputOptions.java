package org.graphcake.io;

import com.google.common.base.CaseFormat;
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

    public static final Option<Agents> AGENTS = reading("agents", Syntax.of("N|NAMES", Agents::parse), Section.COMMON)
            .help("So many agents, named 1 to N, or their names, as in North,South. They have one valuation.");
    public static final Option<String> VALUE =
            reading("value", Syntax.COLUMN, Section.COMMON).help("What they all value. Default: length.");
    public static final Option<Map.Entry<String, String>> AGENT = reading(
                    "agent", Syntax.pair("NAME=COLUMN", Syntax.TEXT), Section.COMMON)
            .oncePerKey()
            .help("An agent with her own column of values.");

    public static final Option<Quantity> SHARE_SIZE = reading("share-size", Syntax.QUANTITY, Section.SIZE)
            .help("As many agents as make shares of about X: 150, 12km or 7.5mi.");
    public static final Option<Quantity> MAX_SHARE = planning("max-share", Syntax.QUANTITY, Section.SIZE)
            .help("The fewest agents found such that no share or route exceeds X: 150, 12km, 7.5mi or 4h.");

    public static final Option<List<Rational>> WEIGHTS = reading(
                    "weights", Syntax.NUMBER.list("W1,W2,..."), Section.FAIRNESS)
            .help("Entitlements or capacities, in the agents' order.");
    public static final Option<String> BALANCE = planning("balance", Syntax.COLUMN, Section.FAIRNESS)
            .repeating()
            .help("A further measure in which shares must be equal; length is one.");
    public static final Option<Rational> TOLERANCE = planning("tolerance", InputSyntax.TOLERANCE, Section.FAIRNESS)
            .help("With 2%, any ratio up to 1.02 is fair enough, and the slack buys better shapes.");
    public static final Option<Boolean> CHORES = reading("chores", Syntax.SWITCH, Section.FAIRNESS)
            .help("Values are costs: an agent envies a share that costs her less.");

    public static final Option<String> INDIVISIBLE = option(
                    "indivisible", Syntax.choice(List.of("vertices")), Section.FAIRNESS)
            .help(
                    "Divide the vertices, each whole, in place of the edges. Their values are columns of the table of nodes.");
    public static final Option<Boolean> ROUTES = option("routes", Syntax.SWITCH, Section.ROUTES)
            .help("Give each agent a closed route, and make the longest as short as possible. Edges stay whole.");
    public static final Option<Condition> SERVE = option("serve", Syntax.CONDITION, Section.ROUTES)
            .repeating()
            .help("Serve only these edges, and drive on any. Also !=, <, <=, > and >=.");
    public static final Option<String> YARD = option("yard", Syntax.TEXT.called("VERTEX"), Section.ROUTES)
            .help(
                    "Every route starts and ends there, or at the vertex nearest to LON,LAT; a depot replaces it for one agent.");
    public static final Option<String> ONE_WAY = option("one-way", Syntax.TEXT.called("COLUMN|none"), Section.ROUTES)
            .help(
                    "1, yes or FT: only as drawn; -1 or TF: only against it. Default: OSM's tags, or a column named oneway.");
    public static final Option<Boolean> BOTH_WAYS =
            option("both-ways", Syntax.SWITCH, Section.ROUTES).help("Serve a two-way edge once in each direction.");
    public static final Option<Roads.UTurns> U_TURNS = option(
                    "u-turns", Syntax.choice(Roads.UTurns.values()), Section.ROUTES)
            .help("Turning back along an edge where there is another way on. Default: avoid.");
    public static final Option<Boolean> ON_FOOT = option("on-foot", Syntax.SWITCH, Section.ROUTES)
            .help("No one-way rules or forbidden turns, and free U-turns.");
    public static final Option<Boolean> SCATTERED =
            option("scattered", Syntax.SWITCH, Section.ROUTES).help("A share need not be connected.");
    public static final Option<String> SPEED = option("speed", Syntax.TEXT.called("KMH"), Section.ROUTES)
            .help("Make the cost a time, at this speed: a number, one such as 20mph, or a column.");
    public static final Option<String> SERVE_SPEED =
            option("serve-speed", Syntax.TEXT.called("KMH"), Section.ROUTES).help("The speed while serving.");
    public static final Option<Map.Entry<String, Rational>> STOP_TIME = option(
                    "stop-time",
                    Syntax.pair("COLUMN=SECONDS", Syntax.NUMBER.map(InputOptions::notNegative)),
                    Section.ROUTES)
            .oncePerKey()
            .help("Serving takes so much longer for each unit of the column, or each of those points.");

    public static final Option<Map.Entry<String, Path>> POINTS = planning(
                    "points", Syntax.pair("NAME=FILE", Syntax.FILE), Section.POINTS)
            .oncePerKey()
            .help(
                    "Give each edge a column NAME that counts the file's points nearest to it; NAME.COLUMN sums a column of theirs.");
    public static final Option<Map.Entry<String, Condition>> POINTS_WHERE = planning(
                    "points-where", InputSyntax.POINTS_CONDITION, Section.POINTS)
            .repeating()
            .help("Keep only points with one of these values; * is any. Also !=, <, <=, > and >=.");
    public static final Option<Double> POINTS_WITHIN = planning("points-within", InputSyntax.LENGTH, Section.POINTS)
            .help("Leave out points farther from every edge. Default: 250.");
    public static final Option<Map.Entry<String, String>> POINTS_LAYER = planning(
                    "points-layer", Syntax.pair("NAME=LAYER", Syntax.TEXT), Section.POINTS)
            .repeating()
            .help("The layer, or the file in a zip archive, that holds them.");
    public static final Option<Map.Entry<String, String>> POINTS_CRS = planning(
                    "points-crs", Syntax.pair("NAME=CRS", Syntax.TEXT), Section.POINTS)
            .repeating()
            .help("Their coordinate system.");

    public static final Option<Boolean> WHOLE_EDGES =
            reading("whole-edges", Syntax.SWITCH, Section.CONSTRAINTS).help("Cut at junctions only.");
    public static final Option<Map.Entry<String, String>> DEPOT = reading(
                    "depot", InputSyntax.DEPOT, Section.CONSTRAINTS)
            .oncePerKey()
            .help("Her share contains that vertex, or the one nearest to LON,LAT.");
    public static final Option<Map.Entry<String, String>> LOCK = planning("lock", InputSyntax.LOCK, Section.CONSTRAINTS)
            .oncePerKey()
            .help("Keep a street, or an edge by its id, with its previous holder, or give it to this agent.");

    public static final Option<Path> PREVIOUS = planning("previous", Syntax.FILE, Section.PREVIOUS)
            .help(
                    "Start from this plan, ours or lines or areas made elsewhere, and move as little as fairness allows.");
    public static final Option<String> PREVIOUS_COLUMN = planning("previous-column", Syntax.COLUMN, Section.PREVIOUS)
            .help("The column that says whose each line or area of a plan is.");
    public static final Option<String> ADD_AGENT = planning("add-agent", Syntax.NAME, Section.PREVIOUS)
            .repeating()
            .help("Add an agent to those of the previous plan.");
    public static final Option<String> REMOVE_AGENT =
            planning("remove-agent", Syntax.NAME, Section.PREVIOUS).repeating().help("Remove one of them.");
    public static final Option<String> LOCK_AGENT =
            planning("lock-agent", Syntax.NAME, Section.PREVIOUS).repeating().help("Keep her previous share as it is.");
    public static final Option<Boolean> UNLOCK =
            planning("unlock", Syntax.SWITCH, Section.PREVIOUS).help("Drop the locks that the previous plan holds.");
    public static final Option<String> PREVIOUS_LAYER = planning("previous-layer", Syntax.NAME, Section.PREVIOUS)
            .help("The layer, or the file in a zip archive, that holds the plan.");
    public static final Option<String> PREVIOUS_CRS = planning(
                    "previous-crs", Syntax.TEXT.called("CRS"), Section.PREVIOUS)
            .help("The plan's coordinate system.");

    public static final Option<Condition> WHERE = reading("where", Syntax.CONDITION, Section.SELECTION)
            .repeating()
            .help("Keep only features with one of these values; * is any. Also !=, <, <=, > and >=.");
    public static final Option<String> WITHIN = option("within", InputSyntax.AREA, Section.SELECTION)
            .help(
                    "Divide only the edges whose middle lies in these polygons, or in this box of longitudes and latitudes.");
    public static final Option<Condition> WITHIN_WHERE = option("within-where", Syntax.CONDITION, Section.SELECTION)
            .repeating()
            .help("Use only the polygons that pass this test.");
    public static final Option<String> WITHIN_LAYER =
            option("within-layer", Syntax.NAME, Section.SELECTION).help("The layer that holds the polygons.");
    public static final Option<String> WITHIN_CRS =
            option("within-crs", Syntax.TEXT.called("CRS"), Section.SELECTION).help("Their coordinate system.");
    public static final Option<ReadOptions.Ways> WAYS = reading(
                    "ways", Syntax.choice(ReadOptions.Ways.values()), Section.SELECTION)
            .help("Which OSM ways to read. Default: streets, the public roads for cars.");
    public static final Option<String> LAYER = reading("layer", Syntax.NAME, Section.SELECTION)
            .help("The layer of a GeoPackage or TopoJSON, the sheet of a workbook, or the file in a zip archive.");

    public static final Option<ReadOptions.Islands> ISLANDS = reading(
                    "islands", Syntax.choice(ReadOptions.Islands.values()), Section.REPAIR)
            .help(
                    "If the network is not connected: divide its longest part (default), link the parts by worthless edges, or stop.");
    public static final Option<Double> SNAP =
            reading("snap", InputSyntax.METRES, Section.REPAIR).help("Join line ends to what lies that near.");
    public static final Option<Boolean> JOIN_CROSSINGS = reading("join-crossings", Syntax.SWITCH, Section.REPAIR)
            .help("Join lines where they cross, though they share no point.");
    public static final Option<Boolean> MERGE_REVERSE =
            reading("merge-reverse", Syntax.SWITCH, Section.REPAIR).help("Count a pair of opposite twin rows once.");
    public static final Option<Boolean> MERGE_DUPLICATES =
            reading("merge-duplicates", Syntax.SWITCH, Section.REPAIR).help("Count lines with the same course once.");

    public static final Option<String> FROM =
            reading("from", Syntax.COLUMN, Section.FORM).help("The column of each edge's first vertex.");
    public static final Option<String> TO =
            reading("to", Syntax.COLUMN, Section.FORM).help("The column of each edge's second vertex.");
    public static final Option<String> NAME = option("name", Syntax.COLUMN, Section.FORM)
            .setBy("ReadOptions.nameColumn")
            .help("The column of street names.");
    public static final Option<Path> NODES = reading("nodes", Syntax.FILE, Section.FORM)
            .help("A table of an edge list's vertices, with their coordinates or their loads.");
    public static final Option<String> CRS = reading("crs", Syntax.TEXT.called("CRS"), Section.FORM)
            .help("The file's coordinate system: EPSG:CODE, PROJ text, WKT or planar.");
    public static final Option<Charset> ENCODING = reading("encoding", InputSyntax.ENCODING, Section.FORM)
            .help("The encoding of text without a byte-order mark.");
    public static final Option<Character> DECIMAL_MARK = reading("decimal-mark", InputSyntax.DECIMAL_MARK, Section.FORM)
            .help("Settles numbers such as 1,234 that can be read both ways.");

    public static final Option<Integer> THREADS = reading("threads", Syntax.count(4096), Section.RUN)
            .help("The most threads to work on; the result does not depend on it. Default: one a core.");

    private InputOptions() {}

    private static <T> Declaration<T> option(String name, Syntax<T> syntax, Section section) {
        return new Declaration<>(Option.of(name, syntax, section, ""), DECLARED);
    }

    /** Starts an option that has a setter of its name in {@link ReadOptions.Builder}. */
    private static <T> Declaration<T> reading(String name, Syntax<T> syntax, Section section) {
        return option(name, syntax, section)
                .setBy("ReadOptions." + CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, name));
    }

    /** Starts an option that has a {@code with} method of its name in {@link Planning}. */
    private static <T> Declaration<T> planning(String name, Syntax<T> syntax, Section section) {
        return option(name, syntax, section)
                .setBy("Planning.with" + CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, name));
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

package org.graphcake.io.internal.request.roads;

import static org.graphcake.io.InputOptions.BOTH_WAYS;
import static org.graphcake.io.InputOptions.ON_FOOT;
import static org.graphcake.io.InputOptions.SCATTERED;
import static org.graphcake.io.InputOptions.SERVE;
import static org.graphcake.io.InputOptions.SPEED;
import static org.graphcake.io.InputOptions.U_TURNS;
import static org.graphcake.io.InputOptions.WHERE;
import static org.graphcake.io.InputOptions.YARD;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.io.Condition;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.stored.StoredRoads;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.roster.Depots;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;
import org.graphcake.model.Valuation;

/** Builds the {@link Roads} of a network. Options come first, then what its file says. */
public final class RoadRules {
    /** Stands beside an edge's directions if it is work. */
    private static final int WORK = 4;
    /** A file lists each direction by itself if more than one edge in so many was the twin of another. */
    private static final int TWINS_ARE_A_HABIT = 5;

    private static final List<String> NOT_FOR_WALKERS = List.of("motorway", "motorway_link");
    private static final List<String> NOT_FOR_CARS =
            List.of("footway", "path", "steps", "cycleway", "bridleway", "pedestrian");

    private final RoadRequest request;
    private final Reading reading;
    private final ReadOptions options;
    private final StoredRoads stored;
    private final ShapedNetwork network;
    private final Graph graph;
    private final Valuation lengths;

    /** The lengths are the request that the agents have in common. */
    public RoadRules(RoadRequest request, ShapedNetwork network, String lengths) {
        this.request = request;
        this.reading = request.reading();
        this.options = reading.options();
        this.stored = request.source().stored().roads;
        this.network = network;
        this.graph = network.graph;
        this.lengths = network.valuation(lengths);
    }

    /** Returns roads on which one closed route could do all the work. */
    public Roads build() {
        Roads.Builder builder = costs().bothWays(options.has(BOTH_WAYS) || stored.bothWays)
                .scattered(options.has(SCATTERED) || stored.scattered)
                .uTurns(
                        options.has(ON_FOOT)
                                ? Roads.UTurns.FREE
                                : options.get(U_TURNS).orElse(stored.uTurns));
        int[] marks = marks(network.values.draft());
        BitSet valued = valuedAsWork();
        for (int edge = 0; edge < marks.length; edge++) {
            int own = network.flat.edges().isLink(edge) ? OneWayRules.CLOSED : marks[edge];
            builder.serve(edge, (own & WORK) != 0 && valued.get(edge) && !network.area.excludes(graph, edge));
            for (int direction : new int[] {OneWayRules.FORWARD, OneWayRules.BACKWARD}) {
                if ((own & direction) == 0) {
                    builder.close(edge, direction == OneWayRules.FORWARD);
                }
            }
        }
        if (!options.has(ON_FOOT)) {
            TurnRestrictions.addTo(builder, stored, network.kept, reading);
        }
        noteUnsuitedWays();
        return drivable(builder.build());
    }

    /** Which ways are read is the user's choice, so those that do not suit the crews are only pointed out. */
    private void noteUnsuitedWays() {
        NetworkDraft kept = network.kept;
        int column = kept.table().columns().find("highway");
        List<String> kinds = options.has(ON_FOOT) ? NOT_FOR_WALKERS : NOT_FOR_CARS;
        int[] unsuited =
                edges(edge -> column >= 0 && kinds.contains(kept.table().text(kept.row(edge), column)));
        if (unsuited.length > 0) {
            reading.note(
                    "routes may use " + amount(unsuited) + " not meant for "
                            + (options.has(ON_FOOT) ? "walkers; " : "cars; "),
                    WHERE.as("highway!=" + String.join(",", kinds)),
                    " leaves them out");
        } else if (options.has(WHERE) && !options.has(SERVE)) {
            reading.note(
                    "no route drives what ", WHERE, " leaves out; ", SERVE, " chooses the work and keeps the roads");
        }
    }

    private Roads.Builder costs() {
        if (request.keepsStoredCosts()) {
            Valuation travel = stored.travel == null ? lengths : network.valuation(stored.travel);
            return Roads.builder(travel)
                    .service(stored.service == null ? travel : network.valuation(stored.service))
                    .timed(stored.timed);
        }
        return options.has(SPEED) ? DrivingTimes.costs(network, lengths) : Roads.builder(lengths);
    }

    /** Returns each edge's directions, and whether its row is work. An edge also gets those of the twins merged into it. */
    private int[] marks(NetworkDraft listed) {
        Source source = request.source();
        int merged = listed.edgeCount() - graph.edgeCount() - network.leftOut.edgeCount();
        boolean directed = source.has(Source.Trait.DIRECTED)
                || (options.mergeReverse() && merged * TWINS_ARE_A_HABIT > listed.edgeCount());
        int[] directions = options.has(ON_FOOT) ? new int[0] : OneWayRules.of(listed, source, directed, reading);
        List<Condition> tests = options.all(SERVE).stream()
                .filter(test -> !request.testsValues(test))
                .toList();
        BitSet rows = RowFilter.meeting(tests, SERVE, listed.table(), source.traits(), reading);
        int[] marks = new int[graph.edgeCount()];
        for (int edge = 0; edge < listed.edgeCount(); edge++) {
            String id = listed.graph().edgeId(edge);
            int work = (options.has(SERVE) ? rows.get(listed.row(edge)) : !stored.unserved.contains(id)) ? WORK : 0;
            int own = directions.length == 0 ? OneWayRules.BOTH : directions[edge];
            int reversed = own == OneWayRules.FORWARD || own == OneWayRules.BACKWARD ? OneWayRules.BOTH ^ own : own;
            passageOf(listed, edge).ifPresent(way -> marks[way.edge()] |= (way.forward() ? own : reversed) | work);
        }
        return marks;
    }

    /** Returns the passage that stands for a listed edge. For a merged one, it is the nearest in length between its ends. */
    private Optional<Passage> passageOf(NetworkDraft listed, int edge) {
        OptionalInt same = graph.findEdge(listed.graph().edgeId(edge));
        if (same.isPresent()) {
            return Optional.of(new Passage(same.getAsInt(), true));
        }
        OptionalInt from =
                graph.findVertex(listed.graph().vertexId(listed.graph().from(edge)));
        String to = listed.graph().vertexId(listed.graph().to(edge));
        Valuation before = listed.valuations().get(lengths.name());
        double length = before == null ? 0 : before.value(edge).doubleValue();
        // A loop's twin runs against it, so that passage comes first.
        return from.stream()
                .boxed()
                .flatMap(vertex -> TurnGraph.leaving(graph, vertex).stream())
                .filter(passage -> graph.vertexId(passage.end(graph)).equals(to))
                .min(Comparator.comparingDouble((Passage passage) ->
                                Math.abs(lengths.value(passage.edge()).doubleValue() - length))
                        .thenComparing(Passage::forward));
    }

    /** Returns the edges that pass the conditions on points and stored valuations, which are no columns. */
    private BitSet valuedAsWork() {
        List<Condition> tests =
                options.all(SERVE).stream().filter(request::testsValues).toList();
        List<String> tested = tests.stream().map(Condition::column).distinct().toList();
        AttributeTable table = new AttributeTable("edge number");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            table.beginRow(edge + 1L);
            for (String name : tested) {
                BigDecimal value = network.valuation(name).value(edge).toBigDecimal(MathContext.DECIMAL64);
                table.addNumber(table.columns().add(name), value.toPlainString());
            }
        }
        return RowFilter.meeting(tests, SERVE, table, request.source().traits(), reading);
    }

    /** Closes what a route from the yard could not drive and leave again, and then places a yard given by its position. */
    private Roads drivable(Roads legal) {
        Optional<String> yard = options.get(YARD).or(() -> Optional.ofNullable(stored.yard));
        OptionalInt start = yard.or(() -> options.depots().values().stream().findFirst())
                .map(graph::findVertex)
                .orElse(OptionalInt.empty());
        Roads roads = TurnGraph.drivable(graph, legal, start);
        int[] served = edges(roads::isServed);
        int[] stranded = edges(roads::isStranded);
        if (served.length + stranded.length == 0) {
            throw reading.error("no edge of the network is to be served; loosen or drop ", SERVE);
        }
        if (served.length == 0) {
            throw reading.error("no closed route"
                    + (start.isPresent() ? " from vertex " + Wording.quoted(graph.vertexId(start.getAsInt())) : "")
                    + " can legally serve any edge; check the one-way rules, or start elsewhere");
        }
        if (served.length + stranded.length < graph.edgeCount()) {
            reading.note("routes serve " + amount(served) + "; the other roads are only driven");
        }
        if (stranded.length > 0) {
            reading.note("left unassigned " + amount(stranded) + " that no route can legally reach and leave again"
                    + ", such as a one-way street with no way back: " + names(stranded));
        }
        int[] halved = edges(
                edge -> roads.bothWays() && roads.isServed(edge) && isTwoWay(legal, edge) && !isTwoWay(roads, edge));
        if (halved.length > 0) {
            reading.note(
                    "forbidden turns let routes serve " + amount(halved) + " in one direction only: " + names(halved));
        }
        return yard.map(place -> roads.toBuilder()
                        .yard(new Depots(network, roads).yard(place))
                        .build())
                .orElse(roads);
    }

    private static boolean isTwoWay(Roads roads, int edge) {
        return roads.allows(edge, true) && roads.allows(edge, false);
    }

    private int[] edges(IntPredicate chosen) {
        return IntStream.range(0, graph.edgeCount()).filter(chosen).toArray();
    }

    private String amount(int[] edges) {
        double length = Arrays.stream(edges)
                .mapToDouble(edge -> lengths.value(edge).doubleValue())
                .sum();
        return Wording.counted(edges.length, "edge") + " (" + reading.amount(length, network.values.unitOf(lengths))
                + ")";
    }

    /** Lists the streets that have a name first. */
    private String names(int[] edges) {
        EdgeDetails details = network.flat.edges();
        return Wording.listed(Arrays.stream(edges)
                .boxed()
                .sorted(Comparator.comparing(edge -> details.name(edge).isEmpty()))
                .map(edge -> details.name(edge).orElse("edge " + graph.edgeId(edge)))
                .distinct()
                .toList());
    }
}

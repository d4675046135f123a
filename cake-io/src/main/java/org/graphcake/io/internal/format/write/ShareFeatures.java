package org.graphcake.io.internal.format.write;

import static org.graphcake.io.InputOptions.CRS;
import static org.graphcake.io.InputOptions.NODES;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.io.internal.format.write.FeatureWriter.Feature;
import org.graphcake.io.internal.format.write.PlanColumns.PlanColumn;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Route.Step;
import org.graphcake.verify.RouteReport;

/** Writes GeoJSON: a feature for each stretch, with its agent and its source's attributes, and then one for each route. */
public final class ShareFeatures {
    /** Ours, and the key of a GeoPackage, which the parts of one source feature could not share. */
    private static final Set<String> RESERVED = Set.of(
            "agent value edge from_position to_position piece planned locked from_vertex to_vertex fid".split(" "));

    private static final String ACTION = "action";

    private ShareFeatures() {}

    /** Says what a GIS will make of the coordinates, unless they are what it expects. */
    public static List<Message> notes(Network network) {
        return switch (network.coordinates()) {
            case WGS84 -> List.of();
            case PLANAR ->
                List.of(Message.of(
                        "the GeoJSON keeps the input's coordinates, whose system is not known; to get WGS 84, name it with ",
                        CRS));
            case NONE ->
                List.of(Message.of(
                        "the input has no coordinates, so the GeoJSON's features have no geometry; write .html or .svg for a drawing, or give ",
                        NODES));
        };
    }

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        Network network = outcome.network();
        boolean routed = network.instance().roads().isPresent();
        boolean addsStreet = !hasStreetAttribute(network.edges()) && !hasStreetAttribute(network.leftOut());
        List<PlanColumn> columns = PlanColumns.of(outcome);
        Set<String> reserved = new HashSet<>(RESERVED);
        columns.forEach(column -> reserved.add(column.name().toLowerCase(Locale.ROOT)));
        reserved.addAll(routed ? Set.of(ACTION, StepKey.COLUMN) : Set.of());
        Stretches stretches = new Stretches(outcome);
        Iterable<Stretch> all = Iterables.concat(Lists.transform(stretches.owners(), stretches::of));
        Iterable<Feature> streets = Iterables.transform(all, stretch -> {
            Map<String, Object> properties = properties(stretch, addsStreet);
            columns.forEach(
                    column -> properties.put(column.name(), column.cell().apply(stretch)));
            Map<String, Object> own = stretch.source().attributes(stretch.edge());
            own.forEach((name, cell) -> properties.put(FeatureWriter.freeName(name, own.keySet(), reserved), cell));
            return new Feature(properties, "LineString", stretch.line());
        });
        List<String> colours = routed ? Palette.of(outcome) : List.of();
        List<Feature> routes = Members.list(colours.size(), agent -> route(outcome, agent, colours.get(agent)));
        FeatureWriter.write(network, Iterables.concat(streets, routes), out);
    }

    /** A route is a MultiLineString of one part, so that a program that wants the streets can pass over it. */
    private static Feature route(Outcome outcome, int agent, String colour) {
        Instance instance = outcome.network().instance();
        Itinerary itinerary = Itinerary.of(outcome, agent);
        RouteReport.Totals totals = outcome.report().routes().orElseThrow().of(agent);
        List<Step> steps = itinerary.steps();
        List<String> keys = Members.list(steps.size(), at -> StepKey.of(instance.graph(), at, steps.get(at)));
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put(Cells.AGENT, instance.agents().get(agent).name());
        properties.put(Cells.PIECE, StepKey.PIECE);
        properties.put(ACTION, "route");
        properties.put(Cells.COLOUR, colour);
        properties.put("route_cost", totals.cost());
        properties.put("route_travel", totals.travel());
        properties.put(StepKey.COLUMN, String.join(", ", keys));
        return new Feature(properties, "MultiLineString", itinerary.line());
    }

    /** A GIS tells no two names apart by letter case, even if they stand in different features. */
    private static boolean hasStreetAttribute(EdgeDetails edges) {
        return IntStream.range(0, edges.graph().edgeCount())
                .anyMatch(edge -> edges.attributes(edge).keySet().stream().anyMatch("street"::equalsIgnoreCase));
    }

    private static Map<String, Object> properties(Stretch stretch, boolean addsStreet) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put(Cells.AGENT, Cells.owner(stretch));
        stretch.street().filter(street -> addsStreet).ifPresent(street -> properties.put("street", street));
        properties.put("value", stretch.value());
        properties.put("edge", stretch.edgeId());
        properties.put("from_position", stretch.segment().from().doubleValue());
        properties.put("to_position", stretch.segment().to().doubleValue());
        properties.put(Cells.PIECE, PieceKey.of(stretch));
        properties.put(Cells.PLANNED, Cells.owner(stretch));
        if (stretch.network().coordinates() == Coordinates.NONE) {
            // Without a geometry, nothing else would say which edge the id stood for.
            Graph graph = stretch.source().graph();
            properties.put(Cells.FROM_VERTEX, graph.vertexId(graph.from(stretch.edge())));
            properties.put(Cells.TO_VERTEX, graph.vertexId(graph.to(stretch.edge())));
        }
        if (stretch.network().instance().roads().isPresent()) {
            properties.put(ACTION, Cells.service(stretch));
        }
        return properties;
    }
}

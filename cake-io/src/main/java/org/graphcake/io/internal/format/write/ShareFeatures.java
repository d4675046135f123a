package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.graphcake.io.internal.format.write.PlanColumns.PlanColumn;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.verify.RouteReport;

/** Writes GeoJSON: a feature for each stretch, with its agent and its source's attributes, and then one for each route. */
public final class ShareFeatures {
    /** Ours, and the key of a GeoPackage, which the parts of one source feature could not share. */
    private static final Set<String> RESERVED = Set.of(
            Cells.AGENT,
            "value",
            "edge",
            "from_position",
            "to_position",
            Cells.PIECE,
            Cells.PLANNED,
            Cells.LOCKED,
            Cells.FROM_VERTEX,
            Cells.TO_VERTEX,
            "fid");

    private static final String ACTION = "action";

    private ShareFeatures() {}

    /** Says what a GIS will make of the coordinates, unless they are what it expects. */
    public static List<String> notes(Network network) {
        return switch (network.coordinates()) {
            case WGS84 -> List.of();
            case PLANAR ->
                List.of(
                        "the GeoJSON keeps the input's coordinates, whose system is not known; name it with ReadOptions.crs to"
                                + " get WGS 84");
            case NONE ->
                List.of("the input has no coordinates, so the GeoJSON's features have no geometry; give them with"
                        + " ReadOptions.nodes, or write .html or .svg for a drawing");
        };
    }

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (outcome.network().credit().isPresent()) {
                json.writeStringField("attribution", outcome.network().credit().get());
            }
            JsonOutput.startRows(json, "features");
            Stretches stretches = new Stretches(outcome);
            boolean addsStreet = !hasStreetAttribute(outcome.network().edges())
                    && !hasStreetAttribute(outcome.network().leftOut());
            List<PlanColumn> columns = new PlanColumns(outcome).all();
            Set<String> reserved = new HashSet<>(RESERVED);
            columns.forEach(column -> reserved.add(column.name().toLowerCase(Locale.ROOT)));
            boolean routed = outcome.network().instance().roads().isPresent();
            reserved.addAll(routed ? Set.of(ACTION, StepKey.COLUMN) : Set.of());
            long id = 0;
            for (int owner : stretches.owners()) {
                for (Stretch stretch : stretches.of(owner)) {
                    json.writeStartObject();
                    json.writeStringField("type", "Feature");
                    // Without this GDAL takes a source attribute "id" as the key, and the parts of a feature share it.
                    json.writeNumberField("id", ++id);
                    json.writeObjectFieldStart("properties");
                    writeProperties(stretch, addsStreet, json);
                    if (routed) {
                        json.writeStringField(ACTION, Cells.service(stretch));
                    }
                    writePlan(stretch, columns, json);
                    writeAttributes(stretch.source().attributes(stretch.edge()), reserved, json);
                    json.writeEndObject();
                    writeGeometry(stretch.line(), false, outcome.network(), json);
                    json.writeEndObject();
                }
            }
            List<String> colours = routed ? Palette.of(outcome) : List.of();
            for (int agent = 0; routed && agent < outcome.network().instance().agentCount(); agent++) {
                writeRoute(outcome, agent, colours.get(agent), ++id, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    /** A route is a MultiLineString of one part, so that a program that wants the streets can pass over it. */
    private static void writeRoute(Outcome outcome, int agent, String colour, long id, JsonGenerator json)
            throws IOException {
        Instance instance = outcome.network().instance();
        Itinerary itinerary = Itinerary.of(outcome, agent);
        RouteReport.Totals totals = outcome.report().routes().orElseThrow().of(agent);
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeNumberField("id", id);
        json.writeObjectFieldStart("properties");
        json.writeStringField(Cells.AGENT, instance.agents().get(agent).name());
        json.writeStringField(Cells.PIECE, StepKey.PIECE);
        json.writeStringField(ACTION, "route");
        json.writeStringField(Cells.COLOUR, colour);
        json.writeFieldName("route_cost");
        json.writeNumber(Rounding.of(totals.cost()));
        json.writeFieldName("route_travel");
        json.writeNumber(Rounding.of(totals.travel()));
        json.writeStringField(
                StepKey.COLUMN,
                IntStream.range(0, itinerary.steps().size())
                        .mapToObj(at -> StepKey.of(
                                instance.graph(), at, itinerary.steps().get(at)))
                        .collect(Collectors.joining(", ")));
        json.writeEndObject();
        writeGeometry(itinerary.line(), true, outcome.network(), json);
        json.writeEndObject();
    }

    /** A GIS tells no two names apart by letter case, even if they stand in different features. */
    private static boolean hasStreetAttribute(EdgeDetails edges) {
        return IntStream.range(0, edges.graph().edgeCount())
                .anyMatch(edge -> edges.attributes(edge).keySet().stream().anyMatch("street"::equalsIgnoreCase));
    }

    private static void writeProperties(Stretch stretch, boolean addsStreet, JsonGenerator json) throws IOException {
        json.writeStringField(Cells.AGENT, Cells.owner(stretch));
        if (addsStreet && stretch.street().isPresent()) {
            json.writeStringField("street", stretch.street().get());
        }
        json.writeFieldName("value");
        json.writeNumber(Rounding.of(stretch.value()));
        json.writeStringField("edge", stretch.edgeId());
        json.writeNumberField("from_position", stretch.segment().from().doubleValue());
        json.writeNumberField("to_position", stretch.segment().to().doubleValue());
        json.writeStringField(Cells.PIECE, PieceKey.of(stretch));
        json.writeStringField(Cells.PLANNED, Cells.owner(stretch));
        if (stretch.network().coordinates() == Coordinates.NONE) {
            // Without a geometry, nothing else would say which edge the id stood for.
            Graph graph = stretch.source().graph();
            json.writeStringField(Cells.FROM_VERTEX, graph.vertexId(graph.from(stretch.edge())));
            json.writeStringField(Cells.TO_VERTEX, graph.vertexId(graph.to(stretch.edge())));
        }
    }

    private static void writePlan(Stretch stretch, List<PlanColumn> columns, JsonGenerator json) throws IOException {
        for (PlanColumn column : columns) {
            Object cell = column.cell().apply(stretch);
            json.writeFieldName(column.name());
            if (cell instanceof Rational number) {
                json.writeNumber(Rounding.of(number));
            } else {
                json.writeObject(cell.equals("") ? null : cell);
            }
        }
    }

    private static void writeAttributes(Map<String, Object> attributes, Set<String> reserved, JsonGenerator json)
            throws IOException {
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            json.writeFieldName(freeName(attribute.getKey(), attributes, reserved));
            if (attribute.getValue() instanceof BigDecimal number) {
                json.writeNumber(number);
            } else if (attribute.getValue() instanceof Boolean truth) {
                json.writeBoolean(truth);
            } else {
                json.writeString(attribute.getValue().toString());
            }
        }
    }

    private static String freeName(String name, Map<String, Object> attributes, Set<String> reserved) {
        if (!reserved.contains(name.toLowerCase(Locale.ROOT))) {
            return name;
        }
        String free = "source_" + name;
        while (attributes.containsKey(free)) {
            free = "source_" + free;
        }
        return free;
    }

    private static void writeGeometry(double[] line, boolean multi, Network network, JsonGenerator json)
            throws IOException {
        if (line.length == 0) {
            json.writeNullField("geometry");
            return;
        }
        boolean geographic = network.coordinates() == Coordinates.WGS84;
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", multi ? "MultiLineString" : "LineString");
        json.writeArrayFieldStart("coordinates");
        if (multi) {
            json.writeStartArray();
        }
        for (int at = 0; at < line.length; at += 2) {
            json.writeStartArray();
            json.writeNumber(geographic ? Rounding.degrees(line[at]) : line[at]);
            json.writeNumber(geographic ? Rounding.degrees(line[at + 1]) : line[at + 1]);
            json.writeEndArray();
        }
        if (multi) {
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}

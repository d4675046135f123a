package org.graphcake.io.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.Leg;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Route.Step;
import org.graphcake.verify.RouteReport;

/** Writes the page's members {@code roads} and {@code routes}, which plan/routes.js unpacks. */
final class RouteTable {
    private RouteTable() {}

    /** Writes nothing unless the network is divided by routes. */
    static void write(Outcome outcome, JsonGenerator json) throws IOException {
        Instance instance = outcome.network().instance();
        Roads roads = instance.roads().orElse(null);
        if (roads == null) {
            return;
        }
        json.writeObjectFieldStart("roads");
        json.writeStringField(
                "unit",
                roads.timed() ? "s" : outcome.network().unit(roads.travel()).orElse(""));
        json.writeBooleanField("scattered", roads.scattered());
        Rational cap = instance.plan().cap().orElse(null);
        if (cap != null) {
            json.writeNumberField("cap", cap.doubleValue());
        }
        json.writeEndObject();
        RouteReport costs = outcome.report().routes().orElseThrow();
        json.writeArrayFieldStart("routes");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Interruption.check();
            writeRoute(Itinerary.of(outcome, agent), costs.of(agent), json);
        }
        json.writeEndArray();
    }

    private static void writeRoute(Itinerary itinerary, RouteReport.Totals totals, JsonGenerator json)
            throws IOException {
        if (itinerary.steps().isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("cost", totals.cost().doubleValue());
        json.writeNumberField("travel", totals.travel().doubleValue());
        LineTable.column(
                "steps", itinerary.steps().stream().mapToInt(RouteTable::packed).toArray(), json);
        json.writeArrayFieldStart("legs");
        for (Leg leg : itinerary.legs()) {
            json.writeStartArray();
            json.writeNumber(leg.steps().size());
            json.writeString(leg.direction());
            json.writeString(leg.end());
            json.writeNumber((float) leg.length());
            json.writeString(leg.unit());
            json.writeNumber((float) leg.total().doubleValue());
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static int packed(Step step) {
        return step.edge() << 2 | (step.forward() ? 2 : 0) | (step.serves() ? 1 : 0);
    }
}

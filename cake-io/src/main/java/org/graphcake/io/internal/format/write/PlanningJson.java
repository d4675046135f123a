package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.graphcake.io.Network;
import org.graphcake.io.PointSet;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Share;

/** Writes the shares and points that {@code cake-instance/2} adds to an instance. */
public final class PlanningJson {
    private PlanningJson() {}

    /** Returns whether the network has anything that {@code cake-instance/1} cannot hold. */
    public static boolean isNeeded(Network network) {
        Plan plan = network.instance().plan();
        return !plan.balances().isEmpty()
                || plan.tolerance().signum() > 0
                || plan.cap().isPresent()
                || plan.previous().isPresent()
                || plan.options().contains(PlanOption.LOCKS)
                || !network.points().isEmpty();
    }

    public static void write(Network network, JsonGenerator json) throws IOException {
        Instance instance = network.instance();
        Plan plan = instance.plan();
        if (plan.previous().isPresent()) {
            JsonOutput.startRows(json, "previous");
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                writePrevious(
                        instance.agents().get(agent).name(),
                        plan.previous().get().share(agent),
                        network,
                        json);
            }
            for (Map.Entry<String, Share> departed : plan.departed().entrySet()) {
                writePrevious(departed.getKey(), departed.getValue(), network, json);
            }
            json.writeEndArray();
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            writeLocks(instance, json);
        }
        if (!network.points().isEmpty()) {
            json.writeObjectFieldStart("points");
            for (PointSet points : network.points()) {
                writePoints(points, instance.graph(), json);
            }
            json.writeEndObject();
        }
    }

    private static void writePrevious(String agent, Share share, Network network, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("agent", agent);
        if (network.colour(agent).isPresent()) {
            json.writeStringField("colour", network.colour(agent).get());
        }
        AllocationJson.writeShare(share, network.instance().graph(), json);
        json.writeEndObject();
    }

    private static void writeLocks(Instance instance, JsonGenerator json) throws IOException {
        JsonOutput.startRows(json, "locks");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (!instance.plan().locked(agent).isEmpty()) {
                json.writeStartObject();
                json.writeStringField("agent", instance.agents().get(agent).name());
                json.writeBooleanField("fixed", instance.plan().isFixed(agent));
                AllocationJson.writeShare(instance.plan().locked(agent), instance.graph(), json);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private static void writePoints(PointSet points, Graph graph, JsonGenerator json) throws IOException {
        JsonOutput.startRows(json, points.name());
        for (int point = 0; point < points.size(); point++) {
            json.writeStartArray();
            json.writeNumber(points.x(point));
            json.writeNumber(points.y(point));
            json.writeString(graph.edgeId(points.edge(point)));
            json.writeNumber(points.position(point));
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}

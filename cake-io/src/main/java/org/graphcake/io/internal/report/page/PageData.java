package org.graphcake.io.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutputOptions;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.write.ValueRows;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.map.Plane;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Segment;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.locationtech.jts.geom.Envelope;

/** Writes the JSON that the page's scripts draw from. */
final class PageData {
    /** More points than this have their labels in the page only where the sheets list them. */
    private static final int MOST_LABELLED_POINTS = 20_000;

    private final Outcome outcome;
    private final Instance instance;
    private final Report report;
    private final Drawing drawing;
    private final ValueRows rows;
    private final LineTable lines;
    private final MeasureTable measures;
    private final JsonGenerator json;

    private PageData(Outcome outcome, Drawing drawing, JsonGenerator json) {
        this.outcome = outcome;
        this.drawing = drawing;
        this.json = json;
        instance = outcome.network().instance();
        report = outcome.report();
        rows = new ValueRows(instance);
        lines = new LineTable(outcome.network(), drawing);
        measures = new MeasureTable(outcome.network(), lines);
    }

    static void write(Outcome outcome, Drawing drawing, Writer out) throws IOException {
        try (JsonGenerator json = PageTemplate.openData(out)) {
            PageData data = new PageData(outcome, drawing, json);
            json.writeStartObject();
            data.general();
            data.rules();
            data.agents();
            data.matrix();
            data.symbols();
            data.pointSets();
            data.lines.write(json);
            data.measures.write(json);
            RouteTable.write(outcome, json);
            json.writeEndObject();
        }
    }

    private void general() throws IOException {
        Plane plane = drawing.plane();
        Envelope view = plane.view();
        json.writeBooleanField("geographic", plane.isGeographic());
        json.writeBooleanField("miles", outcome.usesMiles());
        json.writeStringField("credit", outcome.network().credit().orElse(""));
        json.writeBooleanField("hasArea", outcome.options().has(InputOptions.WITHIN));
        json.writeNumberField("spacing", Math.round(drawing.spacing()));
        json.writeFieldName("view");
        points(view.getMinX(), view.getMinY(), view.getMaxX(), view.getMaxY());
        if (plane.isGeographic()) {
            PageTemplate.writeTiles(outcome, json);
        } else if (!plane.isLaidOut()) {
            json.writeObjectFieldStart("plane");
            json.writeNumberField("x", plane.corner()[0]);
            json.writeNumberField("y", plane.corner()[1]);
            json.writeNumberField("scale", plane.scale());
            json.writeEndObject();
        }
    }

    /** Writes what the page must know to judge an edited plan as the verifier would, and to save it. */
    private void rules() throws IOException {
        Plan plan = instance.plan();
        json.writeBooleanField("isValid", report.isValid());
        json.writeBooleanField("alike", instance.hasIdenticalValuations());
        json.writeBooleanField("chores", plan.chores());
        json.writeBooleanField("weighted", plan.options().contains(PlanOption.WEIGHTS));
        json.writeBooleanField("wholeEdges", plan.wholeEdges());
        json.writeBooleanField("hasPrevious", plan.previous().isPresent());
        json.writeNumberField("tolerance", plan.tolerance().doubleValue());
        json.writeStringField("nobody", Cells.owner(new Stretch(outcome.network(), Stretch.UNOWNED, Segment.whole(0))));
        json.writeStringField(
                "arguments", outcome.command().stream().map(Message::shellWord).collect(Collectors.joining(" ")));
        json.writeArrayFieldStart("ratios");
        ratio(report.ratio());
        for (Balance balance : report.balances()) {
            ratio(balance.ratio());
        }
        json.writeEndArray();
        if (!drawing.stretches().of(Stretch.CONTESTED).isEmpty()) {
            json.writeStringField(
                    "whyNotEditable", "Some streets are held twice. Give each one agent in the file first.");
        } else if (!measures.isComplete()) {
            json.writeStringField("whyNotEditable", "There are too many different valuations to keep in this page.");
        }
    }

    private void ratio(Figure ratio) throws IOException {
        json.writeNumber(ratio.exact().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY));
    }

    private void agents() throws IOException {
        Plan plan = instance.plan();
        RationalSum weights = new RationalSum();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            weights.add(plan.weight(agent));
        }
        Rational allWeights = weights.total();
        json.writeArrayFieldStart("agents");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            startHolder(instance.agents().get(agent).name(), agent);
            json.writeNumberField("measure", measures.indexOf(agent));
            json.writeStringField("weight", Figure.of(plan.weight(agent)).rounded());
            json.writeNumberField("due", plan.weight(agent).divide(allWeights).doubleValue());
            json.writeNumberField("row", rows.rowOf(agent));
            json.writeNumberField("pieces", report.pieces(agent));
            json.writeBooleanField("isFixed", plan.isFixed(agent));
            if (plan.depot(agent).isPresent()) {
                json.writeNumberField("depot", plan.depot(agent).getAsInt());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("departed");
        int holder = instance.agentCount();
        for (String name : plan.departed().keySet()) {
            startHolder(name, holder++);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void startHolder(String name, int holder) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("title", Markup.title(name));
        json.writeStringField("colour", drawing.colour(holder));
    }

    /** Beside the rounded values go the ranks of the exact ones, per unit of weight, from which the page tells envy. */
    private void matrix() throws IOException {
        json.writeArrayFieldStart("matrix");
        for (int viewer : rows.viewers()) {
            List<Rational> perWeight = new ArrayList<>();
            json.writeStartObject();
            json.writeArrayFieldStart("values");
            for (int holder = 0; holder < instance.agentCount(); holder++) {
                Rational value = report.value(viewer, holder);
                json.writeNumber((float) value.doubleValue());
                perWeight.add(value.divide(instance.plan().weight(holder)));
            }
            json.writeEndArray();
            Map<Rational, Integer> ranks = new HashMap<>();
            new TreeSet<>(perWeight).forEach(value -> ranks.put(value, ranks.size()));
            json.writeArrayFieldStart("ranks");
            for (Rational value : perWeight) {
                json.writeNumber(ranks.getOrDefault(value, 0));
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void symbols() throws IOException {
        json.writeArrayFieldStart("depots");
        for (Map.Entry<Integer, List<Integer>> depot : drawing.depots().entrySet()) {
            int[] agents = depot.getValue().stream().mapToInt(Integer::intValue).toArray();
            startVertex(depot.getKey());
            json.writeFieldName("agents");
            json.writeArray(agents, 0, agents.length);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("vertices");
        for (int vertex = 0; vertex < drawing.namedVertices(); vertex++) {
            startVertex(vertex);
            json.writeNumberField("side", (float) drawing.freeSide(vertex));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("faults");
        for (double[] fault : drawing.faults()) {
            points(fault);
        }
        json.writeEndArray();
    }

    private void startVertex(int vertex) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", instance.graph().vertexId(vertex));
        json.writeFieldName("at");
        points(drawing.plane().vertex(vertex));
    }

    private void pointSets() throws IOException {
        json.writeArrayFieldStart("pointSets");
        for (PointSet set : outcome.network().points()) {
            json.writeStartObject();
            json.writeStringField("name", set.name());
            json.writeFieldName("xy");
            points(drawing.plane().places(set));
            LineTable.column("line", lines.linesOf(set), json);
            json.writeFieldName("leftOut");
            points(drawing.plane().project(set.leftOut()));
            boolean isListed = outcome.options().byKey(OutputOptions.ITEMS).containsKey(set.name());
            if (isListed) {
                items(set);
            }
            if (isListed || set.size() <= MOST_LABELLED_POINTS) {
                int count = set.size() + set.leftOut().length / 2;
                json.writeArrayFieldStart("labels");
                for (int point = 0; point < count; point++) {
                    json.writeString(set.label(point));
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the points in the order of work, each with its side and the number of its leg or run. */
    private void items(PointSet set) throws IOException {
        WorkOrder order = new WorkOrder(outcome);
        json.writeArrayFieldStart("items");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<WorkOrder.Task> tasks = order.tasks(agent);
            for (int task = 0; task < tasks.size(); task++) {
                for (WorkOrder.Item item : tasks.get(task).items()) {
                    if (item.points().name().equals(set.name())) {
                        json.writeStartArray();
                        json.writeNumber(item.point());
                        json.writeString(item.side());
                        json.writeNumber(task + 1);
                        json.writeEndArray();
                    }
                }
            }
        }
        json.writeEndArray();
    }

    private void points(double... coordinates) throws IOException {
        json.writeStartArray();
        for (double coordinate : coordinates) {
            json.writeNumber(Math.round(coordinate));
        }
        json.writeEndArray();
    }
}

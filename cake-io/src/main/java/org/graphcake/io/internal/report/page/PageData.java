package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.format.write.Members.upTo;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutputOptions;
import org.graphcake.io.Phrases;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.Leg;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.io.internal.format.write.ValueRows;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.map.Plane;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Message;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.locationtech.jts.geom.Envelope;

/** Writes the JSON that the page's scripts draw from. */
record PageData(Outcome outcome, Drawing drawing, Members out) {
    /** More points than this have their labels in the page only where the sheets list them. */
    private static final int MOST_LABELLED_POINTS = 20_000;

    void write() throws IOException {
        LineTable lines = new LineTable(outcome.network(), drawing, out);
        MeasureTable measures = new MeasureTable(outcome.network(), lines.stretches);
        general();
        rules(measures);
        agents(measures);
        symbols();
        out.objects("pointSets", outcome.network().points(), set -> points(set, lines));
        lines.write();
        measures.write(out);
        out.object("roads", instance().roads(), this::roads);
        if (instance().roads().isPresent()) {
            routes();
        }
    }

    private Instance instance() {
        return outcome.network().instance();
    }

    private void general() throws IOException {
        Plane plane = drawing.plane();
        Envelope view = plane.view();
        out.put("miles", outcome.usesMiles());
        out.put("credit", outcome.network().credit().orElse(""));
        out.put("hasArea", outcome.options().has(InputOptions.WITHIN));
        out.put("spacing", Math.round(drawing.spacing()));
        out.put("view", rounded(view.getMinX(), view.getMinY(), view.getMaxX(), view.getMaxY()));
        if (!plane.isGeographic() && !plane.isLaidOut()) {
            out.put("corner", plane.corner());
            out.put("scale", plane.scale());
        }
    }

    /** Writes what the page must know to judge an edited plan as the verifier would, and to save it. */
    private void rules(MeasureTable measures) throws IOException {
        Plan plan = instance().plan();
        Report report = outcome.report();
        out.put("isValid", report.isValid());
        out.put("alike", instance().hasIdenticalValuations());
        out.put("chores", plan.chores());
        out.put("weighted", plan.options().contains(PlanOption.WEIGHTS));
        out.put("wholeEdges", plan.wholeEdges());
        out.put("hasPrevious", plan.previous().isPresent());
        out.put("tolerance", plan.tolerance().doubleValue());
        out.put("nobody", Cells.owner(new Stretch(outcome.network(), Stretch.UNOWNED, Segment.whole(0))));
        out.put("arguments", String.join(" ", Lists.transform(outcome.command(), Message::shellWord)));
        List<Figure> balanced = Lists.transform(report.balances(), Balance::ratio);
        out.put(
                "ratios",
                Iterables.transform(Iterables.concat(List.of(report.ratio()), balanced), Figure::doubleValue));
        if (!drawing.stretches().of(Stretch.CONTESTED).isEmpty()) {
            out.put("whyNotEditable", "Some streets are held twice. Give each one agent in the file first.");
        } else if (!measures.isComplete) {
            out.put("whyNotEditable", "There are too many different valuations to keep in this page.");
        }
    }

    private void agents(MeasureTable measures) throws IOException {
        Plan plan = instance().plan();
        List<Integer> agents = upTo(instance().agentCount());
        Rational allWeights = agents.stream().map(plan::weight).reduce(Rational.ZERO, Rational::add);
        ValueRows rows = new ValueRows(instance());
        out.objects("agents", agents, agent -> {
            holder(instance().agents().get(agent).name(), agent);
            out.put("measure", measures.indexOf(agent));
            out.put("weight", Phrases.rounded(plan.weight(agent)));
            out.put("due", plan.weight(agent).divide(allWeights).doubleValue());
            out.put("row", rows.rowOf(agent));
            out.put("pieces", outcome.report().pieces(agent));
            out.put("isFixed", plan.isFixed(agent));
            out.put("depot", plan.depot(agent).stream().boxed().findAny());
        });
        List<String> departed = List.copyOf(plan.departed().keySet());
        out.objects("departed", upTo(departed.size()), at -> holder(departed.get(at), agents.size() + at));
        // Beside the rounded values go the ranks of the exact ones, per unit of weight, from which the page tells envy.
        out.objects("matrix", rows.viewers(), viewer -> {
            List<Rational> values =
                    Lists.transform(agents, holder -> outcome.report().value(viewer, holder));
            List<Rational> perWeight = agents.stream()
                    .map(holder -> values.get(holder).divide(plan.weight(holder)))
                    .toList();
            out.put("values", Lists.transform(values, value -> (float) value.doubleValue()));
            List<Rational> ascending = ImmutableSortedSet.copyOf(perWeight).asList();
            out.put("ranks", Lists.transform(perWeight, ascending::indexOf));
        });
    }

    private void holder(String name, int holder) throws IOException {
        out.put("name", name);
        out.put("title", Markup.title(name));
        out.put("colour", drawing.colour(holder));
    }

    private void symbols() throws IOException {
        out.objects("depots", drawing.depots().entrySet(), depot -> {
            vertex(depot.getKey());
            out.put("agents", depot.getValue());
        });
        out.objects("vertices", upTo(drawing.namedVertices()), vertex -> {
            vertex(vertex);
            out.put("side", (float) drawing.plane().freeSide(vertex));
        });
        out.put("faults", Lists.transform(drawing.faults(), PageData::rounded));
    }

    private void vertex(int vertex) throws IOException {
        out.put("id", instance().graph().vertexId(vertex));
        out.put("at", rounded(drawing.plane().vertex(vertex)));
    }

    private void points(PointSet set, LineTable lines) throws IOException {
        out.put("name", set.name());
        out.put("xy", rounded(drawing.plane().places(set)));
        out.put("line", lines.linesOf(set));
        out.put("leftOut", rounded(drawing.plane().project(set.leftOut())));
        boolean isListed = outcome.options().byKey(OutputOptions.ITEMS).containsKey(set.name());
        if (isListed) {
            out.put("items", items(set));
        }
        if (isListed || set.size() <= MOST_LABELLED_POINTS) {
            out.put("labels", Members.list(set.size() + set.leftOut().length / 2, set::label));
        }
    }

    /** Returns the points in the order of work, each with its side and the number of its leg or run. */
    private List<List<?>> items(PointSet set) {
        WorkOrder order = new WorkOrder(outcome);
        List<List<?>> items = new ArrayList<>();
        for (int agent = 0; agent < instance().agentCount(); agent++) {
            List<WorkOrder.Task> tasks = order.tasks(agent);
            for (int task = 0; task < tasks.size(); task++) {
                for (WorkOrder.Item item : tasks.get(task).items()) {
                    if (item.points().name().equals(set.name())) {
                        items.add(List.of(item.point(), item.side(), task + 1));
                    }
                }
            }
        }
        return items;
    }

    private void roads(Roads roads) throws IOException {
        out.put(
                "unit",
                roads.timed() ? "s" : outcome.network().unit(roads.travel()).orElse(""));
        out.put("scattered", roads.scattered());
        out.put("cap", instance().plan().cap().map(Rational::doubleValue));
    }

    /** Writes what plan/routes.js unpacks. */
    private void routes() throws IOException {
        RouteReport routes = outcome.report().routes().orElseThrow();
        out.objects("routes", upTo(instance().agentCount()), agent -> {
            Interruption.check();
            Itinerary itinerary = Itinerary.of(outcome, agent);
            out.put("cost", routes.of(agent).cost().doubleValue());
            out.put("travel", routes.of(agent).travel().doubleValue());
            out.put("steps", Lists.transform(itinerary.steps(), PageData::packed));
            out.put("legs", Lists.transform(itinerary.legs(), PageData::packed));
        });
    }

    private static int packed(Step step) {
        return step.edge() << 2 | (step.forward() ? 2 : 0) | (step.serves() ? 1 : 0);
    }

    private static List<?> packed(Leg leg) {
        float total = (float) leg.total().doubleValue();
        return List.of(leg.steps().size(), leg.direction(), leg.end(), (float) leg.length(), leg.unit(), total);
    }

    private static List<Long> rounded(double... coordinates) {
        return Lists.transform(Doubles.asList(coordinates), Math::round);
    }
}

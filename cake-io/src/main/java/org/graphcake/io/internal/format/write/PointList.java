package org.graphcake.io.internal.format.write;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphcake.io.MeetingPoint;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Pass;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.io.internal.format.write.FeatureWriter.Feature;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** A table of points, to be written as CSV or GeoJSON: those where shares meet, or the doors or hydrants to be visited. */
public final class PointList {
    private static final List<String> ITEM_COLUMNS = List.of(Cells.AGENT, "street", "order", "side");

    /** The cells may end before the header does. The place is x and y, or empty if it is not known. */
    private record Row(List<?> cells, double[] place) {}

    private final Network network;
    private final List<String> header;
    private final List<Row> rows = new ArrayList<>();

    private PointList(Network network, List<String> header) {
        this.network = network;
        this.header = header;
    }

    /** Lists the points where shares meet, numbered as on the printed sheets. */
    public static PointList ofMeetings(Outcome outcome) {
        PointList list =
                new PointList(outcome.network(), List.of("point", "agents", "streets", "vertex", "cut", "edges"));
        MeetingPoint.of(outcome.network().instance(), outcome.allocation()).forEach(list::addMeeting);
        return list;
    }

    private void addMeeting(MeetingPoint meeting) {
        Graph graph = network.instance().graph();
        Point point = meeting.point();
        int vertex = graph.vertexAt(point).orElse(-1);
        Set<String> streets = new TreeSet<>();
        StringJoiner edges = new StringJoiner(", ");
        double[] place = {};
        for (MeetingPoint.Arm arm : meeting.arms()) {
            network.edges().name(arm.edge()).ifPresent(streets::add);
            edges.add(graph.edgeId(arm.edge()) + " (" + name(arm.agent()) + ")");
            Segment onward = new Segment(arm.edge(), vertex < 0 ? point.position() : Rational.ZERO, Rational.ONE);
            Pass away =
                    new Pass(new Stretch(network, arm.agent(), onward), vertex < 0 || graph.from(arm.edge()) == vertex);
            place = place.length == 0 ? away.firstPoint() : place;
        }
        List<?> cells = List.of(
                rows.size() + 1,
                String.join(" & ", Lists.transform(meeting.agents(), this::name)),
                String.join(" / ", streets),
                vertex < 0 ? "" : graph.vertexId(vertex),
                vertex < 0 ? WorkList.cutAt(point.position()) + " of edge " + graph.edgeId(point.edge()) : "",
                edges.toString());
        rows.add(new Row(cells, place));
    }

    private String name(int agent) {
        return network.instance().agents().get(agent).name();
    }

    /** Lists the vertices, where those are the items, each with its owner and its value to her. */
    public static PointList ofVertices(Outcome outcome) {
        Network network = outcome.network();
        PointList list = new PointList(network, List.of("vertex", Cells.AGENT, "value"));
        int[] owners = vertexOwners(outcome);
        for (int vertex = 0; vertex < owners.length; vertex++) {
            int owner = owners[vertex];
            String id = network.instance().graph().vertexId(vertex);
            List<?> cells = owner < 0
                    ? List.of(id)
                    : List.of(
                            id,
                            list.name(owner),
                            network.instance().valuation(owner).value(vertex));
            list.rows.add(new Row(cells, Pass.leaving(network, vertex).get(0).firstPoint()));
        }
        return list;
    }

    /** Returns an agent who holds each vertex, or -1. */
    public static int[] vertexOwners(Outcome outcome) {
        Instance instance = outcome.network().instance();
        int[] owners = new int[instance.graph().vertexCount()];
        Arrays.fill(owners, -1);
        for (Allocation.Entry entry : outcome.allocation().entries()) {
            Arrays.stream(entry.share().vertices())
                    .filter(vertex -> vertex < owners.length && entry.agent() < instance.agentCount())
                    .forEach(vertex -> owners[vertex] = entry.agent());
        }
        return owners;
    }

    /** Lists points with their own columns: each agent's in her order of work, and then those that are nobody's. */
    public static PointList ofItems(Outcome outcome, PointSet points) {
        Network network = outcome.network();
        List<String> own =
                Lists.transform(points.columns(), name -> FeatureWriter.freeName(name, points.columns(), ITEM_COLUMNS));
        PointList list = new PointList(network, ImmutableList.copyOf(Iterables.concat(own, ITEM_COLUMNS)));
        WorkOrder order = new WorkOrder(outcome);
        BitSet listed = new BitSet();
        for (int agent = 0; agent < network.instance().agentCount(); agent++) {
            int place = 0;
            for (Item item : WorkOrder.items(order.tasks(agent))) {
                if (item.points().name().equals(points.name())) {
                    listed.set(item.point());
                    list.addItem(points, item.point(), list.name(agent), item.street(), ++place, item.side());
                }
            }
        }
        String nobody = Cells.owner(new Stretch(network, Stretch.UNOWNED, Segment.whole(0)));
        int count = points.size() + points.leftOut().length / 2;
        for (int point = listed.nextClearBit(0); point < count; point = listed.nextClearBit(point + 1)) {
            Optional<String> street =
                    point < points.size() ? network.edges().name(points.edge(point)) : Optional.empty();
            list.addItem(points, point, nobody, street.orElse(""));
        }
        return list;
    }

    private void addItem(PointSet points, int point, Object... ours) {
        Map<String, Object> own = points.attributes(point);
        Stream<Object> cells = points.columns().stream().map(column -> own.getOrDefault(column, ""));
        rows.add(new Row(
                Stream.concat(cells, Stream.of(ours)).toList(), new double[] {points.x(point), points.y(point)}));
    }

    /** The coordinates come last, unless the points' own columns have those names. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvTable<Row> table = new CsvTable<>();
        for (int at : Members.upTo(header.size())) {
            Function<Row, Object> cell = row -> at < row.cells.size() ? row.cells.get(at) : "";
            if (header.get(at).equals(Cells.AGENT)) {
                table.addAgents(Cells.AGENT, cell);
            } else {
                table.add(header.get(at), cell);
            }
        }
        List<String> axes = WorkList.axes(network);
        table.addPoint("", Columns.firstIn(header, axes) < 0 ? axes : List.of(), Row::place);
        table.write(rows, out);
    }

    public void writeGeoJson(OutputStream out) throws IOException {
        FeatureWriter.write(network, Lists.transform(rows, this::feature), out);
    }

    private Feature feature(Row row) {
        Map<String, Object> properties = new LinkedHashMap<>();
        row.cells.forEach(cell -> properties.put(header.get(properties.size()), cell));
        return new Feature(properties, "Point", row.place);
    }
}

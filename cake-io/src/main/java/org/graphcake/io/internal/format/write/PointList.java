package org.graphcake.io.internal.format.write;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphcake.io.MeetingPoint;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** A table of points, to be written as CSV or GeoJSON: those where shares meet, or the doors or hydrants to be visited. */
public final class PointList {
    private static final List<String> MEETING_COLUMNS = List.of("point", "agents", "streets", "vertex", "cut", "edges");
    private static final List<String> ITEM_COLUMNS = List.of(Cells.AGENT, "street", "order", "side");

    /** The cells may end before the header does. The place is x and y, or empty if it is not known. */
    private record Row(List<?> cells, double[] place) {}

    private final Network network;
    private final List<String> header = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private PointList(Network network) {
        this.network = network;
    }

    /** Lists the points where shares meet, numbered as on the printed sheets. */
    public static PointList ofMeetings(Outcome outcome) {
        PointList list = new PointList(outcome.network());
        list.header.addAll(MEETING_COLUMNS);
        MeetingPoint.of(outcome.network().instance(), outcome.allocation()).forEach(list::addMeeting);
        return list;
    }

    private void addMeeting(MeetingPoint meeting) {
        Graph graph = network.instance().graph();
        Point point = meeting.point();
        int vertex = graph.vertexAt(point).orElse(-1);
        List<?> cells = List.of(
                rows.size() + 1,
                meeting.agents().stream().map(this::name).collect(Collectors.joining(" & ")),
                meeting.arms().stream()
                        .flatMap(arm -> network.edges().name(arm.edge()).stream())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" / ")),
                vertex < 0 ? "" : graph.vertexId(vertex),
                vertex < 0 ? WorkList.cutAt(point.position()) + " of edge " + graph.edgeId(point.edge()) : "",
                meeting.arms().stream()
                        .map(arm -> graph.edgeId(arm.edge()) + " (" + name(arm.agent()) + ")")
                        .collect(Collectors.joining(", ")));
        double[] place = {};
        for (MeetingPoint.Arm arm : meeting.arms()) {
            Segment onward = new Segment(arm.edge(), vertex < 0 ? point.position() : Rational.ZERO, Rational.ONE);
            double[] line = new Stretch(network, arm.agent(), onward).line();
            if (place.length == 0 && line.length > 0) {
                place = Arrays.copyOf(vertex < 0 || graph.from(arm.edge()) == vertex ? line : Lines.reversed(line), 2);
            }
        }
        rows.add(new Row(cells, place));
    }

    private String name(int agent) {
        return network.instance().agents().get(agent).name();
    }

    /** Lists the vertices, where those are the items, each with its owner and its value to her. */
    public static PointList ofVertices(Outcome outcome) {
        Network network = outcome.network();
        Graph graph = network.instance().graph();
        PointList list = new PointList(network);
        list.header.addAll(List.of("vertex", Cells.AGENT, "value"));
        int[] owners = vertexOwners(outcome);
        for (int vertex = 0; vertex < owners.length; vertex++) {
            int owner = owners[vertex];
            int edge = graph.incidentEdge(vertex, 0);
            double[] line = network.edges().line(edge);
            List<?> cells = owner < 0
                    ? List.of(graph.vertexId(vertex))
                    : List.of(
                            graph.vertexId(vertex),
                            list.name(owner),
                            new BigDecimal(Rounding.of(
                                    network.instance().valuation(owner).value(vertex))));
            list.rows.add(new Row(
                    cells,
                    Arrays.copyOf(graph.from(edge) == vertex ? line : Lines.reversed(line), Math.min(2, line.length))));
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
        PointList list = new PointList(network);
        points.columns()
                .forEach(column -> list.header.add(FeatureWriter.freeName(column, points.columns(), ITEM_COLUMNS)));
        list.header.addAll(ITEM_COLUMNS);
        WorkOrder order = new WorkOrder(outcome);
        BitSet listed = new BitSet();
        for (int agent = 0; agent < network.instance().agentCount(); agent++) {
            int place = 0;
            for (Item item : order.items(agent, points)) {
                listed.set(item.point());
                list.addItem(points, item.point(), list.name(agent), item.street(), ++place, item.side());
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
        List<String> axes = Columns.firstIn(header, WorkList.axes(network)) < 0 ? WorkList.axes(network) : List.of();
        List<String> names = Stream.concat(header.stream(), axes.stream()).toList();
        WorkList.writeTable(names, Lists.transform(rows, row -> texts(row, names.size())), out);
    }

    private List<String> texts(Row row, int count) {
        List<String> texts = new ArrayList<>(Collections.nCopies(count, ""));
        for (int at = 0; at < row.cells.size(); at++) {
            String text = row.cells.get(at).toString();
            boolean isAgent = header.get(at).equals(Cells.AGENT);
            texts.set(at, isAgent ? Cells.agent(text) : Cells.text(text));
        }
        for (int at = header.size(); at < count && row.place.length > 0; at++) {
            texts.set(at, Rounding.of(row.place[at - header.size()]));
        }
        return texts;
    }

    public void writeGeoJson(OutputStream out) throws IOException {
        try (FeatureWriter features = new FeatureWriter(network, out)) {
            for (Row row : rows) {
                Map<String, Object> properties = new LinkedHashMap<>();
                row.cells.forEach(cell -> properties.put(header.get(properties.size()), cell));
                features.write(properties, "Point", row.place);
            }
        }
    }
}

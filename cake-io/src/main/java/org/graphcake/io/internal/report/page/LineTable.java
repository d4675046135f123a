package org.graphcake.io.internal.report.page;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.io.Network;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Plan;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/**
 * The lines that the page draws and edits, written as columns. A line is a stretch, split further wherever a lock or a
 * share of the previous plan ends inside it. Its ends are nodes: the instance's vertices, those of the islands, and then
 * the cuts.
 */
final class LineTable {
    static final Comparator<Point> ALONG = Comparator.comparingInt(Point::edge).thenComparing(Point::position);

    /** Made as they are asked for, since there may be millions. */
    final List<Stretch> stretches;

    private final Members out;
    private final Network network;
    private final Graph graph;
    private final Drawing drawing;
    private final Holders previous;
    private final Holders locks;
    private final Map<Integer, Segment> parts = new LinkedHashMap<>();
    private final List<Point> cuts;
    private final int firstCut;

    LineTable(Network network, Drawing drawing, Members out) {
        this.out = out;
        this.network = network;
        this.drawing = drawing;
        Plan plan = network.instance().plan();
        graph = network.instance().graph();
        List<Share> before = new ArrayList<>();
        List<Share> locked = new ArrayList<>();
        for (int agent = 0; agent < network.instance().agentCount(); agent++) {
            before.add(plan.previous().isPresent() ? plan.previous().get().share(agent) : Share.EMPTY);
            locked.add(plan.isFixed(agent) ? Share.EMPTY : plan.locked(agent));
        }
        before.addAll(plan.departed().values());
        previous = new Holders(graph.edgeCount(), before);
        locks = new Holders(graph.edgeCount(), locked);
        stretches = listLines();
        cuts = parts.values().stream()
                .flatMap(part -> Stream.of(new Point(part.edge(), part.from()), new Point(part.edge(), part.to())))
                .filter(end -> graph.vertexAt(end).isEmpty())
                .collect(ImmutableSortedSet.toImmutableSortedSet(ALONG))
                .asList();
        firstCut = graph.vertexCount() + network.leftOut().graph().vertexCount();
    }

    private List<Stretch> listLines() {
        ImmutableIntArray.Builder ownerList = ImmutableIntArray.builder(graph.edgeCount());
        ImmutableIntArray.Builder edgeList = ImmutableIntArray.builder(graph.edgeCount());
        int count = 0;
        for (int owner : drawing.layers()) {
            for (Stretch stretch : drawing.stretches().of(owner)) {
                for (Segment part : split(stretch)) {
                    ownerList.add(owner);
                    edgeList.add(part.edge());
                    if (!part.isWhole()) {
                        parts.put(count, part);
                    }
                    count++;
                }
            }
        }
        ImmutableIntArray owners = ownerList.build();
        ImmutableIntArray edges = edgeList.build();
        return Members.list(count, line -> {
            Segment part = parts.getOrDefault(line, Segment.whole(edges.get(line)));
            return new Stretch(network, owners.get(line), part);
        });
    }

    private List<Segment> split(Stretch stretch) {
        Segment segment = stretch.segment();
        if (stretch.owner() == Stretch.LEFT_OUT || !(previous.hasCuts() || locks.hasCuts())) {
            return List.of(segment);
        }
        Point from = new Point(segment.edge(), segment.from());
        Point to = new Point(segment.edge(), segment.to());
        Set<Point> ends = new TreeSet<>(ALONG);
        ends.addAll(previous.changesBetween(from, to));
        ends.addAll(locks.changesBetween(from, to));
        ends.add(to);
        List<Segment> split = new ArrayList<>();
        for (Point end : ends) {
            split.add(new Segment(segment.edge(), from.position(), end.position()));
            from = end;
        }
        return split;
    }

    /** The other lines are on islands, or lie over these. */
    private static boolean isInPlan(Stretch line) {
        return line.owner() != Stretch.LEFT_OUT && line.owner() != Stretch.CONTESTED;
    }

    private List<Integer> linesWhere(Predicate<Stretch> test) {
        IntStream all = IntStream.range(0, stretches.size());
        return Ints.asList(all.filter(line -> test.test(stretches.get(line))).toArray());
    }

    /** Returns the line that each point counts for. At a cut, that is the one which starts there. */
    List<Integer> linesOf(PointSet points) {
        int[] ofEdge = new int[graph.edgeCount()];
        Map<Integer, NavigableMap<Double, Integer>> byStart = new HashMap<>();
        for (int line : linesWhere(LineTable::isInPlan)) {
            Segment part = stretches.get(line).segment();
            ofEdge[part.edge()] = line;
            if (!part.isWhole()) {
                byStart.computeIfAbsent(part.edge(), edge -> new TreeMap<>())
                        .put(part.from().doubleValue(), line);
            }
        }
        return Members.list(points.size(), point -> {
            NavigableMap<Double, Integer> along = byStart.get(points.edge(point));
            Map.Entry<Double, Integer> part = along == null ? null : along.floorEntry(points.position(point));
            return part == null ? ofEdge[points.edge(point)] : part.getValue();
        });
    }

    /** Writes the members {@code lines}, {@code background}, {@code streets}, {@code linkStreet} and {@code nodes}. */
    void write() throws IOException {
        Map<String, Integer> streets = new LinkedHashMap<>();
        out.put(
                "lines",
                Members.object(any -> writeLines(name -> streets.computeIfAbsent(name, absent -> streets.size()))));
        out.put("background", shapes(drawing.plane().surroundings(network.edges())));
        out.put("streets", streets.keySet());
        out.put("linkStreet", streets.getOrDefault(Stretch.LINK, -2));
        streets.remove(Stretch.LINK);
        out.put("nodes", Members.object(any -> writeNodes(!streets.isEmpty())));
    }

    private void writeLines(Function<String, Integer> streetNumber) throws IOException {
        column("owner", Stretch::owner);
        column("street", line -> line.street().map(streetNumber).orElse(-1));
        column("id", Stretch::edgeId);
        out.put(
                "ends",
                Iterables.concat(Lists.transform(
                        stretches,
                        line -> List.of(
                                node(line, line.segment().from()),
                                node(line, line.segment().to())))));
        out.put("parts", Maps.transformValues(parts, part -> List.of(part.from(), part.to())));
        writeStates();
        out.put("shapes", shapes(Lists.transform(stretches, drawing.plane()::line)));
    }

    private void column(String name, Function<Stretch, Object> cell) throws IOException {
        out.put(name, Lists.transform(stretches, cell::apply));
    }

    private int node(Stretch line, Rational position) {
        Point point = new Point(line.edge(), position);
        OptionalInt vertex = line.source().graph().vertexAt(point);
        int first = line.owner() == Stretch.LEFT_OUT ? graph.vertexCount() : 0;
        return vertex.isPresent() ? first + vertex.getAsInt() : firstCut + cuts.indexOf(point);
    }

    /** Writes who held each line before, and which lines are locked, force the lower bound, or cannot be served. */
    private void writeStates() throws IOException {
        if (network.instance().plan().previous().isPresent()) {
            column("before", line -> isInPlan(line) ? previous.of(line.segment()) : Holders.NOBODY);
        }
        out.put("locked", linesWhere(line -> line.owner() >= 0 && locks.of(line.segment()) == line.owner()));
        int[] forcing = drawing.branch().edges();
        out.put("forcing", linesWhere(line -> isInPlan(line) && Arrays.binarySearch(forcing, line.edge()) >= 0));
        Roads roads = network.instance().roads().orElse(null);
        if (roads != null) {
            // Routes name edges by their numbers.
            column("edge", Stretch::edge);
            Predicate<Stretch> isStranded = line -> line.owner() == Stretch.UNSERVED && roads.isStranded(line.edge());
            out.put("unservable", linesWhere(isStranded));
        }
    }

    /** A line's shape is its number of points, and each point as the step from the one before. */
    private static Members.Value shapes(List<double[]> shapes) {
        return json -> {
            long[] last = new long[2];
            json.writeStartArray();
            for (double[] shape : shapes) {
                Interruption.check();
                json.writeNumber(shape.length / 2);
                for (int at = 0; at < shape.length; at++) {
                    long rounded = Math.round(shape[at]);
                    json.writeNumber(rounded - last[at % 2]);
                    last[at % 2] = rounded;
                }
            }
            json.writeEndArray();
        };
    }

    /** A junction goes by its streets' names, or where there are none by its id. So does a saved line with no place. */
    private void writeNodes(boolean hasNames) throws IOException {
        out.put("count", firstCut + cuts.size());
        out.put("firstCut", firstCut);
        boolean hasIds = !hasNames || drawing.plane().isLaidOut();
        out.put("ids", Members.list(hasIds ? graph.vertexCount() : 0, graph::vertexId));
        out.put("otherStreets", Members.object(streets -> {
            for (int vertex = 0; vertex < graph.vertexCount() && hasNames; vertex++) {
                List<String> others = network.edges().otherStreetsAt(vertex);
                streets.putIf(!others.isEmpty(), Integer.toString(vertex), others);
            }
        }));
    }
}

package org.graphcake.io.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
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
import java.util.function.ToIntFunction;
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

    /** Returns 0, 1 and so on, without storing them. */
    static List<Integer> upTo(int count) {
        return ContiguousSet.closedOpen(0, count).asList();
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
        return Lists.transform(upTo(count), line -> {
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
        return Lists.transform(upTo(points.size()), point -> {
            NavigableMap<Double, Integer> along = byStart.get(points.edge(point));
            Map.Entry<Double, Integer> part = along == null ? null : along.floorEntry(points.position(point));
            return part == null ? ofEdge[points.edge(point)] : part.getValue();
        });
    }

    /** Writes the members {@code lines}, {@code background}, {@code streets}, {@code linkStreet} and {@code nodes}. */
    void write() throws IOException {
        Map<String, Integer> streets = new LinkedHashMap<>();
        Function<String, Integer> numbered = name -> streets.computeIfAbsent(name, absent -> streets.size());
        out.json().writeObjectFieldStart("lines");
        column("owner", Stretch::owner);
        column("street", line -> line.street().map(numbered).orElse(-1));
        out.put("id", Lists.transform(stretches, Stretch::edgeId));
        out.json().writeArrayFieldStart("ends");
        for (Stretch line : stretches) {
            out.json().writeNumber(node(line, line.segment().from()));
            out.json().writeNumber(node(line, line.segment().to()));
        }
        out.json().writeEndArray();
        out.json().writeObjectFieldStart("parts");
        for (int line : parts.keySet()) {
            Segment part = stretches.get(line).segment();
            out.put(Integer.toString(line), List.of(part.from(), part.to()));
        }
        out.json().writeEndObject();
        writeStates();
        writeShapes("shapes", Lists.transform(stretches, drawing.plane()::line), out.json());
        out.json().writeEndObject();
        writeShapes("background", drawing.plane().surroundings(network.edges()), out.json());
        out.put("streets", streets.keySet());
        out.put("linkStreet", streets.getOrDefault(Stretch.LINK, -2));
        streets.remove(Stretch.LINK);
        writeNodes(!streets.isEmpty());
    }

    private void column(String name, ToIntFunction<Stretch> cell) throws IOException {
        out.json().writeArrayFieldStart(name);
        for (Stretch line : stretches) {
            out.json().writeNumber(cell.applyAsInt(line));
        }
        out.json().writeEndArray();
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
    private static void writeShapes(String name, List<double[]> shapes, JsonGenerator json) throws IOException {
        long[] last = new long[2];
        json.writeArrayFieldStart(name);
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
    }

    /** A junction goes by its streets' names, or where there are none by its id. So does a saved line with no place. */
    private void writeNodes(boolean hasNames) throws IOException {
        out.json().writeObjectFieldStart("nodes");
        out.put("count", firstCut + cuts.size());
        out.put("firstCut", firstCut);
        boolean hasIds = !hasNames || drawing.plane().isLaidOut();
        out.put("ids", Lists.transform(upTo(hasIds ? graph.vertexCount() : 0), graph::vertexId));
        out.json().writeObjectFieldStart("otherStreets");
        for (int vertex = 0; vertex < graph.vertexCount() && hasNames; vertex++) {
            List<String> others = network.edges().otherStreetsAt(vertex);
            if (!others.isEmpty()) {
                out.put(Integer.toString(vertex), others);
            }
        }
        out.json().writeEndObject();
        out.json().writeEndObject();
    }
}

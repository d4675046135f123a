package org.graphcake.io.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.io.Network;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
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
    private final Network network;
    private final Graph graph;
    private final Drawing drawing;
    private final Holders previous;
    private final Holders locks;
    private final int[] owners;
    private final int[] edges;
    private final BitSet isPart = new BitSet();
    private final Map<Integer, Segment> parts = new TreeMap<>();
    private final Map<Point, Integer> cuts =
            new TreeMap<>(Comparator.comparingInt(Point::edge).thenComparing(Point::position));
    private final int firstCut;

    LineTable(Network network, Drawing drawing) {
        this.network = network;
        this.drawing = drawing;
        Instance instance = network.instance();
        Plan plan = instance.plan();
        graph = instance.graph();
        List<Share> before = new ArrayList<>();
        List<Share> locked = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            before.add(plan.previous().isPresent() ? plan.previous().get().share(agent) : Share.EMPTY);
            locked.add(plan.isFixed(agent) ? Share.EMPTY : plan.locked(agent));
        }
        before.addAll(plan.departed().values());
        previous = new Holders(graph.edgeCount(), before);
        locks = new Holders(graph.edgeCount(), locked);
        ImmutableIntArray.Builder ownerList = ImmutableIntArray.builder(graph.edgeCount());
        ImmutableIntArray.Builder edgeList = ImmutableIntArray.builder(graph.edgeCount());
        int line = 0;
        for (int owner : drawing.layers()) {
            for (Stretch stretch : drawing.stretches().of(owner)) {
                for (Segment part : split(stretch)) {
                    ownerList.add(owner);
                    edgeList.add(part.edge());
                    notePart(line++, part);
                }
            }
        }
        owners = ownerList.build().toArray();
        edges = edgeList.build().toArray();
        firstCut = graph.vertexCount() + network.leftOut().graph().vertexCount();
        int node = firstCut;
        for (Map.Entry<Point, Integer> cut : cuts.entrySet()) {
            cut.setValue(node++);
        }
    }

    private List<Segment> split(Stretch stretch) {
        Segment segment = stretch.segment();
        if (stretch.owner() == Stretch.LEFT_OUT
                || (previous.changesIn(segment).isEmpty()
                        && locks.changesIn(segment).isEmpty())) {
            return List.of(segment);
        }
        Set<Rational> ends = new TreeSet<>(previous.changesIn(segment));
        ends.addAll(locks.changesIn(segment));
        ends.add(segment.to());
        List<Segment> split = new ArrayList<>();
        Rational from = segment.from();
        for (Rational to : ends) {
            split.add(new Segment(segment.edge(), from, to));
            from = to;
        }
        return split;
    }

    private void notePart(int line, Segment part) {
        if (!part.isWhole()) {
            isPart.set(line);
            parts.put(line, part);
            for (Point end : List.of(new Point(part.edge(), part.from()), new Point(part.edge(), part.to()))) {
                if (graph.vertexAt(end).isEmpty()) {
                    cuts.put(end, 0);
                }
            }
        }
    }

    int count() {
        return owners.length;
    }

    Stretch stretch(int line) {
        Segment whole = Segment.whole(edges[line]);
        return new Stretch(network, owners[line], isPart.get(line) ? parts.getOrDefault(line, whole) : whole);
    }

    /** Returns the line that each point counts for. At a cut, that is the one which starts there. */
    int[] linesOf(PointSet points) {
        int[] ofEdge = new int[graph.edgeCount()];
        for (int line = 0; line < count(); line++) {
            if (owners[line] != Stretch.LEFT_OUT && owners[line] != Stretch.CONTESTED) {
                ofEdge[edges[line]] = line;
            }
        }
        Map<Integer, NavigableMap<Double, Integer>> byStart = new HashMap<>();
        for (Map.Entry<Integer, Segment> part : parts.entrySet()) {
            if (owners[part.getKey()] != Stretch.CONTESTED) {
                byStart.computeIfAbsent(part.getValue().edge(), edge -> new TreeMap<>())
                        .put(part.getValue().from().doubleValue(), part.getKey());
            }
        }
        int[] found = new int[points.size()];
        for (int point = 0; point < found.length; point++) {
            NavigableMap<Double, Integer> along = byStart.get(points.edge(point));
            Map.Entry<Double, Integer> part = along == null ? null : along.floorEntry(points.position(point));
            found[point] = part == null ? ofEdge[points.edge(point)] : part.getValue();
        }
        return found;
    }

    /** Writes the members {@code lines}, {@code background}, {@code streets}, {@code linkStreet} and {@code nodes}. */
    void write(JsonGenerator json) throws IOException {
        Map<String, Integer> streets = new LinkedHashMap<>();
        json.writeObjectFieldStart("lines");
        column("owner", owners, json);
        column("street", streets(streets), json);
        column("ends", ends(), json);
        json.writeArrayFieldStart("id");
        for (int line = 0; line < count(); line++) {
            json.writeString(stretch(line).edgeId());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("parts");
        for (Map.Entry<Integer, Segment> part : parts.entrySet()) {
            json.writeArrayFieldStart(part.getKey().toString());
            json.writeString(part.getValue().from().toString());
            json.writeString(part.getValue().to().toString());
            json.writeEndArray();
        }
        json.writeEndObject();
        writeStates(json);
        writeRoads(json);
        writeShapes("shapes", count(), line -> drawing.plane().line(stretch(line)), json);
        json.writeEndObject();
        List<double[]> surroundings = drawing.plane().surroundings(network.edges());
        writeShapes("background", surroundings.size(), surroundings::get, json);
        json.writeFieldName("streets");
        json.writeArray(streets.keySet().toArray(new String[0]), 0, streets.size());
        json.writeNumberField("linkStreet", streets.getOrDefault(Stretch.LINK, -2));
        streets.remove(Stretch.LINK);
        writeNodes(!streets.isEmpty(), json);
    }

    private int[] streets(Map<String, Integer> numbers) {
        int[] streets = new int[count()];
        for (int line = 0; line < streets.length; line++) {
            String street = stretch(line).street().orElse(null);
            Integer known = street == null ? Integer.valueOf(-1) : numbers.putIfAbsent(street, numbers.size());
            streets[line] = known == null ? numbers.size() - 1 : known;
        }
        return streets;
    }

    private int[] ends() {
        int[] ends = new int[2 * count()];
        Graph islands = network.leftOut().graph();
        for (int line = 0; line < count(); line++) {
            boolean isIsland = owners[line] == Stretch.LEFT_OUT;
            ends[2 * line] = isIsland ? graph.vertexCount() + islands.from(edges[line]) : graph.from(edges[line]);
            ends[2 * line + 1] = isIsland ? graph.vertexCount() + islands.to(edges[line]) : graph.to(edges[line]);
        }
        for (Map.Entry<Integer, Segment> entry : parts.entrySet()) {
            Segment part = entry.getValue();
            int at = 2 * entry.getKey();
            ends[at] = cuts.getOrDefault(new Point(part.edge(), part.from()), ends[at]);
            ends[at + 1] = cuts.getOrDefault(new Point(part.edge(), part.to()), ends[at + 1]);
        }
        return ends;
    }

    /** Writes who held each line before, and the lists of the lines that are locked and that force the lower bound. */
    private void writeStates(JsonGenerator json) throws IOException {
        int[] before = new int[count()];
        int[] forcingEdges = drawing.branch().edges();
        ImmutableIntArray.Builder locked = ImmutableIntArray.builder();
        ImmutableIntArray.Builder forcing = ImmutableIntArray.builder();
        for (int line = 0; line < count(); line++) {
            if (owners[line] == Stretch.LEFT_OUT || owners[line] == Stretch.CONTESTED) {
                before[line] = Holders.NOBODY;
                continue;
            }
            Segment segment = stretch(line).segment();
            before[line] = previous.of(segment);
            if (owners[line] >= 0 && locks.of(segment) == owners[line]) {
                locked.add(line);
            }
            if (Arrays.binarySearch(forcingEdges, edges[line]) >= 0) {
                forcing.add(line);
            }
        }
        if (network.instance().plan().previous().isPresent()) {
            column("before", before, json);
        }
        column("locked", locked.build().toArray(), json);
        column("forcing", forcing.build().toArray(), json);
    }

    /** Routes name edges by their numbers. */
    private void writeRoads(JsonGenerator json) throws IOException {
        Roads roads = network.instance().roads().orElse(null);
        if (roads != null) {
            column("edge", edges, json);
            IntPredicate isStranded = line -> owners[line] == Stretch.UNSERVED && roads.isStranded(edges[line]);
            column("unservable", IntStream.range(0, count()).filter(isStranded).toArray(), json);
        }
    }

    /** A line's shape is its number of points, and each point as the step from the one before. */
    private static void writeShapes(String name, int count, IntFunction<double[]> shapes, JsonGenerator json)
            throws IOException {
        long[] last = new long[2];
        json.writeArrayFieldStart(name);
        for (int line = 0; line < count; line++) {
            Interruption.check();
            double[] shape = shapes.apply(line);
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
    private void writeNodes(boolean hasNames, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("nodes");
        json.writeNumberField("count", firstCut + cuts.size());
        json.writeNumberField("firstCut", firstCut);
        boolean hasIds = !hasNames || drawing.plane().isLaidOut();
        json.writeArrayFieldStart("ids");
        for (int vertex = 0; vertex < graph.vertexCount() && hasIds; vertex++) {
            json.writeString(graph.vertexId(vertex));
        }
        json.writeEndArray();
        json.writeObjectFieldStart("otherStreets");
        for (int vertex = 0; vertex < graph.vertexCount() && hasNames; vertex++) {
            List<String> others = network.edges().otherStreetsAt(vertex);
            if (!others.isEmpty()) {
                json.writeFieldName(Integer.toString(vertex));
                json.writeArray(others.toArray(new String[0]), 0, others.size());
            }
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    static void column(String name, int[] numbers, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        json.writeArray(numbers, 0, numbers.length);
    }
}

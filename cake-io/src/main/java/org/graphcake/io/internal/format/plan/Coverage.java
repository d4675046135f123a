package org.graphcake.io.internal.format.plan;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LineIndex.Hit;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.Areas;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Gives each edge that is still without an owner to the line that it runs along, or the area that it lies in, by the
 * vote of a few points on it. So streets that were split, merged or drawn by somebody else find their owners.
 */
final class Coverage {
    /** Two surveys of one street agree within about its width. */
    static final double NEAR_METRES = 15;

    /** The cosine of 35 degrees: a line that crosses more steeply is another street. */
    private static final double ALIGNED = 0.82;

    private static final int SAMPLES = 7;

    /** A sample's direction is that of the line over this part of its length. */
    private static final double DIRECTION_STEP = 0.01;

    private final FlatNetwork network;
    private final Graph graph;
    private final List<PlanRow> rowOfLine = new ArrayList<>();
    private final Areas<PlanRow> areas = new Areas<>();
    private final LineIndex lines;

    /** For each edge whose middle lies in two agents' areas, those two. */
    private final List<List<PlanRow>> overlaps = new ArrayList<>();

    Coverage(FlatNetwork network, List<PlanRow> rows) {
        this.network = network;
        this.graph = network.edges().graph();
        List<double[]> all = new ArrayList<>();
        for (PlanRow row : rows) {
            all.addAll(row.rings.isEmpty() ? row.lines : row.rings);
            rowOfLine.addAll(Collections.nCopies(all.size() - rowOfLine.size(), row));
            if (!row.rings.isEmpty()) {
                areas.add(row, row.rings);
            }
        }
        lines = new LineIndex(all);
    }

    void assign(BitSet taken, List<Message> notes) {
        PlanRow[] owners = new PlanRow[graph.edgeCount()];
        ListMultimap<Integer, PlanRow> onBorders = LinkedListMultimap.create();
        for (int edge = 0; edge < owners.length && !rowOfLine.isEmpty(); edge++) {
            double[] line = taken.get(edge) ? new double[0] : network.line(edge);
            PlanRow owner = line.length == 0 ? null : vote(line);
            if (owner != null) {
                owners[edge] = owner;
                onBorders.putAll(edge, owner.rings.isEmpty() ? Set.of() : alongside(line));
            }
        }
        if (!overlaps.isEmpty()) {
            String first = overlaps.get(0).stream()
                    .map(row -> Wording.quoted(row.agent()) + " (" + row.place.get() + ")")
                    .collect(Collectors.joining(" and "));
            notes.add(Message.of(
                    Wording.printable("areas overlap on " + Wording.counted(overlaps.size(), "edge") + ", such as "
                            + first + "; each such edge went to the smaller area, or to the first of equal ones")));
        }
        if (!onBorders.isEmpty()) {
            settleBorders(owners, onBorders);
        }
        for (int edge = 0; edge < owners.length; edge++) {
            if (owners[edge] != null) {
                owners[edge].take(Segment.whole(edge));
                taken.set(edge);
            }
        }
    }

    /** Returns a row of the agent who has the most samples, if most samples have an owner. */
    private @Nullable PlanRow vote(double[] line) {
        Map<String, Integer> votes = new HashMap<>();
        PlanRow best = null;
        int most = 0;
        int cast = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            PlanRow owner = ownerAt(line, (sample + 0.5) / SAMPLES);
            int count = owner == null ? 0 : votes.merge(owner.agent(), 1, Integer::sum);
            cast += owner == null ? 0 : 1;
            best = count > most ? owner : best;
            most = Math.max(most, count);
        }
        return 2 * cast > SAMPLES ? best : null;
    }

    private @Nullable PlanRow ownerAt(double[] line, double position) {
        double[] point = Polyline.pointAt(line, position);
        List<PlanRow> around = areas.at(point[0], point[1], true);
        if (!around.isEmpty()) {
            // A zone within another is meant as an exception to it.
            PlanRow smallest = around.get(0);
            if (position == 0.5) {
                areas.at(point[0], point[1], false).stream()
                        .filter(row -> !row.agent().equals(smallest.agent()))
                        .findFirst()
                        .ifPresent(other -> overlaps.add(List.of(smallest, other)));
            }
            return smallest;
        }
        double[] ahead = Polyline.pointAt(line, position + DIRECTION_STEP);
        for (Hit hit : lines.near(point[0], point[1], NEAR_METRES)) {
            PlanRow row = rowOfLine.get(hit.line());
            if (!row.rings.isEmpty() || lines.alignment(hit, ahead[0] - point[0], ahead[1] - point[1]) >= ALIGNED) {
                return row;
            }
        }
        return null;
    }

    /** Returns the areas whose outlines run near most of the line. */
    private Set<PlanRow> alongside(double[] line) {
        Multiset<PlanRow> counts = LinkedHashMultiset.create();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] point = Polyline.pointAt(line, (sample + 0.5) / SAMPLES);
            lines.near(point[0], point[1], NEAR_METRES).stream()
                    .map(hit -> rowOfLine.get(hit.line()))
                    .distinct()
                    .forEach(counts::add);
        }
        return Sets.filter(counts.elementSet(), row -> 2 * counts.count(row) >= SAMPLES);
    }

    /**
     * Zones are drawn down the middle of streets, so which side such a street falls on is chance. Where chance cut it off
     * from the rest of its zone, it goes to the zone on the other side, if it joins that one.
     */
    private void settleBorders(PlanRow[] owners, ListMultimap<Integer, PlanRow> onBorders) {
        @Nullable String[] zones = new String[owners.length];
        Arrays.setAll(zones, edge -> owners[edge] == null ? null : owners[edge].agent());
        BitSet main = MainPieces.of(graph, zones);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Map.Entry<Integer, PlanRow> border : onBorders.entries()) {
                int edge = border.getKey();
                String zone = border.getValue().agent();
                if (!main.get(edge)
                        && neighbours(edge).anyMatch(other -> zone.equals(zones[other]) && main.get(other))) {
                    owners[edge] = border.getValue();
                    zones[edge] = zone;
                    main.set(edge);
                    moved = true;
                }
            }
        }
    }

    private IntStream neighbours(int edge) {
        return IntStream.of(graph.from(edge), graph.to(edge))
                .flatMap(end -> IntStream.range(0, graph.degree(end)).map(at -> graph.incidentEdge(end, at)));
    }
}

package org.graphcake.io.internal.format.plan;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LineIndex.Hit;
import org.graphcake.io.internal.format.plan.PlanRow.Course;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.FlatNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Finds, for each row that is one stretch of one edge, which edge that is today. Its cuts carry over exactly. */
final class SameEdges {
    /** Ends this near are the same ends: it covers rounding, reprojecting and the report's own drawing. */
    static final double SAME_METRES = 0.5;

    /** What counts against a candidate, in metres of misfit. It settles between parallel edges and doubled lines. */
    private static final double OTHER_VALUE_OR_NAME = 1;

    private static final double ALREADY_TAKEN = 0.5;
    private static final double OTHER_ID = 0.2;

    /** A value is written to twelve digits, and a spreadsheet may show fewer. */
    private static final double VALUE_PRECISION = 1e-6;

    /** If more of the matched rows than this have other vertex ids now, those ids mean nothing. */
    private static final double STRAY_PART = 0.1;

    private final PlanTarget target;
    private final FlatNetwork network;
    private final Graph graph;
    private final List<PlanRow> rows;
    private final BitSet taken;
    private final Supplier<Set<String>> streets;

    /** Of the rows found so far, how many have another id now, or other ids at their ends. */
    int renumbered;

    private int endsRenumbered;
    private int identified;

    private record Candidate(Segment segment, double misfit, boolean doubtful) {}

    SameEdges(PlanTarget target, List<PlanRow> rows, BitSet taken) {
        this.target = target;
        this.network = target.network();
        this.graph = target.graph();
        this.rows = rows;
        this.taken = taken;
        streets = Suppliers.memoize(() -> IntStream.range(0, graph.edgeCount())
                .mapToObj(this::street)
                .distinct()
                .map(Wording::key)
                .collect(Collectors.toSet()));
    }

    /** Returns whether a line lies, and runs, as the points that were stored of it say. */
    static boolean isSameLine(double[] stored, double[] line) {
        return line.length > 0 && gap(stored, Course.EDGE, line, false) <= SAME_METRES;
    }

    /** Matches the rows whose end points are those of a stretch. The ends may have moved by so much. */
    void byEndPoints(double metres) {
        takeInRounds(row -> row.lines.size() == 1, row -> byEndPoints(row, metres));
    }

    private @Nullable Candidate byEndPoints(PlanRow row, double metres) {
        double[] line = row.lines.get(0);
        boolean loose = metres > SAME_METRES;
        // A short line could otherwise be taken for its neighbour.
        double reach = loose ? Math.min(metres, gap(line, 0, line, line.length - 2) / 4) : metres;
        Candidate best = row.named < 0 ? null : fit(row, row.named, reach, loose);
        // Where the edge of its id fits, only a parallel one can fit better, and the index is spared.
        int[] others = best != null
                ? between(graph.from(row.named), graph.to(row.named))
                : network.index().near(line[0], line[1], reach).stream()
                        .mapToInt(Hit::line)
                        .sorted()
                        .distinct()
                        .toArray();
        for (int edge : others) {
            best = edge == row.named ? best : better(best, fit(row, edge, reach, loose));
        }
        return best;
    }

    private @Nullable Candidate fit(PlanRow row, int edge, double reach, boolean loose) {
        double[] course = network.edges().line(edge);
        if (course.length == 0 || (loose && row.part.isWhole() && taken.get(edge))) {
            return null;
        }
        Candidate best = null;
        for (boolean reversed : new boolean[] {false, true}) {
            Segment segment = row.on(edge, reversed);
            double[] line = row.course == Course.EDGE
                    ? course
                    : Polyline.cut(course, segment, network.coordinates() == Coordinates.WGS84);
            double gap = gap(row.lines.get(0), row.course, network.plane().project(line), reversed);
            if (gap <= reach) {
                best = better(best, candidate(row, segment, gap));
            }
        }
        return best;
    }

    /** Returns how far the row's ends lie from the line's. Its middle tells a crescent from the straight street. */
    private static double gap(double[] own, Course course, double[] line, boolean reversed) {
        int last = line.length - 2;
        double ends =
                Math.max(gap(own, 0, line, reversed ? last : 0), gap(own, own.length - 2, line, reversed ? 0 : last));
        if (course == Course.ENDS || ends > Coverage.NEAR_METRES) {
            return ends;
        }
        int at = own.length / 4 * 2;
        int other = own.length == 4 ? 0 : at;
        return Math.max(ends, LineIndex.distance(line, (own[at] + own[other]) / 2, (own[at + 1] + own[other + 1]) / 2));
    }

    private static double gap(double[] first, int at, double[] second, int other) {
        return LineIndex.length(first[at] - second[other], first[at + 1] - second[other + 1]);
    }

    /** Matches rows by the ids of their ends, unless geometry has shown that those ids were given out afresh. */
    void byEndVertices(boolean placedToo) {
        if (endsRenumbered <= STRAY_PART * identified) {
            takeInRounds(
                    row -> row.start >= 0 && row.end >= 0 && (placedToo || row.lines.isEmpty()), this::byEndVertices);
        }
    }

    private @Nullable Candidate byEndVertices(PlanRow row) {
        Candidate best = null;
        for (int edge : between(row.start, row.end)) {
            if (row.lines.isEmpty() || !(taken.get(edge) || namesAnotherStreet(row, edge))) {
                best = better(best, candidate(row, row.on(edge, graph.from(edge) != row.start), 0));
            }
        }
        return best;
    }

    private int[] between(int start, int end) {
        int near = graph.degree(start) <= graph.degree(end) ? start : end;
        int[] edges = {};
        for (int at = 0; at < graph.degree(near); at++) {
            int edge = graph.incidentEdge(near, at);
            edges = graph.opposite(edge, near) == (near == start ? end : start)
                    ? Ints.concat(edges, new int[] {edge})
                    : edges;
        }
        return edges;
    }

    /**
     * Trusts the ids of the remaining rows if every row found so far kept its own. A row whose place or ends are not its
     * edge's also needs the edge's name or value; no row may name another street.
     *
     * @return how many rows were matched on their id alone
     */
    int byId() {
        if (renumbered > 0 || identified == rows.size()) {
            return 0;
        }
        boolean valuesTell = valuesAreTheNetworks();
        BitSet takenBefore = (BitSet) taken.clone();
        int blind = 0;
        for (PlanRow row : rows) {
            int edge = !row.found && row.rings.isEmpty() ? row.named : -1;
            if (edge < 0 || namesAnotherStreet(row, edge) || (row.lines.isEmpty() && row.start >= 0 && row.end >= 0)) {
                continue;
            }
            boolean bare = row.lines.isEmpty() && (row.start == PlanRow.UNNAMED || row.end == PlanRow.UNNAMED);
            boolean confirmed = hasItsValue(row, edge) || namesItsStreet(row, edge);
            if (bare
                    ? !valuesTell || hasItsValue(row, edge)
                    : confirmed && !(row.part.isWhole() && takenBefore.get(edge) && !row.lines.isEmpty())) {
                row.take(row.on(edge, false));
                taken.set(edge);
                blind += bare && !confirmed ? 1 : 0;
            }
        }
        return blind;
    }

    /** If the rows add up to the network's total, a row with another value than its edge has is another edge. */
    private boolean valuesAreTheNetworks() {
        double sum = rows.stream().mapToDouble(row -> row.value).sum();
        return target.valuations().stream()
                .anyMatch(valuation -> Math.abs(valuation.total().doubleValue() - sum) <= 1e-10 * sum);
    }

    /**
     * The surest matches come first: those without doubts before those with, and each under its own id before any other. A
     * doubtful row gets no edge that a sure one has, so a crescent that is gone is not taken for the street between its ends.
     */
    private void takeInRounds(Predicate<PlanRow> suited, Function<PlanRow, @Nullable Candidate> finder) {
        List<PlanRow> open = new ArrayList<>(rows);
        open.removeIf(row -> row.found || !suited.test(row));
        BitSet sure = new BitSet();
        for (int round = 0; round < 4; round++) {
            sure = round == 2 ? (BitSet) taken.clone() : sure;
            for (PlanRow row : open) {
                Interruption.check();
                Candidate candidate = finder.apply(row);
                int edge = candidate == null ? -1 : candidate.segment.edge();
                if (candidate != null
                        && (round % 2 == 1 || edge == row.named)
                        && (round >= 2 ? !(row.part.isWhole() && sure.get(edge)) : !candidate.doubtful)) {
                    take(row, candidate);
                }
            }
            open.removeIf(row -> row.found);
        }
    }

    private void take(PlanRow row, Candidate candidate) {
        int edge = candidate.segment.edge();
        row.take(candidate.segment);
        taken.set(edge);
        identified++;
        renumbered += !row.part.edge().isEmpty() && edge != row.named ? 1 : 0;
        endsRenumbered +=
                row.start != PlanRow.UNNAMED && row.start != graph.from(edge) && row.start != graph.to(edge) ? 1 : 0;
    }

    private Candidate candidate(PlanRow row, Segment segment, double gap) {
        int edge = segment.edge();
        boolean otherValue = row.part.isWhole() && !Double.isNaN(row.value) && !hasItsValue(row, edge);
        boolean otherName = namesAnotherStreet(row, edge);
        double doubts = otherName ? 2 * OTHER_VALUE_OR_NAME : otherValue ? OTHER_VALUE_OR_NAME : 0;
        doubts += edge == row.named ? 0 : OTHER_ID + (row.part.isWhole() && taken.get(edge) ? ALREADY_TAKEN : 0);
        return new Candidate(segment, gap + doubts, otherValue || otherName);
    }

    private boolean hasItsValue(PlanRow row, int edge) {
        double part =
                row.part.isWhole() ? 1 : row.part.to().subtract(row.part.from()).doubleValue();
        for (Valuation valuation : Double.isNaN(row.value) ? List.<Valuation>of() : target.valuations()) {
            double whole = valuation.isScaled()
                    ? (double) valuation.scaledValue(edge) / (double) valuation.scale()
                    : valuation.value(edge).doubleValue();
            if ((row.part.isWhole() || valuation.isEven(edge))
                    ? Math.abs(whole * part - row.value) <= VALUE_PRECISION * row.value
                    : row.value <= whole) {
                return true;
            }
        }
        return false;
    }

    /** A name that the network does not have at all says nothing: it may be misspelt, or from another column. */
    private boolean namesAnotherStreet(PlanRow row, int edge) {
        String key = row.street.isEmpty() || namesItsStreet(row, edge) ? "" : Wording.key(row.street);
        return !key.isEmpty() && streets.get().contains(key);
    }

    private boolean namesItsStreet(PlanRow row, int edge) {
        String street = row.street.isEmpty() ? null : street(edge);
        return street != null
                && (street.equals(row.street) || Wording.key(street).equals(Wording.key(row.street)));
    }

    private String street(int edge) {
        return network.edges().name(edge).orElse("");
    }

    private static @Nullable Candidate better(@Nullable Candidate first, @Nullable Candidate second) {
        return first == null || (second != null && second.misfit < first.misfit) ? second : first;
    }
}

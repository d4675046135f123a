package org.graphcake.io.internal.format.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Changes;

/** What a row of the work list and a feature say of their plan: further measures, counts, what moved, and locks. */
final class PlanColumns {
    /** A cell is a {@link Rational}, a {@link Boolean}, or text, which may be empty. */
    record PlanColumn(String name, Function<Stretch, Object> cell) {}

    private static final String PREVIOUS = "previous";
    private static final String CHANGE = "change";

    /** The columns that have a meaning when the file is read again, and that no measure may therefore be called. */
    private static final Set<String> OURS = Set.of(
            Cells.AGENT,
            Cells.PIECE,
            Cells.PLANNED,
            Cells.LOCKED,
            Cells.COLOUR,
            PREVIOUS,
            CHANGE,
            "row",
            "street",
            "value",
            "unit",
            "edge",
            "from",
            "to",
            "fid");

    private final Outcome outcome;
    private final Network network;
    private final Plan plan;
    private final Map<Integer, List<Marked<Changes.Move>>> moves = new HashMap<>();
    private final Map<Integer, List<Marked<Integer>>> locks = new HashMap<>();

    private record Marked<T>(Segment segment, T mark) {}

    PlanColumns(Outcome outcome) {
        this.outcome = outcome;
        this.network = outcome.network();
        this.plan = network.instance().plan();
        for (Changes.Move move : outcome.report().changes().map(Changes::moves).orElse(List.of())) {
            index(move.share(), move, moves);
        }
        for (int agent = 0; agent < network.instance().agentCount(); agent++) {
            index(plan.isFixed(agent) ? Share.EMPTY : plan.locked(agent), agent, locks);
        }
    }

    private static <T> void index(Share share, T mark, Map<Integer, List<Marked<T>>> byEdge) {
        List<Segment> segments = new ArrayList<>(share.segments());
        for (int edge : share.edges()) {
            segments.add(Segment.whole(edge));
        }
        segments.forEach(segment -> byEdge.computeIfAbsent(segment.edge(), edge -> new ArrayList<>())
                .add(new Marked<>(segment, mark)));
    }

    private static <T> List<T> marksOn(Stretch stretch, Map<Integer, List<Marked<T>>> byEdge) {
        Segment own = stretch.segment();
        return byEdge.getOrDefault(stretch.owner() < 0 ? -1 : own.edge(), List.of()).stream()
                .filter(marked -> marked.segment
                                .from()
                                .max(own.from())
                                .compareTo(marked.segment.to().min(own.to()))
                        < 0)
                .map(Marked::mark)
                .toList();
    }

    List<PlanColumn> all() {
        List<PlanColumn> columns = measures();
        columns.addAll(marks());
        return columns;
    }

    /** Returns a column for each set of points, and for each other measure that is balanced. */
    private List<PlanColumn> measures() {
        List<PlanColumn> columns = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (PointSet points : network.points()) {
            names.add(points.name());
            columns.add(new PlanColumn(
                    free(points.name()),
                    stretch -> stretch.owner() == Stretch.LEFT_OUT
                            ? part(points.counts(), stretch)
                            : Rational.of(points.count(stretch.segment()))));
        }
        for (Valuation measure : plan.balances()) {
            if (names.add(measure.name())) {
                columns.add(new PlanColumn(free(measure.name()), stretch -> part(measure, stretch)));
            }
        }
        return columns;
    }

    private static String free(String name) {
        return OURS.contains(name.toLowerCase(Locale.ROOT)) ? "total_" + name : name;
    }

    private Rational part(Valuation measure, Stretch stretch) {
        Valuation own = stretch.owner() == Stretch.LEFT_OUT ? network.leftOutValuation(measure) : measure;
        return own.value(stretch.edge())
                .multiply(stretch.segment().to().subtract(stretch.segment().from()));
    }

    /** Returns the columns on what moved and what is locked, where the plan has either, and the agent's colour. */
    private List<PlanColumn> marks() {
        List<PlanColumn> columns = new ArrayList<>();
        if (plan.previous().isPresent()) {
            columns.add(new PlanColumn(CHANGE, this::change));
            columns.add(new PlanColumn(PREVIOUS, this::givers));
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            columns.add(new PlanColumn(Cells.LOCKED, this::lock));
        }
        List<String> colours = Palette.of(outcome);
        columns.add(new PlanColumn(Cells.COLOUR, stretch -> stretch.owner() < 0 ? "" : colours.get(stretch.owner())));
        return columns;
    }

    private String change(Stretch stretch) {
        return !givers(stretch).isEmpty() ? "moved" : marksOn(stretch, moves).isEmpty() ? "" : "new";
    }

    private String givers(Stretch stretch) {
        return marksOn(stretch, moves).stream()
                .flatMap(move -> move.from().stream())
                .distinct()
                .collect(Collectors.joining(" & "));
    }

    private Object lock(Stretch stretch) {
        if (stretch.owner() >= 0 && plan.isFixed(stretch.owner())) {
            return Cells.WHOLE_SHARE;
        }
        return marksOn(stretch, locks).contains(stretch.owner()) ? true : "";
    }
}

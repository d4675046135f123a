package org.graphcake.io.internal.format.write;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import org.graphcake.io.internal.format.stretch.Shares;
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
    /** A cell is a {@link Rational} in the unit, a {@link Boolean}, or text. The text and the unit may be empty. */
    record PlanColumn(String name, String unit, Function<Stretch, Object> cell) {}

    /** The columns that have a meaning when the file is read again, and that no measure may therefore be called. */
    private static final Set<String> OURS = Set.of(
            "agent piece planned locked colour previous change row street value unit edge from to fid".split(" "));

    private PlanColumns() {}

    static List<PlanColumn> of(Outcome outcome) {
        Plan plan = outcome.network().instance().plan();
        List<PlanColumn> columns = measures(outcome.network());
        if (plan.previous().isPresent()) {
            Function<Stretch, List<Changes.Move>> moves =
                    finder(outcome.report().changes().map(Changes::moves).orElse(List.of()), Changes.Move::share);
            columns.add(new PlanColumn("change", "", moves.andThen(PlanColumns::change)));
            columns.add(new PlanColumn("previous", "", moves.andThen(PlanColumns::givers)));
        }
        if (plan.options().contains(PlanOption.LOCKS)) {
            List<Integer> agents = Members.upTo(outcome.network().instance().agentCount());
            Function<Stretch, List<Integer>> holders = finder(agents, plan::locked);
            columns.add(new PlanColumn(
                    Cells.LOCKED,
                    "",
                    stretch -> stretch.owner() >= 0 && plan.isFixed(stretch.owner())
                            ? Cells.WHOLE_SHARE
                            : holders.apply(stretch).contains(stretch.owner()) ? true : ""));
        }
        List<String> colours = Palette.of(outcome);
        columns.add(
                new PlanColumn(Cells.COLOUR, "", stretch -> stretch.owner() < 0 ? "" : colours.get(stretch.owner())));
        return columns;
    }

    private static String change(List<Changes.Move> moves) {
        return moves.isEmpty() ? "" : givers(moves).isEmpty() ? "new" : "moved";
    }

    private static String givers(List<Changes.Move> moves) {
        return moves.stream().flatMap(move -> move.from().stream()).distinct().collect(Collectors.joining(" & "));
    }

    /** Returns a function that finds the things whose shares overlap an agent's stretch. */
    private static <T> Function<Stretch, List<T>> finder(List<T> things, Function<T, Share> shareOf) {
        ListMultimap<Integer, Map.Entry<Segment, T>> byEdge = ArrayListMultimap.create();
        for (T thing : things) {
            Shares.stretches(shareOf.apply(thing)).forEach(part -> byEdge.put(part.edge(), Map.entry(part, thing)));
        }
        return stretch -> byEdge.get(stretch.edge()).stream()
                .filter(entry -> stretch.owner() >= 0 && Shares.overlap(entry.getKey(), stretch.segment()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Returns a column for each set of points, and for each other measure that is balanced. */
    private static List<PlanColumn> measures(Network network) {
        Map<String, PlanColumn> columns = new LinkedHashMap<>();
        for (PointSet points : network.points()) {
            Function<Stretch, Object> count = stretch -> stretch.owner() == Stretch.LEFT_OUT
                    ? stretch.measured(points.counts())
                    : Rational.of(points.count(stretch.segment()));
            columns.put(points.name(), new PlanColumn(free(points.name()), "", count));
        }
        for (Valuation measure : network.instance().plan().balances()) {
            String unit = network.unit(measure).orElse("");
            columns.putIfAbsent(
                    measure.name(), new PlanColumn(free(measure.name()), unit, stretch -> stretch.measured(measure)));
        }
        return new ArrayList<>(columns.values());
    }

    private static String free(String name) {
        return OURS.contains(name.toLowerCase(Locale.ROOT)) ? "total_" + name : name;
    }
}

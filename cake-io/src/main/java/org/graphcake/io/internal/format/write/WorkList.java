package org.graphcake.io.internal.format.write;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.Leg;
import org.graphcake.io.internal.format.stretch.Pass;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.write.PlanColumns.PlanColumn;
import org.graphcake.io.internal.report.summary.Amounts;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;
import org.jspecify.annotations.Nullable;

/** Writes the CSV work lists: a row for each stretch, by agent and then by street, or for each step in driving order. */
public final class WorkList {
    private static final MathContext PERCENT_DIGITS = new MathContext(4);

    /**
     * A stretch in the direction that it is driven.
     *
     * @param owned false for a step that only travels it, or serves it the second time
     * @param driven null unless it is a step of a route
     */
    private record Row(Pass pass, boolean owned, @Nullable Driven driven) {
        Stretch stretch() {
            return pass.stretch();
        }
    }

    /** A step of a route, with its place there from 0, its cost, and the route's cost up to its end. */
    private record Driven(Leg leg, Step step, int at, Rational cost, Rational total) {}

    private final Outcome outcome;
    private final Network network;
    private final Amounts amounts;
    private final CsvTable<Row> table = new CsvTable<>();
    private long rowCount;

    private WorkList(Outcome outcome) {
        this.outcome = outcome;
        network = outcome.network();
        amounts = new Amounts(network, outcome.usesMiles());
    }

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        WorkList list = new WorkList(outcome);
        boolean named = hasNames(list.network.edges()) || hasNames(list.network.leftOut());
        list.addColumns(named);
        Stretches stretches = new Stretches(outcome);
        List<List<Row>> rows = Lists.transform(
                stretches.owners(),
                owner -> list.rows(owner, named ? byStreet(stretches.of(owner)) : stretches.of(owner)));
        list.table.write(Iterables.concat(rows), out);
    }

    /** Returns the steps of the owner's route, if she has one, and then whatever else she holds. */
    private List<Row> rows(int owner, List<Stretch> held) {
        Itinerary itinerary = Itinerary.of(outcome, owner);
        if (itinerary.steps().isEmpty()) {
            return Lists.transform(held, stretch -> new Row(new Pass(stretch, true), true, null));
        }
        List<Row> rows = new ArrayList<>();
        Map<Segment, Stretch> unlisted = new LinkedHashMap<>();
        held.forEach(stretch -> unlisted.put(stretch.segment(), stretch));
        Rational total = Rational.ZERO;
        for (Leg leg : itinerary.legs()) {
            for (Step step : leg.steps()) {
                total = total.add(itinerary.cost(step));
                boolean owned = step.serves() && unlisted.remove(Segment.whole(step.edge())) != null;
                Driven driven = new Driven(leg, step, rows.size(), itinerary.cost(step), total);
                rows.add(new Row(itinerary.pass(step), owned, driven));
            }
        }
        unlisted.values().forEach(stretch -> rows.add(new Row(new Pass(stretch, true), true, null)));
        return rows;
    }

    /** Returns the headings of x and y, if the network has coordinates. */
    static List<String> axes(Network network) {
        return switch (network.coordinates()) {
            case WGS84 -> List.of("lon", "lat");
            case PLANAR -> List.of("x", "y");
            case NONE -> List.of();
        };
    }

    /** The plan's columns come last, so that the others have fixed places. */
    private void addColumns(boolean named) {
        Function<Row, String> unit = row -> network.unit(row.stretch().judge()).orElse("");
        table.add("row", row -> ++rowCount);
        table.addAgents(Cells.AGENT, row -> Cells.owner(row.stretch()));
        network.instance().roads().ifPresent(this::addRouteColumns);
        table.add("street", row -> row.pass.street());
        if (named) {
            table.add("from_street", row -> place(row.pass.reversed(), row.stretch()::crossingAt));
            table.add("to_street", row -> place(row.pass, row.stretch()::crossingAt));
        }
        table.add("value", row -> row.owned ? amounts.listed(row.stretch().value(), unit.apply(row)) : "");
        table.add("unit", row -> amounts.listedUnit(unit.apply(row)));
        table.add("edge", row -> row.stretch().edgeId());
        table.add("from", row -> place(row.pass.reversed(), row.pass.graph()::vertexId));
        table.add("to", row -> place(row.pass, row.pass.graph()::vertexId));
        table.addPoint("from_", axes(network), row -> row.pass.firstPoint());
        table.addPoint("to_", axes(network), row -> row.pass.reversed().firstPoint());
        table.add(Cells.PIECE, row -> row.owned ? PieceKey.of(row.stretch()) : StepKey.PIECE);
        table.addAgents(Cells.PLANNED, row -> Cells.owner(row.stretch()));
        for (PlanColumn column : PlanColumns.of(outcome)) {
            table.add(column.name(), row -> {
                Object cell = row.owned ? column.cell().apply(row.stretch()) : "";
                return cell instanceof Rational number ? amounts.listed(number, column.unit()) : cell;
            });
        }
        if (network.instance().roads().isPresent()) {
            addDriven(StepKey.COLUMN, driven -> StepKey.of(network.instance().graph(), driven.at, driven.step));
        }
    }

    private void addRouteColumns(Roads roads) {
        String unit = network.unit(roads.travel()).orElse("");
        addDriven("leg", driven -> driven.leg.number());
        addDriven("instruction", driven -> driven.at == driven.leg.firstStep() ? driven.leg.instruction() : "");
        table.add(
                "action",
                row -> row.driven == null
                        ? Cells.service(row.stretch())
                        : row.driven.leg.serves() ? "serve" : "travel");
        addDriven("cost", driven -> amounts.listed(driven.cost, unit));
        addDriven("running_total", driven -> amounts.listed(driven.total, unit));
        if (roads.timed()) {
            addDriven("elapsed", driven -> Wording.duration(driven.total.doubleValue()));
        }
    }

    private void addDriven(String name, Function<Driven, Object> cell) {
        table.add(name, row -> row.driven == null ? "" : cell.apply(row.driven));
    }

    private static boolean hasNames(EdgeDetails edges) {
        return IntStream.range(0, edges.graph().edgeCount())
                .anyMatch(edge -> edges.name(edge).isPresent());
    }

    private static List<Stretch> byStreet(List<Stretch> stretches) {
        List<Stretch> sorted = new ArrayList<>(stretches);
        sorted.sort(Comparator.comparing((Stretch stretch) -> stretch.street().isEmpty())
                .thenComparing(stretch -> stretch.street().orElse(""), String.CASE_INSENSITIVE_ORDER)
                .thenComparingInt(Stretch::edge));
        return sorted;
    }

    /** Names the vertex that a pass reaches, or says how far along its edge a cut lies. */
    private static String place(Pass pass, IntFunction<String> name) {
        return pass.end() < 0 ? cutAt(pass.endPosition()) : name.apply(pass.end());
    }

    static String cutAt(Rational position) {
        BigDecimal percent = position.multiply(Rational.of(100)).toBigDecimal(PERCENT_DIGITS);
        return "cut at " + percent.stripTrailingZeros().toPlainString() + "%";
    }
}

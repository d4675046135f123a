package org.graphcake.io.internal.format.write;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.Leg;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.write.PlanColumns.PlanColumn;
import org.graphcake.io.internal.report.summary.Amounts;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;
import org.jspecify.annotations.Nullable;

/** Writes the CSV work lists: a row for each stretch, by agent and then by street, or for each step in driving order. */
public final class WorkList {
    private static final MathContext PERCENT_DIGITS = new MathContext(4);

    /** Bare apostrophes at the ends of cells could be taken for the file's quote character. */
    private static final QuoteStrategy APOSTROPHES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf('\'') >= 0;
        }
    };

    /**
     * A stretch in the direction that it is driven.
     *
     * @param owned false for a step that only travels it, or serves it the second time
     * @param driven null unless it is a step of a route
     */
    private record Row(
            Stretch stretch,
            boolean forward,
            boolean owned,
            @Nullable Driven driven) {
        Rational position(boolean start) {
            return start == forward
                    ? stretch.segment().from()
                    : stretch.segment().to();
        }
    }

    /** The step at a place in its leg, with its cost and the route's up to its end. */
    private record Driven(Leg leg, int at, Rational cost, Rational total) {}

    private final Outcome outcome;
    private final Network network;
    private final Amounts amounts;
    private final List<String> header = new ArrayList<>();
    private final List<Function<Row, String>> cells = new ArrayList<>();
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
        Iterable<List<String>> rows = FluentIterable.from(stretches.owners())
                .transformAndConcat(
                        owner -> list.rows(owner, named ? byStreet(stretches.of(owner)) : stretches.of(owner)))
                .transform(row -> Lists.transform(list.cells, cell -> cell.apply(row)));
        writeTable(list.header, rows, out);
    }

    /** Returns the steps of the owner's route, if she has one, and then whatever else she holds. */
    private List<Row> rows(int owner, List<Stretch> held) {
        Itinerary itinerary = Itinerary.of(outcome, owner);
        if (itinerary.steps().isEmpty()) {
            return Lists.transform(held, stretch -> new Row(stretch, true, true, null));
        }
        List<Row> rows = new ArrayList<>();
        Map<Segment, Stretch> unlisted = new LinkedHashMap<>();
        held.forEach(stretch -> unlisted.put(stretch.segment(), stretch));
        Rational total = Rational.ZERO;
        for (Leg leg : itinerary.legs()) {
            for (int at = 0; at < leg.steps().size(); at++) {
                Step step = leg.steps().get(at);
                Stretch stretch = new Stretch(network, owner, Segment.whole(step.edge()));
                total = total.add(itinerary.cost(step));
                boolean owned = step.serves() && unlisted.remove(stretch.segment()) != null;
                rows.add(new Row(stretch, step.forward(), owned, new Driven(leg, at, itinerary.cost(step), total)));
            }
        }
        unlisted.values().forEach(stretch -> rows.add(new Row(stretch, true, true, null)));
        return rows;
    }

    static void writeTable(List<String> header, Iterable<List<String>> rows, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Excel needs the mark to read UTF-8. A script that does not expect it misses only the first heading.
        writer.write('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(APOSTROPHES).build(writer)) {
            csv.writeRecord(Lists.transform(header, Cells::text));
            rows.forEach(csv::writeRecord);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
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
        Map<String, String> guardedNames = new HashMap<>();
        Function<Row, String> owner = row -> guardedNames.computeIfAbsent(Cells.owner(row.stretch), Cells::agent);
        Function<Row, String> unit = row -> network.unit(row.stretch.judge()).orElse("");
        add("row", row -> Long.toString(++rowCount));
        add(Cells.AGENT, owner);
        network.instance().roads().ifPresent(this::addRouteColumns);
        add("street", row -> Cells.text(row.stretch.street().orElse("")));
        if (named) {
            add("from_street", row -> place(row, true, row.stretch::crossingAt));
            add("to_street", row -> place(row, false, row.stretch::crossingAt));
        }
        add("value", row -> row.owned ? text(row.stretch.value(), unit.apply(row)) : "");
        add("unit", row -> Cells.text(amounts.listedUnit(unit.apply(row))));
        add("edge", row -> Cells.text(row.stretch.edgeId()));
        add("from", row -> place(row, true, row.stretch.source().graph()::vertexId));
        add("to", row -> place(row, false, row.stretch.source().graph()::vertexId));
        for (int at = 0; at < 2 * axes(network).size(); at++) {
            boolean start = at < 2;
            int axis = at % 2;
            add((start ? "from_" : "to_") + axes(network).get(axis), row -> {
                double[] line = row.stretch.line();
                return line.length == 0 ? "" : Rounding.of(line[start == row.forward ? axis : line.length - 2 + axis]);
            });
        }
        add(Cells.PIECE, row -> row.owned ? PieceKey.of(row.stretch) : StepKey.PIECE);
        add(Cells.PLANNED, owner);
        for (PlanColumn column : PlanColumns.of(outcome)) {
            add(column.name(), row -> row.owned ? text(column.cell().apply(row.stretch), column.unit()) : "");
        }
        if (network.instance().roads().isPresent()) {
            Graph graph = network.instance().graph();
            addDriven(
                    StepKey.COLUMN,
                    step -> StepKey.of(
                            graph,
                            step.leg.firstStep() + step.at,
                            step.leg.steps().get(step.at)));
        }
    }

    private void addRouteColumns(Roads roads) {
        String unit = network.unit(roads.travel()).orElse("");
        addDriven("leg", step -> Integer.toString(step.leg.number()));
        addDriven("instruction", step -> step.at == 0 ? Cells.text(step.leg.instruction()) : "");
        add(
                "action",
                row -> row.driven == null ? Cells.service(row.stretch) : row.driven.leg.serves() ? "serve" : "travel");
        addDriven("cost", step -> text(step.cost, unit));
        addDriven("running_total", step -> text(step.total, unit));
        if (roads.timed()) {
            addDriven("elapsed", step -> Wording.duration(step.total.doubleValue()));
        }
    }

    private void add(String name, Function<Row, String> cell) {
        header.add(name);
        cells.add(cell);
    }

    private void addDriven(String name, Function<Driven, String> cell) {
        add(name, row -> row.driven == null ? "" : cell.apply(row.driven));
    }

    private String text(Object cell, String unit) {
        return cell instanceof Rational number
                ? Rounding.of(amounts.listed(number, unit))
                : Cells.text(cell.toString());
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

    /** Names the vertex at one end of a row, or says how far along its edge a cut lies. */
    private static String place(Row row, boolean start, IntFunction<String> name) {
        OptionalInt vertex = row.stretch.source().graph().vertexAt(new Point(row.stretch.edge(), row.position(start)));
        return vertex.isPresent() ? Cells.text(name.apply(vertex.getAsInt())) : cutAt(row.position(start));
    }

    static String cutAt(Rational position) {
        BigDecimal percent = position.multiply(Rational.of(100)).toBigDecimal(PERCENT_DIGITS);
        return "cut at " + percent.stripTrailingZeros().toPlainString() + "%";
    }
}

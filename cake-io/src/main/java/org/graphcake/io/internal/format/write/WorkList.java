package org.graphcake.io.internal.format.write;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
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
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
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
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;

/** Writes the CSV work lists: a row for each stretch, by agent and then by street, or for each step in driving order. */
public final class WorkList {
    private static final String ACTION = "action";
    private static final String ELAPSED = "elapsed";
    private static final List<String> ROUTE_COLUMNS =
            List.of("leg", "instruction", ACTION, "cost", "running_total", ELAPSED);
    private static final MathContext PERCENT_DIGITS = new MathContext(4);

    /** Bare apostrophes at the ends of cells could be taken for the file's quote character. */
    private static final QuoteStrategy APOSTROPHES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf('\'') >= 0;
        }
    };

    private record Column(String name, Function<Row, String> cell) {}

    /**
     * A stretch in the direction that it is driven.
     *
     * @param owned false for a step that only travels it, or serves it the second time
     * @param route the cells of the route's columns
     */
    private record Row(Stretch stretch, boolean forward, boolean owned, Map<String, String> route) {
        Rational start() {
            return forward ? stretch.segment().from() : stretch.segment().to();
        }

        Rational end() {
            return forward ? stretch.segment().to() : stretch.segment().from();
        }
    }

    private WorkList() {}

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        Network network = outcome.network();
        boolean named = hasNames(network.edges()) || hasNames(network.leftOut());
        List<Column> columns = columns(network, named, new PlanColumns(outcome));
        Stretches stretches = new Stretches(outcome);
        Iterable<Row> rows = FluentIterable.from(stretches.owners())
                .transformAndConcat(
                        owner -> rows(outcome, owner, named ? byStreet(stretches.of(owner)) : stretches.of(owner)));
        writeTable(
                Lists.transform(columns, Column::name),
                Iterables.transform(
                        rows,
                        row -> Lists.transform(columns, column -> column.cell().apply(row))),
                out);
    }

    /** Returns the steps of the owner's route, if she has one, and then whatever else she holds. */
    private static List<Row> rows(Outcome outcome, int owner, List<Stretch> held) {
        if (outcome.network().instance().roads().isEmpty()) {
            return Lists.transform(held, stretch -> new Row(stretch, true, true, Map.of()));
        }
        List<Row> rows = new ArrayList<>();
        Map<Segment, Stretch> unlisted = new LinkedHashMap<>();
        held.forEach(stretch -> unlisted.put(stretch.segment(), stretch));
        Itinerary itinerary = Itinerary.of(outcome, owner);
        Rational total = Rational.ZERO;
        for (Leg leg : itinerary.legs()) {
            for (int at = 0; at < leg.steps().size(); at++) {
                Step step = leg.steps().get(at);
                Stretch stretch = new Stretch(outcome.network(), owner, Segment.whole(step.edge()));
                total = total.add(itinerary.cost(step));
                Map<String, String> cells = Map.of(
                        "leg",
                        Integer.toString(leg.number()),
                        "instruction",
                        at == 0 ? Cells.text(leg.instruction()) : "",
                        ACTION,
                        step.serves() ? "serve" : "travel",
                        "cost",
                        Rounding.of(itinerary.cost(step)),
                        "running_total",
                        Rounding.of(total),
                        ELAPSED,
                        Wording.duration(total.doubleValue()),
                        StepKey.COLUMN,
                        StepKey.of(stretch.source().graph(), leg.firstStep() + at, step));
                rows.add(new Row(
                        stretch, step.forward(), step.serves() && unlisted.remove(stretch.segment()) != null, cells));
            }
        }
        unlisted.values()
                .forEach(stretch -> rows.add(new Row(stretch, true, true, Map.of(ACTION, Cells.service(stretch)))));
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
    private static List<Column> columns(Network network, boolean named, PlanColumns plan) {
        Map<String, String> guardedNames = new HashMap<>();
        Function<Row, String> owner = row -> guardedNames.computeIfAbsent(Cells.owner(row.stretch), Cells::agent);
        List<Column> columns = new ArrayList<>();
        AtomicLong count = new AtomicLong();
        columns.add(new Column("row", row -> Long.toString(count.incrementAndGet())));
        columns.add(new Column(Cells.AGENT, owner));
        Optional<Roads> roads = network.instance().roads();
        for (String name : roads.isEmpty() ? List.<String>of() : ROUTE_COLUMNS) {
            if (!name.equals(ELAPSED) || roads.get().timed()) {
                columns.add(new Column(name, row -> row.route.getOrDefault(name, "")));
            }
        }
        columns.add(new Column("street", row -> Cells.text(row.stretch.street().orElse(""))));
        if (named) {
            columns.add(new Column("from_street", row -> crossing(row.stretch, row.start())));
            columns.add(new Column("to_street", row -> crossing(row.stretch, row.end())));
        }
        columns.add(new Column("value", row -> row.owned ? Rounding.of(row.stretch.value()) : ""));
        columns.add(new Column(
                "unit", row -> Cells.text(network.unit(row.stretch.judge()).orElse(""))));
        columns.add(new Column("edge", row -> Cells.text(row.stretch.edgeId())));
        columns.add(new Column("from", row -> place(row.stretch, row.start())));
        columns.add(new Column("to", row -> place(row.stretch, row.end())));
        for (int at = 0; at < 2 * axes(network).size(); at++) {
            boolean start = at < 2;
            int axis = at % 2;
            columns.add(new Column(
                    (start ? "from_" : "to_") + axes(network).get(axis),
                    row -> coordinate(row.stretch.line(), start == row.forward ? axis : axis - 2)));
        }
        columns.add(new Column(Cells.PIECE, row -> row.owned ? PieceKey.of(row.stretch) : StepKey.PIECE));
        columns.add(new Column(Cells.PLANNED, owner));
        for (PlanColumn column : plan.all()) {
            columns.add(new Column(
                    column.name(), row -> row.owned ? text(column.cell().apply(row.stretch)) : ""));
        }
        if (roads.isPresent()) {
            columns.add(new Column(StepKey.COLUMN, row -> row.route.getOrDefault(StepKey.COLUMN, "")));
        }
        return columns;
    }

    private static String text(Object cell) {
        return cell instanceof Rational number ? Rounding.of(number) : Cells.text(cell.toString());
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

    /** Returns the vertex's id, or how far along its edge a cut lies. */
    private static String place(Stretch stretch, Rational position) {
        Graph graph = stretch.source().graph();
        int vertex = graph.vertexAt(new Point(stretch.edge(), position)).orElse(-1);
        if (vertex >= 0) {
            return Cells.text(graph.vertexId(vertex));
        }
        return cutAt(position);
    }

    static String cutAt(Rational position) {
        BigDecimal percent = position.multiply(Rational.of(100)).toBigDecimal(PERCENT_DIGITS);
        return "cut at " + percent.stripTrailingZeros().toPlainString() + "%";
    }

    /** Names the other streets at one end of the stretch. */
    private static String crossing(Stretch stretch, Rational position) {
        Graph graph = stretch.source().graph();
        int vertex = graph.vertexAt(new Point(stretch.edge(), position)).orElse(-1);
        if (vertex < 0) {
            return place(stretch, position);
        }
        return Cells.text(stretch.crossingAt(vertex));
    }

    /** A negative index counts from the line's end. */
    private static String coordinate(double[] line, int index) {
        return line.length == 0 ? "" : Rounding.of(line[Math.floorMod(index, line.length)]);
    }
}

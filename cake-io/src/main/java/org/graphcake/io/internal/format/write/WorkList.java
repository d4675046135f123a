package org.graphcake.io.internal.format.write;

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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.io.internal.format.write.PlanColumns.PlanColumn;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;

/** Writes the CSV work lists: a row for each stretch, by agent and then by street. */
public final class WorkList {
    private static final int MOST_CROSSINGS = 12;
    private static final MathContext PERCENT_DIGITS = new MathContext(4);

    /** Bare apostrophes at the ends of cells could be taken for the file's quote character. */
    private static final QuoteStrategy APOSTROPHES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf('\'') >= 0;
        }
    };

    private record Column(String name, Function<Stretch, String> cell) {}

    private WorkList() {}

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        Network network = outcome.network();
        boolean named = hasNames(network.edges()) || hasNames(network.leftOut());
        List<Column> columns = columns(network, named, new PlanColumns(outcome));
        try (CsvWriter csv = open(out)) {
            List<String> cells = new ArrayList<>(List.of("row"));
            columns.forEach(column -> cells.add(column.name()));
            csv.writeRecord(cells);
            Stretches stretches = new Stretches(outcome);
            long row = 0;
            for (int owner : stretches.owners()) {
                for (Stretch stretch : named ? byStreet(stretches.of(owner)) : stretches.of(owner)) {
                    cells.clear();
                    cells.add(Long.toString(++row));
                    columns.forEach(column -> cells.add(column.cell().apply(stretch)));
                    csv.writeRecord(cells);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static CsvWriter open(OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Excel needs the mark to read UTF-8. A script that does not expect it misses only the row numbers' heading.
        writer.write('\uFEFF');
        return CsvWriter.builder().quoteStrategy(APOSTROPHES).build(writer);
    }

    /** The plan's columns come last, so that the others have fixed places. */
    private static List<Column> columns(Network network, boolean named, PlanColumns plan) {
        Map<String, String> guardedNames = new HashMap<>();
        Function<Stretch, String> owner = stretch -> guardedNames.computeIfAbsent(Cells.owner(stretch), Cells::agent);
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(Cells.AGENT, owner));
        columns.add(new Column("street", stretch -> Cells.text(stretch.street().orElse(""))));
        if (named) {
            columns.add(new Column(
                    "from_street",
                    stretch -> crossing(stretch, stretch.segment().from())));
            columns.add(new Column(
                    "to_street", stretch -> crossing(stretch, stretch.segment().to())));
        }
        columns.add(new Column("value", stretch -> Rounding.of(stretch.value())));
        columns.add(new Column(
                "unit", stretch -> Cells.text(network.unit(stretch.judge()).orElse(""))));
        columns.add(new Column("edge", stretch -> Cells.text(stretch.edgeId())));
        columns.add(
                new Column("from", stretch -> place(stretch, stretch.segment().from())));
        columns.add(new Column("to", stretch -> place(stretch, stretch.segment().to())));
        if (network.coordinates() != Coordinates.NONE) {
            boolean geographic = network.coordinates() == Coordinates.WGS84;
            List<String> axes = geographic ? List.of("lon", "lat") : List.of("x", "y");
            for (int at = 0; at < 4; at++) {
                int index = at < 2 ? at : at - 4;
                String name = (at < 2 ? "from_" : "to_") + axes.get(at % 2);
                columns.add(new Column(name, stretch -> coordinate(stretch.line(), index)));
            }
        }
        columns.add(new Column(Cells.PIECE, PieceKey::of));
        columns.add(new Column(Cells.PLANNED, owner));
        for (PlanColumn column : plan.all()) {
            columns.add(new Column(
                    Cells.text(column.name()), stretch -> text(column.cell().apply(stretch))));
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
        Set<String> names = new TreeSet<>();
        for (int index = 0; index < Math.min(MOST_CROSSINGS, graph.degree(vertex)); index++) {
            Optional<String> name = stretch.source().name(graph.incidentEdge(vertex, index));
            if (name.isPresent() && !name.equals(stretch.street())) {
                names.add(name.get());
            }
        }
        List<String> others = stretch.source().otherStreetsAt(vertex);
        names.addAll(others.subList(0, Math.min(MOST_CROSSINGS, others.size())));
        names.removeAll(List.of("", stretch.street().orElse("")));
        return graph.degree(vertex) == 1 && others.isEmpty() ? "dead end" : Cells.text(String.join(" / ", names));
    }

    /** A negative index counts from the line's end. */
    private static String coordinate(double[] line, int index) {
        return line.length == 0 ? "" : Rounding.of(line[Math.floorMod(index, line.length)]);
    }
}

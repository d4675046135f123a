package org.graphcake.io.internal.format.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.WorkOrder;
import org.graphcake.io.internal.format.stretch.WorkOrder.Item;
import org.graphcake.model.Segment;

/** Writes a set of points with their own columns: each agent's in her order of work, and then those that are nobody's. */
public final class ItemList {
    private static final List<String> OURS = List.of(Cells.AGENT, "street", "order", "side");

    private record Row(Map<String, Object> cells, double x, double y) {}

    private final Network network;
    private final PointSet points;

    /** The heading of each of the points' own columns, by its name in their file. */
    private final Map<String, String> headings = new LinkedHashMap<>();

    private final List<Row> rows = new ArrayList<>();

    public ItemList(Outcome outcome, PointSet points) {
        this.network = outcome.network();
        this.points = points;
        Set<String> taken = new HashSet<>(OURS);
        for (String column : points.columns()) {
            String heading = column;
            while (!taken.add(heading.toLowerCase(Locale.ROOT))) {
                heading = "source_" + heading;
            }
            headings.put(column, heading);
        }
        WorkOrder order = new WorkOrder(outcome);
        BitSet listed = new BitSet();
        for (int agent = 0; agent < network.instance().agentCount(); agent++) {
            String name = network.instance().agents().get(agent).name();
            int place = 0;
            for (Item item : order.items(agent, points)) {
                listed.set(item.point());
                add(
                        item.point(),
                        points.x(item.point()),
                        points.y(item.point()),
                        List.of(name, item.street(), BigDecimal.valueOf(++place), item.side()));
            }
        }
        String nobody = Cells.owner(new Stretch(network, Stretch.UNOWNED, Segment.whole(0)));
        for (int point = listed.nextClearBit(0); point < points.size(); point = listed.nextClearBit(point + 1)) {
            add(
                    point,
                    points.x(point),
                    points.y(point),
                    List.of(nobody, network.edges().name(points.edge(point)).orElse("")));
        }
        double[] leftOut = points.leftOut();
        for (int at = 0; at < leftOut.length; at += 2) {
            add(points.size() + at / 2, leftOut[at], leftOut[at + 1], List.of(nobody));
        }
    }

    private void add(int point, double x, double y, List<Object> ours) {
        Map<String, Object> cells = new LinkedHashMap<>();
        points.attributes(point).forEach((column, cell) -> cells.put(headings.getOrDefault(column, column), cell));
        for (int at = 0; at < ours.size(); at++) {
            cells.put(OURS.get(at), ours.get(at));
        }
        rows.add(new Row(cells, x, y));
    }

    /** The points' coordinates come last, unless their own columns have those names. */
    public void writeCsv(OutputStream out) throws IOException {
        List<String> header = new ArrayList<>(headings.values());
        header.addAll(OURS);
        List<String> names = network.coordinates() == Coordinates.WGS84 ? List.of("lon", "lat") : List.of("x", "y");
        List<String> axes = Columns.firstIn(header, names) < 0 ? names : List.of();
        try (CsvWriter csv = WorkList.open(out)) {
            csv.writeRecord(Stream.concat(header.stream().map(Cells::text), axes.stream())
                    .toList());
            for (Row row : rows) {
                List<String> cells = new ArrayList<>();
                header.forEach(column -> cells.add(text(column, row.cells.getOrDefault(column, ""))));
                if (!axes.isEmpty()) {
                    cells.addAll(List.of(Rounding.of(row.x), Rounding.of(row.y)));
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String text(String column, Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toString();
        }
        return column.equals(Cells.AGENT) ? Cells.agent(cell.toString()) : Cells.text(cell.toString());
    }

    public void writeGeoJson(OutputStream out) throws IOException {
        try (PointFeatures features = new PointFeatures(network, out)) {
            for (Row row : rows) {
                features.write(row.cells, new double[] {row.x, row.y});
            }
        }
    }
}

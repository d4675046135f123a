package org.graphcake.io.internal.format.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.request.workload.FeatureLayer;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;

/** Turns the rows of a work list, or the features of any plan, into {@link PlanRow}s. */
final class PlanTable {
    private static final List<String> OWNER_KEYS = List.of(
            Cells.AGENT, "zone", "district", "territory", "route", "beat", "crew", "round", "sector", "team", "ward");

    /** The columns that matter in a file of ours, however another program has spelt them. */
    private static final Set<String> OURS = Set.of(
            Cells.AGENT, Cells.PIECE, Cells.PLANNED, Cells.LOCKED, Cells.COLOUR, "street", "value", StepKey.COLUMN);

    private static final Set<String> DECISIVE = Set.of(Cells.AGENT, Cells.PIECE, Cells.PLANNED);

    private static final String START = "start";
    private static final String END = "end";
    private static final String ID = "id";

    /** The piece of the row that stands for an agent who holds nothing. */
    private static final String NO_PIECE = "none";

    private final FeatureLayer layer;
    private final AttributeTable table;
    private final PlanTarget target;
    private final boolean ours;
    private final boolean strict;
    private final Map<Holder, Holder> holders = new HashMap<>();

    /** What each column is read as, by its number. */
    private final Map<Integer, String> roles = new HashMap<>();

    private final List<PlanRow> emptyHanded = new ArrayList<>();
    final StoredRoutes routes = new StoredRoutes();
    private final boolean hasPlanned;
    private PlanRow.Course course = PlanRow.Course.WHOLE;

    /** A file of ours that is being verified is read strictly: every row must say which stretch it is. */
    PlanTable(FeatureLayer layer, PlanTarget target, boolean verifying, Optional<String> ownerColumn) {
        this.layer = layer;
        this.table = layer.table();
        this.target = target;
        Columns columns = table.columns();
        ours = columns.find(Cells.PIECE) >= 0 && columns.find(Cells.AGENT) >= 0;
        strict = ours && verifying;
        for (int column = 0; ours && column < columns.count(); column++) {
            String name = columns.name(column).toLowerCase(Locale.ROOT).strip();
            // A table numbers the second of two columns with one name.
            String role = layer.isTable() ? name.replaceFirst("^(agent|piece|planned) [0-9]+$", "$1") : name;
            if (OURS.contains(role)) {
                roles.put(column, role);
            }
        }
        hasPlanned = roles.containsValue(Cells.PLANNED);
        findEnds(columns);
        if (!ours) {
            roles.putIfAbsent(columns.findFirst(EndColumns.ID_KEYS), ID);
            roles.remove(-1);
        }
        if (roles.isEmpty() && layer.graph() == null && layer.shapes().lines().pointCount() == 0) {
            throw layer.reading()
                    .error(
                            "there is no column 'piece'"
                                    + (columns.names().isEmpty() ? "" : " among " + Wording.listed(columns.names()))
                                    + ", and there are no lines, areas, edge ids or end vertices; give a file that has one of those");
        }
        if (!ours || ownerColumn.isPresent()) {
            roles.values().removeIf(Cells.AGENT::equals);
            roles.put(ownerColumn(ownerColumn), Cells.AGENT);
        }
    }

    boolean isOurs() {
        return ours;
    }

    /** Returns whether it is a work list, as opposed to features with their geometry. */
    boolean isWorkList() {
        return ours && layer.isTable();
    }

    private void findEnds(Columns columns) {
        List<String> header = columns.names();
        EndColumns ends = EndColumns.find(header, ours ? ReadOptions.NONE : target.options());
        ends = ends.exist() ? ends : EndColumns.find(header, ReadOptions.NONE);

        // In features of ours, such columns are the source's, and are not those of the stretch.
        if (ours && !layer.isTable()) {
            roles.put(columns.find(Cells.FROM_VERTEX), START);
            roles.put(columns.find(Cells.TO_VERTEX), END);
            return;
        }
        if (ends.exist()) {
            roles.put(columns.find(header.get(ends.from())), START);
            roles.put(columns.find(header.get(ends.to())), END);
        }
        try {
            boolean systemNamed = layer.reading().options().crs().isPresent();
            if (CoordinateColumns.ofEnds(header, systemNamed).addTo(layer.shapes(), layer.reading())) {
                course = PlanRow.Course.ENDS;
            }
        } catch (InputException e) {
            passOverGeometry(e);
        }
    }

    /** A spreadsheet or a GIS may have spoilt the coordinates of a file of ours, whose rows have other marks. */
    private void passOverGeometry(InputException problem) {
        if (!ours) {
            throw problem;
        }
        layer.shapes().lines().truncate(0);
        layer.reading().note("its coordinates were passed over (" + problem.getMessage() + ")");
    }

    private int ownerColumn(Optional<String> given) {
        Columns columns = table.columns();
        if (given.isPresent()) {
            return layer.reading().column(table, InputOptions.PREVIOUS_COLUMN, given.get());
        }
        int column = columns.findFirst(OWNER_KEYS);
        if (column < 0) {
            throw layer.reading()
                    .error(
                            "no column is known to say whose each part is; name one of "
                                    + Wording.listed(columns.names()) + " with ",
                            InputOptions.PREVIOUS_COLUMN);
        }
        layer.reading()
                .note(
                        "the column " + Wording.quoted(columns.name(column)) + " was taken to say whose each part is; ",
                        InputOptions.PREVIOUS_COLUMN,
                        " names another");
        return column;
    }

    List<PlanRow> rows() {
        Map<Integer, PlanRow> byRow = new HashMap<>();
        List<PlanRow> rows = new ArrayList<>();
        Graph graph = layer.graph();
        for (int at = 0; at < (graph == null ? table.rowCount() : graph.edgeCount()); at++) {
            int row = graph == null ? at : layer.shapes().row(at);
            try {
                Optional<PlanRow> read = row(row);
                if (read.isPresent() && graph != null) {
                    read.get().id = graph.edgeId(at);
                    read.get().start = graph.vertexId(graph.from(at));
                    read.get().end = graph.vertexId(graph.to(at));
                }
                if (read.isPresent()) {
                    rows.add(read.get());
                    byRow.put(at, read.get());
                }
            } catch (IllegalArgumentException e) {
                throw layer.reading().file().error(table.place(row), e);
            }
        }
        if (target.isPlaced()) {
            addShapes(byRow, graph != null);
        }
        shareEnds(rows);
        return rows;
    }

    /** Returns the rows that {@link #rows} left out because they only name an agent. */
    List<PlanRow> emptyHanded() {
        return emptyHanded;
    }

    private Optional<PlanRow> row(int row) {
        Map<String, String> cells = new HashMap<>();
        for (AttributeTable.Cursor cell = table.cursor().open(row); cell.next(); ) {
            String role = roles.get(cell.column());
            if (role != null && cells.putIfAbsent(role, cell.toString()) != null && DECISIVE.contains(role)) {
                throw new IllegalArgumentException("two columns are called '" + role + "'; remove or rename one");
            }
        }
        String agent = cells.getOrDefault(Cells.AGENT, "");
        String piece = cells.getOrDefault(Cells.PIECE, "");
        routes.add(cells.getOrDefault(Cells.PLANNED, agent), StepKey.parse(cells.getOrDefault(StepKey.COLUMN, "")));
        if (piece.equals(StepKey.PIECE)) {
            return Optional.empty();
        }
        // A row with neither is a total or a remark.
        if (agent.isEmpty() && piece.isEmpty() && (!strict || layer.isTable())) {
            return Optional.empty();
        }
        String planned = piece.equals(NO_PIECE) ? agent : hasPlanned ? cells.getOrDefault(Cells.PLANNED, "") : null;
        Holder holder = new Holder(
                agent, planned, lock(cells.getOrDefault(Cells.LOCKED, "")), cells.getOrDefault(Cells.COLOUR, ""));
        PlanRow read = new PlanRow(holders.computeIfAbsent(holder, same -> same), table.place(row));
        if (piece.equals(NO_PIECE)) {
            emptyHanded.add(read);
            return Optional.empty();
        }
        read.id = cells.get(ID);
        if (strict || !piece.isEmpty()) {
            PieceKey key = PieceKey.parse(piece);
            if (key.island() && strict && !AgentNames.meansNobody(agent)) {
                throw new ContentException(
                        Wording.quoted(piece) + " is not connected to the network that was"
                                + " divided; leave it unassigned, or divide again with ",
                        InputOptions.ISLANDS.as(ReadOptions.Islands.JOIN));
            }
            if (key.island() && AgentNames.meansNobody(agent)) {
                return Optional.empty();
            }
            read.id = key.edge();
            read.from = key.from();
            read.to = key.to();
        }
        read.start = read.from.signum() == 0 ? cells.getOrDefault(START, "") : "";
        read.end = read.to.equals(Rational.ONE) ? cells.getOrDefault(END, "") : "";
        read.street = cells.getOrDefault("street", "");
        read.value = number(cells.getOrDefault("value", ""));
        read.course = course;
        return Optional.of(read);
    }

    /** The value only confirms a match, so one that a spreadsheet has spoilt is as good as none. */
    private static double number(String cell) {
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Spreadsheets translate "true", and a shapefile shortens it, so whatever is not a plain no is a lock. */
    private Lock lock(String cell) {
        return switch (cell.strip().toLowerCase(Locale.ROOT)) {
            case "" -> Lock.NONE;
            case "false", "f", "no", "n", "0", "falsch", "faux", "falso", "onwaar" ->
                hasPlanned ? Lock.RELEASED : Lock.NONE;
            case Cells.WHOLE_SHARE -> Lock.SHARE;
            default -> Lock.STRETCH;
        };
    }

    private void addShapes(Map<Integer, PlanRow> rows, boolean byEdge) {
        try {
            layer.locate(target.network().coordinates(), target.options());
        } catch (InputException e) {
            passOverGeometry(e);
        }
        Lines lines = layer.shapes().lines();
        for (int line = 0; line < lines.count(); line++) {
            PlanRow row = rows.get(byEdge ? line : layer.shapes().row(line));
            if (row != null && lines.end(line) - lines.start(line) > 1) {
                (lines.isRing(line) ? row.rings : row.lines)
                        .add(target.network().plane().project(lines.copy(line)));
            }
        }
    }

    /** The rows of a cut edge each know at most one of its ends. */
    private static void shareEnds(List<PlanRow> rows) {
        Map<String, String> starts = new HashMap<>();
        Map<String, String> ends = new HashMap<>();
        List<PlanRow> cut = rows.stream().filter(row -> !row.isWhole()).toList();
        for (PlanRow row : cut) {
            starts.merge(String.valueOf(row.id), row.start, (known, more) -> known.isEmpty() ? more : known);
            ends.merge(String.valueOf(row.id), row.end, (known, more) -> known.isEmpty() ? more : known);
        }
        for (PlanRow row : cut) {
            row.start = starts.getOrDefault(row.id, "");
            row.end = ends.getOrDefault(row.id, "");
        }
    }
}

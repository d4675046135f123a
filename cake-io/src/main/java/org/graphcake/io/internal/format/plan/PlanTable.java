package org.graphcake.io.internal.format.plan;

import static org.graphcake.io.InputOptions.ISLANDS;
import static org.graphcake.io.InputOptions.PREVIOUS_COLUMN;

import com.fasterxml.jackson.core.io.NumberInput;
import com.google.common.base.Enums;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphcake.io.InputException;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.io.internal.format.stored.Stored.Part;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Unit;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.request.workload.FeatureLayer;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a work list, or the features of any plan, into {@link PlanRow}s. */
final class PlanTable {
    private static final List<String> OWNER_KEYS = List.of(
            Cells.AGENT, "zone", "district", "territory", "route", "beat", "crew", "round", "sector", "team", "ward");

    /** The piece of the row that stands for an agent who holds nothing. */
    private static final String NO_PIECE = "none";

    /** What a column is read as. In a file of ours, those up to the route's steps are columns of that name. */
    private enum Role {
        AGENT,
        PIECE,
        PLANNED,
        LOCKED,
        COLOUR,
        STREET,
        VALUE,
        UNIT,
        ROUTE_STEPS,
        START,
        END,
        ID
    }

    private final FeatureLayer layer;
    private final AttributeTable table;
    private final PlanTarget target;
    private final boolean strict;
    private final @Nullable Role[] roles;
    private final boolean hasPlanned;

    /** A mile in the network's unit of length. */
    private final double mile;

    private final Map<Holder, HoldingBuilder> holdings = new LinkedHashMap<>();

    /** Those of the row that is being read, by their roles. */
    private final Map<Role, String> cells = new EnumMap<>(Role.class);

    private PlanRow.Course course = PlanRow.Course.WHOLE;

    final boolean ours;
    final StoredRoutes routes = new StoredRoutes();

    /** A file of ours that is being verified is read strictly: every row must say which stretch it is. */
    PlanTable(FeatureLayer layer, PlanTarget target, boolean verifying, Optional<String> ownerColumn) {
        this.layer = layer;
        this.table = layer.table();
        this.target = target;
        Columns columns = table.columns();
        ours = columns.find(Cells.PIECE) >= 0 && columns.find(Cells.AGENT) >= 0;
        strict = ours && verifying;
        Stream<Rational> miles = target.units().stream().flatMap(unit -> Unit.factor("mi", unit).stream());
        mile = miles.findFirst().orElse(Rational.ONE).doubleValue();
        roles = new Role[columns.count()];
        for (int column = 0; ours && column < roles.length; column++) {
            String name = columns.name(column).toUpperCase(Locale.ROOT).strip();
            // A table numbers the second of two columns with one name.
            String role = layer.isTable() ? name.replaceFirst("^(AGENT|PIECE|PLANNED) [0-9]+$", "$1") : name;
            roles[column] = role.matches("START|END|ID")
                    ? null
                    : Enums.getIfPresent(Role.class, role).orNull();
        }
        List<@Nullable Role> found = Arrays.asList(roles);
        hasPlanned = found.contains(Role.PLANNED);
        assign(ours ? -1 : columns.findFirst(EndColumns.ID_KEYS), Role.ID);
        findEnds(columns);
        if (found.stream().allMatch(Objects::isNull)
                && layer.graph() == null
                && layer.lines().pointCount() == 0) {
            String among = columns.names().isEmpty() ? "" : " among " + Wording.listed(columns.names());
            throw layer.reading()
                    .error(
                            "there is no column 'piece'" + among
                                    + ", and there are no lines, areas, edge ids or end vertices; give a file that has one of those");
        }
        if (!ours || ownerColumn.isPresent()) {
            found.replaceAll(role -> role == Role.AGENT ? null : role);
            assign(
                    ownerColumn
                            .map(name -> layer.reading().column(table, PREVIOUS_COLUMN, name))
                            .orElseGet(this::guessOwnerColumn),
                    Role.AGENT);
        }
    }

    private void assign(int column, Role role) {
        if (column >= 0) {
            roles[column] = role;
        }
    }

    private void findEnds(Columns columns) {
        // In features of ours, other such columns are the source's, and are not those of the stretch.
        if (ours && !layer.isTable()) {
            assign(columns.find(Cells.FROM_VERTEX), Role.START);
            assign(columns.find(Cells.TO_VERTEX), Role.END);
            return;
        }
        List<String> header = columns.names();
        EndColumns ends = EndColumns.find(header, ours ? ReadOptions.NONE : target.options());
        ends = ends.exist() ? ends : EndColumns.find(header, ReadOptions.NONE);
        if (ends.exist()) {
            assign(columns.find(header.get(ends.from())), Role.START);
            assign(columns.find(header.get(ends.to())), Role.END);
        }
        try {
            boolean systemNamed = layer.reading().options().crs().isPresent();
            if (layer.placeBy(CoordinateColumns.ofEnds(header, systemNamed))) {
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
        layer.lines().truncate(0);
        layer.reading().note("its coordinates were passed over (", problem, ")");
    }

    private int guessOwnerColumn() {
        Columns columns = table.columns();
        int column = columns.findFirst(OWNER_KEYS);
        if (column < 0) {
            String names = Wording.listed(columns.names());
            throw layer.reading()
                    .error(
                            "no column is known to say whose each part is; name one of " + names + " with ",
                            PREVIOUS_COLUMN);
        }
        String name = Wording.quoted(columns.name(column));
        layer.reading()
                .note(
                        "the column " + name + " was taken to say whose each part is; ",
                        PREVIOUS_COLUMN,
                        " names another");
        return table.required(column, layer.reading());
    }

    List<PlanRow> rows() {
        Graph graph = layer.graph();
        @Nullable PlanRow[] rows = new PlanRow[graph == null ? table.rowCount() : graph.edgeCount()];
        AttributeTable.Cursor cursor = table.cursor();
        for (int at = 0; at < rows.length; at++) {
            int row = graph == null ? at : layer.row(at);
            try {
                readCells(cursor.open(row));
                if (graph != null) {
                    cells.put(Role.ID, graph.edgeId(at));
                    cells.put(Role.START, graph.vertexId(graph.from(at)));
                    cells.put(Role.END, graph.vertexId(graph.to(at)));
                }
                rows[at] = row(() -> table.place(row));
            } catch (IllegalArgumentException e) {
                throw layer.reading().errorAt(table.place(row), e);
            }
        }
        if (target.isPlaced()) {
            addShapes(rows);
        }
        List<PlanRow> found = Arrays.stream(rows).filter(Objects::nonNull).toList();
        shareEnds(found);
        return found;
    }

    /** Returns what the rows were found to be, once they have been matched. */
    List<Holding> holdings() {
        return holdings.values().stream().map(HoldingBuilder::build).toList();
    }

    private void readCells(AttributeTable.Cursor cursor) {
        cells.clear();
        while (cursor.next()) {
            Role role = roles[cursor.column()];
            if (role != null
                    && cells.putIfAbsent(role, cursor.toString()) != null
                    && role.compareTo(Role.PLANNED) <= 0) {
                throw new IllegalArgumentException(
                        "two columns are called '" + role.name().toLowerCase(Locale.ROOT) + "'; remove or rename one");
            }
        }
    }

    private String cell(Role role) {
        return cells.getOrDefault(role, "");
    }

    private @Nullable PlanRow row(Supplier<String> place) {
        String agent = cell(Role.AGENT);
        String planned = cell(Role.PLANNED);
        String piece = cell(Role.PIECE);
        if (!cell(Role.ROUTE_STEPS).isEmpty()) {
            routes.add(planned.isEmpty() ? agent : planned, StepKey.parse(cell(Role.ROUTE_STEPS)));
        }
        boolean isRemark = agent.isEmpty() && piece.isEmpty() && (!strict || layer.isTable());
        if (isRemark || piece.equals(StepKey.PIECE)) {
            return null;
        }
        if (piece.equals(NO_PIECE)) {
            holding(agent, place);
            return null;
        }
        Part part = strict || !piece.isEmpty() ? PieceKey.parse(piece) : Part.whole(cell(Role.ID));
        boolean isIsland = PieceKey.isIsland(piece);
        if (isIsland && AgentNames.meansNobody(agent)) {
            return null;
        }
        if (isIsland && strict) {
            throw new ContentException(
                    Wording.quoted(piece)
                            + " is not connected to the network that was divided; leave it unassigned, or divide again with ",
                    ISLANDS.as(ReadOptions.Islands.JOIN));
        }
        PlanRow row = new PlanRow(holding(hasPlanned ? planned : null, place), place, part, target.graph());
        row.holding.rows++;
        row.locked = row.holding.holder.lock() == Lock.STRETCH;
        row.start = target.vertex(part.from().signum() == 0 ? cell(Role.START) : "");
        row.end = target.vertex(part.to().equals(Rational.ONE) ? cell(Role.END) : "");
        row.street = cell(Role.STREET);
        row.value = value(cell(Role.VALUE), cell(Role.UNIT));
        row.course = course;
        return row;
    }

    private HoldingBuilder holding(@Nullable String planned, Supplier<String> place) {
        Holder holder = new Holder(cell(Role.AGENT), planned, lock(cell(Role.LOCKED)), cell(Role.COLOUR));
        return holdings.computeIfAbsent(holder, key -> new HoldingBuilder(holder, place.get()));
    }

    /** The value only confirms a match, so one that a spreadsheet has spoilt is as good as none. A list may be in miles. */
    private double value(String cell, String unit) {
        try {
            double value = cell.isEmpty() ? Double.NaN : NumberInput.parseDouble(cell.replace(',', '.'), true);
            return unit.equals("mi") ? value * mile : value;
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

    private void addShapes(@Nullable PlanRow[] rows) {
        try {
            layer.locate(target.network().coordinates(), target.options());
        } catch (InputException e) {
            passOverGeometry(e);
        }
        Lines lines = layer.lines();
        for (int line = 0; line < lines.count(); line++) {
            PlanRow row = rows[layer.graph() != null ? line : layer.row(line)];
            if (row != null && lines.end(line) - lines.start(line) > 1) {
                (lines.isRing(line) ? row.rings : row.lines)
                        .add(target.network().plane().project(lines.copy(line)));
            }
        }
    }

    /** The rows of a cut edge each know at most one of its ends. */
    private static void shareEnds(List<PlanRow> rows) {
        ListMultimap<String, PlanRow> cut =
                Multimaps.index(rows.stream().filter(row -> !row.part.isWhole()).toList(), row -> row.part.edge());
        for (PlanRow row : cut.values()) {
            for (PlanRow other : cut.get(row.part.edge())) {
                row.start = row.start == PlanRow.UNNAMED ? other.start : row.start;
                row.end = row.end == PlanRow.UNNAMED ? other.end : row.end;
            }
        }
    }
}

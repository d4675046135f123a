package org.graphcake.io.internal.format.plan;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.io.internal.format.plan.NamedPlan.Origin;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.FeatureLayer;
import org.graphcake.model.Graph;
import org.graphcake.model.Measure;
import org.graphcake.model.Message;

/**
 * Reads a plan in any form and lays it on the network: by geometry where there is any, then by id, then by end vertices.
 * A plan of ours that is being verified must match row for row; any other may match in part.
 */
public final class PlanReader {
    /** Closing streets cuts a few others off from their shares; ids that have shifted scatter many more. */
    private static final double SCATTERED = 0.1;

    /** Where all ids still exist, the pieces may be a planner's edits, unless they are most of a plan of some size. */
    private static final double SHUFFLED = 0.5;

    private static final int FEW_EDGES = 100;

    private final InputFile input;
    private final PlanTarget target;
    private final Graph graph;
    private final boolean verifying;
    private final BitSet taken = new BitSet();

    PlanReader(InputFile input, PlanTarget target, boolean verifying) {
        this.input = input;
        this.target = target;
        this.graph = target.graph();
        this.verifying = verifying;
    }

    /** Returns the agents of an allocation if they are named 1 to N, and none for any other file. */
    public static List<String> numberedAgents(Path file, PlanTarget target) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe can be read only once.
            return List.of();
        }
        TextFile text = TextFile.of(InputFile.of(file), null);
        try {
            return JsonInput.read(text, new AllocationReader(target, true)::read)
                    .numberedAgents();
        } catch (InputException notAnAllocation) {
            return List.of();
        }
    }

    NamedPlan readAllocation(TextFile text) {
        AllocationReader read = JsonInput.read(text, new AllocationReader(target, verifying)::read);
        if (!read.unknownMembers.isEmpty()) {
            note("ignored the unknown member" + (read.unknownMembers.size() == 1 ? " " : "s ")
                    + Wording.listed(read.unknownMembers));
        }
        if (verifying && read.idsStillHold()) {
            if (read.unknownId != null) {
                throw read.unknownId;
            }
            if (read.hasOnlyIds()
                    && target.isPlaced()
                    && graph.edgeId(0).chars().allMatch(Character::isDigit)) {
                note("it names edges by their numbers alone, which hold only while the input's rows keep their order");
            }
            return read.plan(input);
        }
        if (verifying) {
            read = JsonInput.read(text, new AllocationReader(target, false)::read);
        }
        List<PlanRow> rows = read.rows();
        match(rows, true);
        NamedPlan plan = read.plan(input);
        if (read.hasOnlyIds()
                && plan.claim().guarantees().stream().noneMatch(bound -> bound.measure() == Measure.PIECES)) {
            boolean lacksIds = rows.stream().anyMatch(row -> row.named < 0);
            refuseIfScattered(plan.holdings(), lacksIds || taken.cardinality() < graph.edgeCount());
        }
        return plan;
    }

    NamedPlan readFeatures(FeatureLayer layer, Optional<String> column) {
        PlanTable table = new PlanTable(layer, target, verifying, column);
        List<PlanRow> rows = table.rows();
        layer.passNotesTo(target.notes());
        match(rows, table.ours);
        Origin origin = table.ours && layer.isTable() ? Origin.WORK_LIST : Origin.ROWS;
        return new NamedPlan(input, table.holdings(), origin, table.routes);
    }

    private void match(List<PlanRow> rows, boolean ours) {
        boolean strictly = ours && verifying;
        SameEdges same = new SameEdges(target, rows, taken);
        same.byEndPoints(SameEdges.SAME_METRES);
        if (!strictly && target.isPlaced()) {
            // A row of ours that is still the same edge is that edge and no more.
            List<PlanRow> open =
                    rows.stream().filter(row -> !ours || !row.found).toList();
            same.byEndPoints(Coverage.NEAR_METRES);
            new Coverage(target.network(), open).assign(taken, target.notes());
        }
        int byGeometry = taken.cardinality();
        same.byEndVertices(false);
        int byEnds = taken.cardinality() - byGeometry;
        int blind = same.byId();
        int byId = taken.cardinality() - byGeometry - byEnds;
        same.byEndVertices(true);
        List<PlanRow> gone = rows.stream().filter(row -> !row.found).toList();
        if (!strictly) {
            refuseIfHardlyMatched(rows, gone);
            noteMatch(byGeometry, byId, gone);
        } else if (!gone.isEmpty()) {
            throw mismatch(gone.get(0), gone.size() - 1);
        } else if (same.renumbered > 0) {
            note("the input's edges are not numbered as they were, so " + Wording.counted(same.renumbered, "row")
                    + " were matched by their ends");
        }
        if (!strictly && blind > 0 && (!gone.isEmpty() || taken.cardinality() < graph.edgeCount())) {
            note(
                    "the network has changed, and the plan has only ids to go by; if those are row numbers, check the map of changes");
        }
    }

    private InputException mismatch(PlanRow row, int more) {
        String cause = row.named < 0
                ? "the network has no edge " + Wording.quoted(row.part.edge())
                : "this stretch" + (row.street.isEmpty() ? "" : " of " + Wording.quoted(row.street))
                        + " matches neither the input's edge of that id nor any other";
        String others = more == 0 ? "" : " (and so for " + Wording.counted(more, "more row") + ")";
        String remedy = PieceKey.SAME_INPUT + ", or carry the plan over to this network with ";
        return input.error(row.place.get(), Message.of(cause + others + "; " + remedy, InputOptions.PREVIOUS));
    }

    private void noteMatch(int byGeometry, int byId, List<PlanRow> gone) {
        int matched = taken.cardinality();
        StringJoiner ways = new StringJoiner(", ", " (", ")");
        ImmutableMap.of("by geometry", byGeometry, "by id", byId, "by end vertices", matched - byGeometry - byId)
                .forEach((way, count) -> {
                    if (count > 0) {
                        ways.add((count == matched ? "" : Wording.amount(count, "") + " ") + way);
                    }
                });
        String note = "matched " + Wording.amount(matched, "") + " of the network's "
                + Wording.counted(graph.edgeCount(), "edge") + ways;
        if (matched < graph.edgeCount()) {
            int edge = taken.nextClearBit(0);
            note += "; new or not covered: " + Wording.counted(graph.edgeCount() - matched, "edge") + ", such as "
                    + Wording.quoted(target.network().edges().name(edge).orElse("edge " + graph.edgeId(edge)));
        }
        if (!gone.isEmpty()) {
            PlanRow row = gone.get(0);
            note += "; gone or off the network: " + Wording.counted(gone.size(), "part") + " of the plan, such as "
                    + row.place.get() + (row.street.isEmpty() ? "" : " (" + Wording.quoted(row.street) + ")");
        }
        note(note);
    }

    /** A plan of one district matches few of the edges, and a plan of the whole county few of its rows; but not both. */
    private void refuseIfHardlyMatched(List<PlanRow> rows, List<PlanRow> gone) {
        if (!taken.isEmpty() && (2 * gone.size() <= rows.size() || 2 * taken.cardinality() >= graph.edgeCount())) {
            return;
        }
        Object cause;
        if (rows.isEmpty()) {
            cause = Message.of("none of its rows names an owner, so check ", InputOptions.PREVIOUS_COLUMN);
        } else if (gone.stream().anyMatch(row -> !row.lines.isEmpty() || !row.rings.isEmpty())) {
            cause = Message.of(
                    "its shapes lie elsewhere, so it is of another place, of other kinds of way, or in another coordinate system, which ",
                    InputOptions.PREVIOUS_CRS,
                    " names");
        } else if (gone.get(0).part.edge().isEmpty() && gone.get(0).start == PlanRow.UNNAMED) {
            cause = target.isPlaced()
                    ? "it has no lines or areas, so give a layer that has"
                    : Message.of("the network has no coordinates to lay it on, so give them with ", InputOptions.NODES);
        } else {
            cause = "its ids are not this network's, so " + PieceKey.SAME_INPUT + ", or a plan with coordinates";
        }
        throw input.error(Message.of(
                "the plan hardly matches the network: " + Wording.amount(rows.size() - gone.size(), "") + " of its "
                        + Wording.counted(rows.size(), "part") + " cover " + Wording.amount(taken.cardinality(), "")
                        + " of " + Wording.counted(graph.edgeCount(), "edge") + "; ",
                cause));
    }

    /** Shares that were connected, and fall apart when their ids are taken on trust, show that the ids have shifted. */
    private void refuseIfScattered(List<Holding> holdings, boolean networkChanged) {
        String[] owners = new String[graph.edgeCount()];
        for (Holding holding : holdings) {
            Arrays.stream(holding.share().edges())
                    .forEach(edge -> owners[edge] = holding.holder().agent());
        }
        double limit = networkChanged ? SCATTERED : owners.length > FEW_EDGES ? SHUFFLED : 1;
        long held = Arrays.stream(owners).filter(Objects::nonNull).count();
        if ((double) (held - MainPieces.of(graph, owners).cardinality()) > limit * (double) held) {
            throw input.error(
                    "the plan hardly matches the network: it holds only edge ids, and those now stand for other edges; give its CSV or GeoJSON,"
                            + " which verifying it against the old network can write");
        }
    }

    private void note(String note) {
        target.notes().add(Message.of(Wording.printable(input.name() + ": " + note)));
    }
}

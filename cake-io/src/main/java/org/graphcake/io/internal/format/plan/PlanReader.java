package org.graphcake.io.internal.format.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.io.Claim;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.NamedPlan.Origin;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.FeatureLayer;
import org.graphcake.io.internal.request.workload.FileOptions;
import org.graphcake.model.Graph;
import org.graphcake.model.Measure;
import org.graphcake.model.Message;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/**
 * Reads a plan in any form and lays it on the network: by geometry where there is any, then by id, then by end vertices.
 * A plan of ours that is being verified must match row for row; any other may match in part.
 */
public final class PlanReader {
    private static final int SNIFFED_BYTES = 4096;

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

    private PlanReader(InputFile input, PlanTarget target, boolean verifying) {
        this.input = input;
        this.target = target;
        this.graph = target.graph();
        this.verifying = verifying;
    }

    /** Reads a plan to verify, or else one to start from. */
    public static NamedPlan read(Path file, PlanTarget target, boolean verifying) {
        PlanReader reader = new PlanReader(InputFile.of(file), target, verifying);
        TextFile text = TextFile.of(reader.input, null);
        return isAllocation(text) ? reader.readAllocation(text) : reader.readFeatures();
    }

    private static boolean isAllocation(TextFile text) {
        String head = text.head(SNIFFED_BYTES).strip();
        if (TextFile.isBinary(head) || head.startsWith("PK\3\4")) {
            return false;
        }
        // JSON with something before it is still no table.
        return head.startsWith("{")
                ? JsonInput.read(text, new HasShares())
                : head.contains("\"format\":") || (head.startsWith("[") && !head.contains("\"Feature\""));
    }

    /** Goes by the first member that only an allocation has, or only features. */
    private static final class HasShares implements JsonInput.Body<Boolean> {
        @Override
        public Boolean read(JsonInput json) throws IOException {
            for (String member = json.nextMember(); member != null; member = json.nextMember()) {
                switch (member) {
                    case "format", "shares" -> {
                        return true;
                    }
                    case "features", "geometry", "properties", "elements", "arcs", "objects" -> {
                        return false;
                    }
                    default -> json.skip();
                }
            }
            return true;
        }
    }

    private NamedPlan readAllocation(TextFile text) {
        AllocationReader read = JsonInput.read(text, new AllocationReader(target, false));
        if (!read.unknownMembers.isEmpty()) {
            note("ignored the unknown member" + (read.unknownMembers.size() == 1 ? " " : "s ")
                    + Wording.listed(read.unknownMembers));
        }
        if (verifying && read.unknownEdge != null && (read.endsAgree || !read.hasEnds)) {
            throw read.unknownEdge;
        }
        if (verifying && read.endsAgree) {
            if (!read.hasEnds
                    && !read.claim.algorithm().isEmpty()
                    && target.isPlaced()
                    && graph.edgeId(0).chars().allMatch(Character::isDigit)) {
                note("it names edges by their numbers alone, which hold only while the input's rows keep their order");
            }
            return new NamedPlan(
                    input, read.holdings, Origin.EXACT, read.claim, read.provenance, read.areAlike(), read.routes);
        }
        AllocationReader again = JsonInput.read(text, new AllocationReader(target, true));
        match(again.rows, true);
        boolean wasConnected = !read.claim.algorithm().isEmpty()
                && read.claim.guarantees().stream().noneMatch(bound -> bound.measure() == Measure.PIECES);
        if (!read.hasEnds && wasConnected) {
            boolean changed = read.unknownEdge != null || taken.cardinality() < graph.edgeCount();
            if (changed || graph.edgeCount() > FEW_EDGES) {
                refuseIfScattered(again.rows, changed ? SCATTERED : SHUFFLED);
            }
        }
        List<Holding> holdings = new ArrayList<>();
        Map<String, List<PlanRow>> byAgent = new LinkedHashMap<>();
        again.rows.forEach(row -> byAgent.computeIfAbsent(row.holder.agent(), agent -> new ArrayList<>())
                .add(row));
        for (Holding holding : again.holdings) {
            List<PlanRow> rows = byAgent.remove(holding.holder().agent());
            holdings.add(gather(holding.holder(), holding.place(), rows == null ? List.of() : rows));
        }
        return new NamedPlan(input, holdings, Origin.EXACT, read.claim, read.provenance, read.areAlike(), read.routes);
    }

    private NamedPlan readFeatures() {
        // Beside a previous plan, the one that is verified has no options.
        boolean described = !(verifying && target.options().has(InputOptions.PREVIOUS));
        Optional<String> column = target.options().planning().previousColumn().filter(name -> described);
        FeatureLayer layer = new FeatureLayer(
                input, described ? FileOptions.PLAN : FileOptions.NONE, target.options(), new Shapes().ofZones());
        PlanTable table = new PlanTable(layer, target, verifying, column);
        List<PlanRow> rows = table.rows();
        layer.passNotesTo(target.notes());
        match(rows, table.isOurs());
        Map<Holder, List<PlanRow>> byHolder = new LinkedHashMap<>();
        rows.forEach(row -> byHolder.computeIfAbsent(row.holder, holder -> new ArrayList<>())
                .add(row));
        List<Holding> holdings = new ArrayList<>();
        table.emptyHanded().forEach(row -> byHolder.putIfAbsent(row.holder, List.of(row)));
        byHolder.forEach((holder, own) -> holdings.add(gather(holder, own.get(0).place, own)));
        return new NamedPlan(
                input,
                holdings,
                table.isWorkList() ? Origin.WORK_LIST : Origin.ROWS,
                Claim.NONE,
                null,
                true,
                table.routes);
    }

    private static Holding gather(Holder holder, String place, List<PlanRow> rows) {
        Share.Builder share = Share.builder();
        Share.Builder locked = Share.builder();
        for (PlanRow row : rows) {
            for (Segment segment : row.found) {
                share.add(segment);
                if (row.holder.lock() == Lock.STRETCH) {
                    locked.add(segment);
                }
            }
        }
        return new Holding(holder, share.build(), locked.build(), place, rows.size());
    }

    private void match(List<PlanRow> rows, boolean ours) {
        boolean strictly = ours && verifying;
        SameEdges same = new SameEdges(target, rows, taken);
        same.byEndPoints(SameEdges.SAME_METRES);
        if (!strictly && target.isPlaced()) {
            // A row of ours that is still the same edge is that edge and no more.
            List<PlanRow> open =
                    rows.stream().filter(row -> !ours || row.found.isEmpty()).toList();
            same.byEndPoints(Coverage.NEAR_METRES);
            new Coverage(target.network(), open).assign(taken, target.notes());
        }
        int byGeometry = taken.cardinality();
        same.byEndVertices(false);
        int byEnds = taken.cardinality() - byGeometry;
        int blind = same.byId();
        int byId = taken.cardinality() - byGeometry - byEnds;
        same.byEndVertices(true);
        List<PlanRow> gone = rows.stream().filter(row -> row.found.isEmpty()).toList();
        if (!strictly) {
            refuseIfHardlyMatched(rows, gone);
            noteMatch(byGeometry, byId, gone);
        } else if (!gone.isEmpty()) {
            throw input.error(
                    gone.get(0).place,
                    Message.of(
                            mismatch(gone.get(0))
                                    + (gone.size() == 1
                                            ? ""
                                            : " (and so for " + Wording.counted(gone.size() - 1, "more row") + ")")
                                    + "; " + PieceKey.SAME_INPUT
                                    + ", or carry the plan over to this network with ",
                            InputOptions.PREVIOUS));
        } else if (same.renumbered() > 0) {
            note("the input's edges are not numbered as they were, so " + Wording.counted(same.renumbered(), "row")
                    + " were matched by their ends");
        }
        if (!strictly && blind > 0 && (!gone.isEmpty() || taken.cardinality() < graph.edgeCount())) {
            note(
                    "the network has changed, and the plan has only ids to go by; if those are row numbers, check the map of changes");
        }
    }

    private String mismatch(PlanRow row) {
        String id = String.valueOf(row.id);
        return graph.findEdge(id).isEmpty()
                ? "the network has no edge " + Wording.quoted(id)
                : "this stretch" + (row.street.isEmpty() ? "" : " of " + Wording.quoted(row.street))
                        + " matches neither the input's edge of that id nor any other";
    }

    private void noteMatch(int byGeometry, int byId, List<PlanRow> gone) {
        int matched = taken.cardinality();
        List<String> ways = new ArrayList<>();
        int[] counts = {byGeometry, byId, matched - byGeometry - byId};
        String[] names = {"by geometry", "by id", "by end vertices"};
        for (int at = 0; at < counts.length; at++) {
            if (counts[at] > 0) {
                ways.add((counts[at] == matched ? "" : Wording.amount(counts[at], "") + " ") + names[at]);
            }
        }
        int fresh = graph.edgeCount() - matched;
        String example = fresh == 0
                ? ""
                : target.network()
                        .edges()
                        .name(taken.nextClearBit(0))
                        .orElse("edge " + graph.edgeId(taken.nextClearBit(0)));
        note("matched " + Wording.amount(matched, "") + " of the network's "
                + Wording.counted(graph.edgeCount(), "edge") + " (" + String.join(", ", ways) + ")"
                + (fresh == 0
                        ? ""
                        : "; new or not covered: " + Wording.counted(fresh, "edge") + ", such as "
                                + Wording.quoted(example))
                + (gone.isEmpty()
                        ? ""
                        : "; gone or off the network: " + Wording.counted(gone.size(), "part")
                                + " of the plan, such as " + gone.get(0).place
                                + (gone.get(0).street.isEmpty()
                                        ? ""
                                        : " (" + Wording.quoted(gone.get(0).street) + ")")));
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
        } else if (gone.get(0).id == null && gone.get(0).start.isEmpty()) {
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
    private void refuseIfScattered(List<PlanRow> rows, double limit) {
        Map<String, Integer> agents = new LinkedHashMap<>();
        int[] owners = new int[graph.edgeCount()];
        Arrays.fill(owners, -1);
        for (PlanRow row : rows) {
            for (Segment segment : row.isWhole() ? row.found : List.<Segment>of()) {
                owners[segment.edge()] = agents.computeIfAbsent(row.holder.agent(), agent -> agents.size());
            }
        }
        long held = Arrays.stream(owners).filter(owner -> owner >= 0).count();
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

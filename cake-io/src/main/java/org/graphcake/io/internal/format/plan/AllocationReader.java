package org.graphcake.io.internal.format.plan;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.io.Claim;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.ShareJson;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.io.internal.format.stored.Stored.Part;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Provenance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code cake-allocation/1}. It can take the ids at their word, which keeps no object for an edge. Where the network
 * may have changed, it gives {@link #rows} instead, to be matched.
 */
final class AllocationReader {
    private static final int NOTED_MEMBERS = 10;

    /** What an id stood for: an edge's vertices, or else a few points of its line. */
    private record Ends(int start, int end, List<double[]> lines) {
        static final Ends NONE = new Ends(PlanRow.UNNAMED, PlanRow.UNNAMED, List.of());
    }

    private final PlanTarget target;
    private final Graph graph;
    private final Map<String, Ends> ends = new HashMap<>();
    private final boolean trustsIds;
    private final List<PlanRow> rows = new ArrayList<>();
    private final List<HoldingBuilder> shares = new ArrayList<>();
    final Set<String> unknownMembers = new LinkedHashSet<>();
    private final StoredRoutes routes = new StoredRoutes();
    private Optional<Provenance> provenance = Optional.empty();
    private boolean identical;
    private Claim claim = Claim.NONE;

    /** The first id that the network lacks. */
    @Nullable
    InputException unknownId;

    AllocationReader(PlanTarget target, boolean trustsIds) {
        this.target = target;
        this.graph = target.graph();
        this.trustsIds = trustsIds;
    }

    /** Tells an allocation from a table or features. JSON goes by the first member that only one of them has. */
    static boolean recognises(TextFile text) {
        String head = text.head(4096).strip();
        if (TextFile.isBinary(head) || head.startsWith("PK\3\4")) {
            return false;
        }
        if (!head.startsWith("{")) {
            // JSON with something before it is still no table.
            return head.contains("\"format\":") || (head.startsWith("[") && !head.contains("\"Feature\""));
        }
        String telling = "format|shares|features|geometry|properties|elements|arcs|objects";
        Optional<String> first = JsonInput.read(
                text,
                json -> Streams.stream(json.keys())
                        .filter(key -> key.matches(telling))
                        .findFirst());
        return first.orElse("format").matches("format|shares");
    }

    AllocationReader read(JsonInput json) {
        String algorithm = "";
        String method = "";
        boolean exact = true;
        List<Guarantee> guarantees = List.of();
        Objective objective = Objective.RATIO;
        List<Promise> promises = List.of();
        List<String> missing = new ArrayList<>(List.of("format", "shares"));
        for (String member : json.members()) {
            missing.remove(member);
            switch (member) {
                case "format" -> checkFormat(json);
                case "algorithm" -> algorithm = json.text();
                case "method" -> method = json.text();
                case "arithmetic" -> exact = isExact(json);
                case "guarantees" -> guarantees = json.list(bound -> Guarantee.parse(bound.text()));
                case "objective" ->
                    objective = Arrays.stream(Objective.values())
                            .filter(known -> json.hasText() && known.label().equals(json.text()))
                            .findFirst()
                            .orElse(objective);
                case "promises" ->
                    promises = texts(json).stream()
                            .filter(Promise::isNamedBy)
                            .map(Promise::parse)
                            .toList();
                case "shares" -> json.forEach(this::readShare);
                case "run" -> provenance = readRun(json);
                case "identicalValuations" -> identical = json.bool();
                case "report", "queries", "$schema" -> json.skip();
                default -> {
                    if (member.equals("ends") && json.isArray()) {
                        json.forEach(this::readEnds);
                    } else {
                        noteUnknown(member);
                    }
                }
            }
        }
        json.expectEnd();
        if (!missing.isEmpty()) {
            throw json.error("there is no '" + missing.get(0) + "'; an allocation has \"format\": \"" + Cells.FORMAT
                    + "\" and a list of \"shares\"");
        }
        claim = new Claim(algorithm, method, exact, guarantees, objective, promises);
        return this;
    }

    private void noteUnknown(String member) {
        if (unknownMembers.size() < NOTED_MEMBERS) {
            unknownMembers.add(member);
        }
    }

    private static void checkFormat(JsonInput json) {
        String format = json.text();
        if (format.startsWith("cake-instance/")) {
            throw json.error("this is an instance, not an allocation; name the input first and the allocation second");
        }
        if (!format.equals(Cells.FORMAT)) {
            throw json.error("the format is " + Wording.quoted(format) + "; this release reads '" + Cells.FORMAT
                    + "', so correct it or use the release that wrote the file");
        }
    }

    private static boolean isExact(JsonInput json) {
        String arithmetic = json.text();
        if (!arithmetic.equals("exact") && !arithmetic.equals("double")) {
            throw json.error(Wording.quoted(arithmetic) + " is not an arithmetic; write 'exact' or 'double'");
        }
        return arithmetic.equals("exact");
    }

    /** An older file may use a newer member's name for anything, so here and below another shape is passed over. */
    private static List<String> texts(JsonInput json) {
        List<String> texts = json.isArray() ? json.list(element -> element.hasText() ? element.text() : "") : List.of();
        return texts.stream().filter(text -> !text.isEmpty()).toList();
    }

    private static Optional<Provenance> readRun(JsonInput json) {
        Map<String, String> parameters = new HashMap<>();
        Map<String, String> run = scalars(json, parameters);
        try {
            return Optional.of(new Provenance(
                    run.getOrDefault("version", ""),
                    Long.parseLong(run.getOrDefault("seed", "")),
                    Rational.parse(run.getOrDefault("epsilon", "")),
                    Rational.parse(run.getOrDefault("effort", ""))
                            .toBigDecimal(MathContext.DECIMAL128)
                            .doubleValue(),
                    Boolean.parseBoolean(run.get("improve")),
                    parameters));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Map<String, String> scalars(JsonInput json, Map<String, String> parameters) {
        Map<String, String> scalars = new HashMap<>();
        for (String member : json.isObject() ? json.members() : List.<String>of()) {
            if (json.token().isScalarValue()) {
                scalars.put(member, json.hasText() ? json.text() : Boolean.toString(json.bool()));
            } else if (member.equals("parameters")) {
                parameters.putAll(scalars(json, new HashMap<>()));
            }
        }
        return scalars;
    }

    private void readShare(JsonInput json) {
        String agent = null;
        String colour = "";
        Lock lock = Lock.NONE;
        List<StepKey> route = List.of();
        HoldingBuilder share = new HoldingBuilder(new Holder("", null, lock, colour), "");
        Set<String> lockedIds = new HashSet<>();
        int firstRow = rows.size();
        for (String member : json.members()) {
            switch (member) {
                case Cells.AGENT -> {
                    agent = json.text();
                    share.place = "line " + json.line();
                }
                case Cells.COLOUR -> colour = json.text();
                case Cells.LOCKED ->
                    lock = readLocked(json, trustsIds ? into(share.locked, json) : (id, from, to) -> lockedIds.add(id));
                case "vertices" -> share.vertices = vertices(json);
                case "edges", "segments" ->
                    ShareJson.read(member, json, trustsIds ? into(share.share, json) : asRows(share));
                default -> {
                    if (member.equals("route") && json.isArray()) {
                        route = StoredRoutes.read(json);
                    } else {
                        noteUnknown("shares/" + member);
                    }
                }
            }
        }
        if (agent == null) {
            throw json.error("this share has no 'agent'; name who holds it");
        }
        routes.add(agent, route);
        share.holder = new Holder(agent, null, lock, colour);
        shares.add(share);
        rows.subList(firstRow, rows.size()).forEach(row -> row.locked = lockedIds.contains(row.part.edge()));
    }

    private ShareJson.Sink into(Share.Builder share, JsonInput json) {
        return (id, from, to) -> {
            int edge = graph.findEdge(id).orElse(-1);
            if (edge < 0) {
                lacks("edge", id, json);
            } else if (from.signum() == 0 && to.equals(Rational.ONE)) {
                share.addEdge(edge);
            } else {
                share.add(edge, from, to);
            }
        };
    }

    private ShareJson.Sink asRows(HoldingBuilder share) {
        return (id, from, to) ->
                rows.add(new PlanRow(share, () -> "edge " + Wording.quoted(id), new Part(id, from, to), graph));
    }

    private Share vertices(JsonInput json) {
        List<String> ids = texts(json);
        ids.stream().filter(id -> graph.findVertex(id).isEmpty()).forEach(id -> lacks("vertex", id, json));
        return Share.ofVertices(
                ids.stream().flatMapToInt(id -> graph.findVertex(id).stream()).toArray());
    }

    private void lacks(String kind, String id, JsonInput json) {
        if (unknownId == null) {
            unknownId =
                    json.error("the network has no " + kind + " " + Wording.quoted(id) + "; " + PieceKey.SAME_INPUT);
        }
    }

    private Lock readLocked(JsonInput json, ShareJson.Sink locks) {
        if (!json.isObject()) {
            if (!json.text().equals(Cells.WHOLE_SHARE)) {
                throw json.error(
                        "'locked' is not understood; write \"share\", or an object with the 'edges' that are locked");
            }
            return Lock.SHARE;
        }
        for (String member : json.members()) {
            switch (member) {
                case "edges", "segments" -> ShareJson.read(member, json, locks);
                default -> noteUnknown("shares/locked/" + member);
            }
        }
        return Lock.NONE;
    }

    private void readEnds(JsonInput json) {
        List<Object> cells = json.list(cell -> cell.token().isNumeric() ? (Object) cell.real() : cell.text());
        List<Double> points = Lists.newArrayList(Iterables.filter(cells, Double.class));
        boolean isLine = (cells.size() == 5 || cells.size() == 7) && points.equals(cells.subList(1, cells.size()));
        if (cells.size() == 3 && cells.get(1) instanceof String start) {
            int end = target.vertex(cells.get(2).toString());
            ends.put(cells.get(0).toString(), new Ends(target.vertex(start), end, List.of()));
        } else if (!isLine) {
            throw json.error(
                    "an edge's ends are malformed; write its id, and then two vertices or x and y of two or three points");
        } else if (target.isPlaced()) {
            double[] line = target.network().plane().project(Doubles.toArray(points));
            ends.put(cells.get(0).toString(), new Ends(PlanRow.UNNAMED, PlanRow.UNNAMED, List.of(line)));
        }
    }

    /** Returns whether a program wrote the file, and did not say what its ids stood for. */
    boolean hasOnlyIds() {
        return ends.isEmpty() && !claim.algorithm().isEmpty();
    }

    /** Returns whether each edge lies, and runs, as the file says. */
    boolean idsStillHold() {
        return ends.entrySet().stream()
                .allMatch(entry ->
                        fits(entry.getValue(), graph.findEdge(entry.getKey()).orElse(-1)));
    }

    private boolean fits(Ends then, int edge) {
        if (edge < 0 || then.lines.isEmpty()) {
            return edge >= 0 && then.start == graph.from(edge) && then.end == graph.to(edge);
        }
        return SameEdges.isSameLine(then.lines.get(0), target.network().line(edge));
    }

    /** Returns a row for each stretch, with what the file says of its edge. */
    List<PlanRow> rows() {
        for (PlanRow row : rows) {
            Ends edge = ends.getOrDefault(row.part.edge(), Ends.NONE);
            row.start = edge.start;
            row.end = edge.end;
            row.lines.addAll(edge.lines);
            row.course = PlanRow.Course.EDGE;
        }
        return rows;
    }

    /** Returns the agents if they are named 1 to N, as only those with one valuation are; or else none. */
    List<String> numberedAgents() {
        List<String> names = Lists.transform(shares, share -> share.holder.agent());
        return IntStream.range(0, names.size()).allMatch(at -> names.get(at).equals(Integer.toString(at + 1)))
                ? List.copyOf(names)
                : List.of();
    }

    NamedPlan plan(InputFile file) {
        List<Holding> holdings = shares.stream().map(HoldingBuilder::build).toList();
        boolean alike = identical || numberedAgents().size() == shares.size();
        return new NamedPlan(file, holdings, NamedPlan.Origin.EXACT, claim, provenance, alike, routes);
    }
}

package org.graphcake.io.internal.format.plan;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.io.Claim;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.ShareJson;
import org.graphcake.io.internal.format.draft.StoredPlanning.Part;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.Shares;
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
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code cake-allocation/1}. It takes the ids at their word, which costs no objects. Where the network may have
 * changed, {@link #rows} gives the stretches with the {@code ends} that they had, to be matched.
 */
final class AllocationReader {
    private static final int NOTED_MEMBERS = 10;

    /** A share as it was read. */
    record Read(Holder holder, String place, Sink held, Sink locked) {
        /** Takes the ids at their word. */
        Holding holding() {
            Share edges = held.known.build();
            return new Holding(holder, edges.isEmpty() ? held.vertices : edges, locked.known.build(), place, 1);
        }
    }

    private final PlanTarget target;
    private final Graph graph;

    /** What the file says each id stood for. */
    final Map<String, PlanRow> ends = new HashMap<>();

    final List<Read> shares = new ArrayList<>();
    final Set<String> unknownMembers = new LinkedHashSet<>();
    private final StoredRoutes routes = new StoredRoutes();
    private Optional<Provenance> provenance = Optional.empty();
    private boolean identical;
    Claim claim = Claim.NONE;

    /** The first id that the network lacks. */
    @Nullable
    InputException unknownId;

    AllocationReader(PlanTarget target) {
        this.target = target;
        this.graph = target.graph();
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
                case "ends" -> readEnds(json);
                case "report", "queries", "$schema" -> json.skip();
                default -> noteUnknown(member);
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
        String place = "";
        String colour = "";
        Lock lock = Lock.NONE;
        List<StepKey> route = List.of();
        Sink held = new Sink(json);
        Sink locked = new Sink(json);
        for (String member : json.members()) {
            switch (member) {
                case Cells.AGENT -> {
                    agent = json.text();
                    place = "line " + json.line();
                }
                case Cells.COLOUR -> colour = json.text();
                case Cells.LOCKED -> lock = readLocked(json, locked);
                case "vertices" -> held.vertices = vertices(json);
                default -> {
                    if (member.equals("route") && json.isArray()) {
                        route = StoredRoutes.read(json);
                    } else if (!ShareJson.read(member, json, held)) {
                        noteUnknown("shares/" + member);
                    }
                }
            }
        }
        if (agent == null) {
            throw json.error("this share has no 'agent'; name who holds it");
        }
        routes.add(agent, route);
        shares.add(new Read(new Holder(agent, null, lock, colour), place, held, locked));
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

    private Lock readLocked(JsonInput json, Sink locked) {
        if (!json.isObject()) {
            if (!json.text().equals(Cells.WHOLE_SHARE)) {
                throw json.error(
                        "'locked' is not understood; write \"share\", or an object with the 'edges' that are locked");
            }
            return Lock.SHARE;
        }
        for (String member : json.members()) {
            if (!ShareJson.read(member, json, locked)) {
                noteUnknown("shares/locked/" + member);
            }
        }
        return Lock.NONE;
    }

    private void readEnds(JsonInput json) {
        if (!json.isArray()) {
            noteUnknown("ends");
            return;
        }
        json.forEach(edge -> {
            List<Object> cells = edge.list(cell -> cell.token().isNumeric() ? (Object) cell.real() : cell.text());
            long numbers = cells.stream().filter(Double.class::isInstance).count();
            boolean vertices = cells.size() == 3 && cells.get(1) instanceof String;
            if (!vertices
                    && !(numbers == cells.size() - 1
                            && (numbers == 4 || numbers == 6)
                            && cells.get(0) instanceof String)) {
                throw edge.error(
                        "an edge's ends are malformed; write its id, and then two vertices or x and y of two or three points");
            }
            PlanRow row = new PlanRow(Holder.NOBODY, () -> "");
            row.name(cells.get(0).toString(), graph);
            if (vertices) {
                row.start = cells.get(1).toString();
                row.end = cells.get(2).toString();
            } else if (target.isPlaced()) {
                row.lines.add(target.network()
                        .plane()
                        .project(cells.stream()
                                .skip(1)
                                .mapToDouble(Double.class::cast)
                                .toArray()));
            }
            if (vertices || target.isPlaced()) {
                ends.put(cells.get(0).toString(), row);
            }
        });
    }

    /** Returns a row for each of a share's stretches, with what the file says of its edge. */
    List<PlanRow> rows(Read share) {
        Holder holder = share.holder;
        Holder locking = new Holder(holder.agent(), null, Lock.STRETCH, holder.colour());
        Set<String> lockedIds = share.locked.parts().stream().map(Part::edge).collect(Collectors.toSet());
        List<PlanRow> rows = new ArrayList<>();
        for (Part part : share.held.parts()) {
            PlanRow row = new PlanRow(
                    lockedIds.contains(part.edge()) ? locking : holder, () -> "edge " + Wording.quoted(part.edge()));
            PlanRow edge = ends.getOrDefault(part.edge(), row);
            row.name(part.edge(), graph);
            row.from = part.from();
            row.to = part.to();
            row.start = edge.start;
            row.end = edge.end;
            row.lines.addAll(edge.lines);
            row.course = PlanRow.Course.EDGE;
            rows.add(row);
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

    NamedPlan plan(InputFile file, List<Holding> holdings) {
        boolean alike = identical || numberedAgents().size() == shares.size();
        return new NamedPlan(file, List.copyOf(holdings), NamedPlan.Origin.EXACT, claim, provenance, alike, routes);
    }

    /** Takes the stretches whose ids the network has as a share, and keeps the others apart. */
    final class Sink implements ShareJson.Sink {
        private final JsonInput json;
        private final Share.Builder known = Share.builder();
        private final List<Part> unknown = new ArrayList<>();
        private Share vertices = Share.EMPTY;

        Sink(JsonInput json) {
            this.json = json;
        }

        @Override
        public void add(String id, Rational from, Rational to) {
            OptionalInt edge = graph.findEdge(id);
            if (edge.isEmpty()) {
                unknown.add(new Part(id, from, to));
                lacks("edge", id, json);
            } else if (from.signum() == 0 && to.equals(Rational.ONE)) {
                known.addEdge(edge.getAsInt());
            } else {
                known.add(new Segment(edge.getAsInt(), from, to));
            }
        }

        private List<Part> parts() {
            List<Part> parts = new ArrayList<>(unknown);
            Shares.stretches(known.build())
                    .forEach(part -> parts.add(new Part(graph.edgeId(part.edge()), part.from(), part.to())));
            return parts;
        }
    }
}

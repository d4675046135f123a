package org.graphcake.io.internal.format.plan;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.graphcake.io.Claim;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.ShareJson;
import org.graphcake.io.internal.format.draft.StoredPlanning.Part;
import org.graphcake.io.internal.format.plan.Holder.Lock;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.PieceKey;
import org.graphcake.io.internal.format.stretch.StepKey;
import org.graphcake.io.internal.format.text.JsonInput;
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
 * Reads {@code cake-allocation/1}. It takes the ids at their word, which costs no objects, and says whether the file's
 * {@code ends} bear them out. If not, a second reader keeps the stretches as rows, to be matched.
 */
final class AllocationReader implements JsonInput.Body<AllocationReader> {
    private static final int NOTED_MEMBERS = 10;

    private final PlanTarget target;
    private final Graph graph;
    private final boolean keepsRows;
    private final Map<String, PlanRow> ends = new HashMap<>();

    final List<Holding> holdings = new ArrayList<>();
    final List<PlanRow> rows = new ArrayList<>();
    final StoredRoutes routes = new StoredRoutes();
    final Set<String> unknownMembers = new LinkedHashSet<>();
    Claim claim = Claim.NONE;

    @Nullable
    Provenance provenance;

    /** The first id that the network lacks. */
    @Nullable
    InputException unknownEdge;

    private boolean identical;
    boolean hasEnds;
    boolean endsAgree = true;

    AllocationReader(PlanTarget target, boolean keepsRows) {
        this.target = target;
        this.graph = target.graph();
        this.keepsRows = keepsRows;
    }

    @Override
    public AllocationReader read(JsonInput json) throws IOException {
        String algorithm = "";
        String method = "";
        boolean exact = true;
        boolean hasFormat = false;
        boolean hasShares = false;
        List<Guarantee> guarantees = new ArrayList<>();
        Objective objective = Objective.RATIO;
        List<Promise> promises = List.of();
        for (String member : json.members()) {
            hasFormat |= member.equals("format");
            hasShares |= member.equals("shares");
            switch (member) {
                case "format" -> checkFormat(json);
                case "algorithm" -> algorithm = json.text();
                case "method" -> method = json.text();
                case "arithmetic" -> exact = isExact(json);
                case "guarantees" -> readGuarantees(json, guarantees);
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
                case "shares" -> readShares(json);
                case "run" -> provenance = ProvenanceReader.read(json);
                case "identicalValuations" -> identical = json.bool();
                case "ends" -> readEnds(json);
                case "report", "queries", "$schema" -> json.skip();
                default -> skipUnknown(json, member);
            }
        }
        json.expectEnd();
        if (!hasFormat || !hasShares) {
            throw json.error("there is no '" + (hasFormat ? "shares" : "format") + "'; an allocation has \"format\": \""
                    + Cells.FORMAT + "\" and a list of \"shares\"");
        }
        claim = new Claim(algorithm, method, exact, guarantees, objective, promises);
        for (PlanRow row : rows) {
            PlanRow edge = ends.get(row.id);
            if (edge != null) {
                row.start = edge.start;
                row.end = edge.end;
                row.lines.addAll(edge.lines);
                row.course = PlanRow.Course.EDGE;
            }
        }
        return this;
    }

    /** Older files do not say, but only agents with one valuation are named 1 to N. */
    boolean areAlike() {
        boolean numbered = true;
        for (int at = 0; at < holdings.size(); at++) {
            numbered &= holdings.get(at).holder().agent().equals(Integer.toString(at + 1));
        }
        return identical || numbered;
    }

    private void skipUnknown(JsonInput json, String member) throws IOException {
        if (unknownMembers.size() < NOTED_MEMBERS) {
            unknownMembers.add(member);
        }
        json.skip();
    }

    /** An older file may use the member's name for anything, so what is no list of texts is passed over. */
    private static List<String> texts(JsonInput json) {
        List<String> texts = new ArrayList<>();
        if (json.isArray()) {
            json.forEach(element -> {
                if (element.hasText()) {
                    texts.add(element.text());
                }
                element.skip();
            });
        }
        return texts;
    }

    private Share vertices(List<String> ids, JsonInput json) {
        return Share.ofVertices(ids.stream()
                .mapToInt(id -> graph.findVertex(id)
                        .orElseThrow(() -> json.error(
                                "the network has no vertex " + Wording.quoted(id) + "; " + PieceKey.SAME_INPUT)))
                .toArray());
    }

    private static void checkFormat(JsonInput json) throws IOException {
        String format = json.text();
        if (format.startsWith("cake-instance/")) {
            throw json.error("this is an instance, not an allocation; name the input first and the allocation second");
        }
        if (!format.equals(Cells.FORMAT)) {
            throw json.error("the format is " + Wording.quoted(format) + "; this release reads '" + Cells.FORMAT
                    + "', so correct it or use the release that wrote the file");
        }
    }

    private static boolean isExact(JsonInput json) throws IOException {
        String arithmetic = json.text();
        if (!arithmetic.equals("exact") && !arithmetic.equals("double")) {
            throw json.error(Wording.quoted(arithmetic) + " is not an arithmetic; write 'exact' or 'double'");
        }
        return arithmetic.equals("exact");
    }

    private static void readGuarantees(JsonInput json, List<Guarantee> guarantees) throws IOException {
        json.expectArray();
        while (json.nextElement()) {
            guarantees.add(Guarantee.parse(json.text()));
        }
    }

    private void readShares(JsonInput json) throws IOException {
        json.expectArray();
        while (json.nextElement()) {
            readShare(json);
        }
    }

    private void readShare(JsonInput json) throws IOException {
        String agent = null;
        String place = "";
        String colour = "";
        boolean fixed = false;
        List<StepKey> route = List.of();
        List<String> vertices = List.of();
        ShareSink held = new ShareSink(json);
        ShareSink locked = new ShareSink(json);
        for (String member : json.members()) {
            switch (member) {
                case Cells.AGENT -> {
                    agent = json.text();
                    place = "line " + json.line();
                }
                case Cells.COLOUR -> colour = json.text();
                case "vertices" -> vertices = texts(json);
                case Cells.LOCKED -> fixed = readLocked(json, locked);
                default -> {
                    if (member.equals("route") && json.isArray()) {
                        route = StoredRoutes.read(json);
                    } else if (!ShareJson.read(member, json, held)) {
                        skipUnknown(json, "shares/" + member);
                    }
                }
            }
        }
        if (agent == null) {
            throw json.error("this share has no 'agent'; name who holds it");
        }
        routes.add(agent, route);
        Holder holder = new Holder(agent, null, fixed ? Lock.SHARE : Lock.NONE, colour);
        Share share = held.share.build();
        holdings.add(new Holding(
                holder,
                share.isEmpty() && held.parts.isEmpty() ? vertices(vertices, json) : share,
                locked.share.build(),
                place,
                1));
        Holder locking = new Holder(agent, null, Lock.STRETCH, colour);
        Set<String> lockedIds = new LinkedHashSet<>();
        locked.parts.forEach(part -> lockedIds.add(part.edge()));
        for (Part part : held.parts) {
            PlanRow row = new PlanRow(
                    lockedIds.contains(part.edge()) ? locking : holder, "edge " + Wording.quoted(part.edge()));
            row.id = part.edge();
            row.from = part.from();
            row.to = part.to();
            rows.add(row);
        }
    }

    /** Returns whether the whole share is fixed. */
    private boolean readLocked(JsonInput json, ShareSink locked) throws IOException {
        if (!json.isObject()) {
            if (!json.text().equals(Cells.WHOLE_SHARE)) {
                throw json.error(
                        "'locked' is not understood; write \"share\", or an object with the 'edges' that are locked");
            }
            return true;
        }
        for (String member : json.members()) {
            if (!ShareJson.read(member, json, locked)) {
                skipUnknown(json, "shares/locked/" + member);
            }
        }
        return false;
    }

    /** An older file may use the name for anything, so another shape is passed over. */
    private void readEnds(JsonInput json) throws IOException {
        if (!json.isArray()) {
            skipUnknown(json, "ends");
            return;
        }
        while (json.nextElement()) {
            json.expectArray();
            String id = next(json).text();
            if (next(json).token() == JsonToken.VALUE_STRING) {
                readVertices(id, json);
            } else {
                readPoints(id, json);
            }
        }
    }

    private void readVertices(String id, JsonInput json) throws IOException {
        String start = json.text();
        String end = next(json).text();
        if (json.nextElement()) {
            throw malformedEnds(json);
        }
        hasEnds = true;
        if (keepsRows) {
            PlanRow row = ends.computeIfAbsent(id, key -> new PlanRow(Holder.NOBODY, ""));
            row.start = start;
            row.end = end;
        } else if (endsAgree) {
            int edge = graph.findEdge(id).orElse(-1);
            endsAgree = edge >= 0
                    && graph.vertexId(graph.from(edge)).equals(start)
                    && graph.vertexId(graph.to(edge)).equals(end);
        }
    }

    private void readPoints(String id, JsonInput json) throws IOException {
        double[] numbers = new double[6];
        int count = 0;
        do {
            numbers[count++] = json.real();
        } while (json.nextElement() && count < numbers.length);
        if (json.token() != JsonToken.END_ARRAY || (count != 4 && count != 6)) {
            throw malformedEnds(json);
        }
        hasEnds |= target.isPlaced();
        if (target.isPlaced() && (keepsRows || endsAgree)) {
            PlanRow row = new PlanRow(Holder.NOBODY, "");
            row.lines.add(target.network().plane().project(Arrays.copyOf(numbers, count)));
            if (keepsRows) {
                ends.put(id, row);
            } else {
                int edge = graph.findEdge(id).orElse(-1);
                endsAgree =
                        edge >= 0 && SameEdges.isUnchanged(row, target.network().line(edge));
            }
        }
    }

    private static JsonInput next(JsonInput json) throws IOException {
        if (!json.nextElement()) {
            throw malformedEnds(json);
        }
        return json;
    }

    private static InputException malformedEnds(JsonInput json) {
        return json.error(
                "an edge's ends are malformed; write its id, and then two vertices or x and y of two or three points");
    }

    private final class ShareSink implements ShareJson.Sink {
        private final JsonInput json;
        private final Share.Builder share = Share.builder();
        private final List<Part> parts = new ArrayList<>();

        ShareSink(JsonInput json) {
            this.json = json;
        }

        @Override
        public void add(String id, Rational from, Rational to) {
            OptionalInt edge = graph.findEdge(id);
            if (keepsRows) {
                parts.add(new Part(id, from, to));
            } else if (edge.isEmpty()) {
                unknownEdge = unknownEdge != null ? unknownEdge : json.error(PieceKey.unknownEdge(id));
            } else if (from.signum() == 0 && to.equals(Rational.ONE)) {
                share.addEdge(edge.getAsInt());
            } else {
                share.add(new Segment(edge.getAsInt(), from, to));
            }
        }
    }
}

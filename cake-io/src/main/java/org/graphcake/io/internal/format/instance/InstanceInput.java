package org.graphcake.io.internal.format.instance;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.graphcake.io.Planning;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stored.Stored.Member;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Limits;
import org.graphcake.model.Rational;

/**
 * Reads {@code cake-instance/1} to {@code /3}. Members may come in any order: one that needs the edges and stands before them waits
 * for another pass. The edges left out rejoin the draft, so that options can bring them back.
 */
public final class InstanceInput {
    /** Is followed by the version. Each adds members that a reader of the one before must not pass over. */
    public static final String FORMAT = "cake-instance/";

    private static final int LATEST_VERSION = 3;
    private static final Set<String> THIRD_VERSION_MEMBERS = Set.of("roads", "vertexValuations");

    private final Reading reading;
    private final InstanceEdges edges;
    private final InstancePlanning planning;
    private final InstanceValues values = new InstanceValues();
    private final Stored stored = new Stored();
    private final Set<String> done = new HashSet<>();
    private boolean firstPass = true;
    private int version = 1;
    private boolean waiting;
    private Space space = Space.PLANE;

    private InstanceInput(Reading reading) {
        this.reading = reading;
        this.edges = new InstanceEdges(reading);
        this.planning = new InstancePlanning(edges, stored);
    }

    public static Source read(TextFile text, Reading reading) {
        InstanceInput input = new InstanceInput(reading);
        do {
            JsonInput.read(text, input::pass);
            if (!input.done.contains("edges")) {
                throw reading.error("the member 'edges' is missing; list the edges, each with 'id', 'from' and 'to'");
            }
        } while (input.waiting);
        return input.source();
    }

    private InstanceInput pass(JsonInput json) {
        waiting = false;
        readMembers(json, "");
        json.expectEnd();
        firstPass = false;
        return this;
    }

    private void readMembers(JsonInput json, String prefix) {
        for (String name : json.members()) {
            String member = prefix + name;
            String needed = member.equals("leftOut/valuations")
                    ? "leftOut/edges"
                    : member.equals("valuations") || member.equals("leftOut") || versionOf(member) > 1 ? "edges" : "";
            if (done.contains(member)) {
                continue;
            }
            if (versionOf(member) > version && (done.contains("format") || !firstPass)) {
                reading.note("ignored the member " + Wording.quoted(member) + ", which needs the format '" + FORMAT
                        + versionOf(member) + "'");
                done.add(member);
            } else if (versionOf(member) > version || (!needed.isEmpty() && !done.contains(needed))) {
                // What it needs, the format's name too, may stand below.
                waiting = true;
            } else if (member.equals("leftOut")) {
                readMembers(json, "leftOut/");
                if (!done.contains("leftOut/edges")) {
                    throw json.error("the member 'edges' is missing; list the edges left out, or remove 'leftOut'");
                }
            } else {
                readMember(json, member);
                done.add(member);
            }
        }
    }

    private void readMember(JsonInput json, String member) {
        switch (member) {
            case "format" -> version = readVersion(json);
            case "vertices" -> edges.readVertices(json, !done.contains("edges"));
            case "edges" -> edges.kept = edges.readEdges(json, false);
            case "leftOut/edges" -> edges.leftOut = edges.readEdges(json, true);
            case "valuations" -> values.read(json, edges.kept, 0);
            case "leftOut/valuations" -> values.read(json, edges.leftOut, edges.kept.edgeCount());
            case "agents" -> json.forEach(this::readAgent);
            case "wholeEdges" -> stored.wholeEdges = json.bool();
            case "chores" -> stored.chores = json.bool();
            case "credit" -> stored.credit = json.text();
            case "coordinates" -> space = readSpace(json);
            case "notes" -> readNotes(json);
            case "otherStreets" ->
                json.members()
                        .forEach(vertex ->
                                json.forEach(name -> reading.landmarks().addCrossStreet(vertex, name.text())));
            case "units" -> json.members().forEach(name -> stored.units.put(name, Wording.printable(json.text())));
            case "roads" -> stored.roads = InstanceRoads.read(json, edges);
            case "vertexValuations" ->
                json.members()
                        .forEach(name ->
                                stored.vertexValuations.put(name, InstanceValues.ofVertices(json, name, edges.kept)));
            case "$schema" -> {}
            default -> planning.read(member, json);
        }
    }

    /** Returns the first version that has the member. */
    private static int versionOf(String member) {
        return THIRD_VERSION_MEMBERS.contains(member) ? 3 : InstancePlanning.MEMBERS.contains(member) ? 2 : 1;
    }

    private static int readVersion(JsonInput json) {
        for (int known = 1; known <= LATEST_VERSION; known++) {
            if (json.text().equals(FORMAT + known)) {
                return known;
            }
        }
        throw json.error("the format is " + Wording.quoted(json.text()) + ", not '" + FORMAT + "1'; "
                + (json.text().startsWith(FORMAT)
                        ? "use a later release of GraphCake"
                        : "give the network's file here"));
    }

    private static Space readSpace(JsonInput json) {
        return switch (Wording.key(json.text())) {
            case "wgs84" -> Space.EARTH;
            case "planar" -> Space.PLANE;
            default -> throw json.error(Wording.quoted(json.text()) + " is not known; write 'wgs84' or 'planar'");
        };
    }

    private void readNotes(JsonInput json) {
        ReadOptions options = reading.options();
        boolean overtaken = options.islands().isPresent()
                || options.agents().isPresent()
                || options.shareSize().isPresent()
                || !options.planning().equals(Planning.NONE)
                || options.value().isPresent()
                || options.mergeReverse()
                || options.mergeDuplicates()
                || !options.agentColumns().isEmpty()
                || !options.depots().isEmpty()
                || !options.conditions().isEmpty();
        String mark = "when converted: ";
        json.list(JsonInput::text)
                .forEach(note -> reading.note(overtaken && !note.startsWith(mark) ? mark + note : note));
    }

    private void readAgent(JsonInput json) {
        if (stored.agents.size() == Limits.AGENTS) {
            throw json.error("there are more than " + Limits.AGENTS + " agents; give fewer");
        }
        String name = null;
        String valuation = null;
        String depot = null;
        Rational weight = Rational.ONE;
        for (String member : json.members()) {
            switch (member) {
                case "name" -> name = json.text();
                case "valuation" -> valuation = json.text();
                case "weight" -> weight = json.rational();
                case "depot" -> depot = json.text();
                default -> edges.noteUnknown(json, "agents/" + member);
            }
        }
        stored.agents.add(new Member(
                json.required(name, "an agent", "name"),
                json.required(valuation, "an agent", "valuation"),
                weight,
                depot));
    }

    private Source source() {
        NetworkDraft draft = edges.draft(space, values);
        Set<String> known =
                stored.vertexValuations.isEmpty() ? draft.valuations().keySet() : stored.vertexValuations.keySet();
        for (Member agent : stored.agents) {
            if (!known.contains(agent.valuation())) {
                throw reading.error("agent " + Wording.quoted(agent.name()) + " has the valuation "
                        + Wording.quoted(agent.valuation()) + ", which is not there; choose from "
                        + Wording.listed(known));
            }
        }
        if (stored.fewestAgents && stored.cap == null) {
            throw reading.error("'fewestAgents' needs a 'cap'; add one, or remove it");
        }
        stored.leftOutCount = edges.leftOut.edgeCount();
        return new Source(RowFilter.apply(draft, Set.of(), reading), EnumSet.of(Source.Trait.INSTANCE), stored);
    }
}

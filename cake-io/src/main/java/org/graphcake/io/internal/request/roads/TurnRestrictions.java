package org.graphcake.io.internal.request.roads;

import static org.graphcake.io.internal.request.roads.TurnGraph.longer;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.stored.StoredRoads;
import org.graphcake.io.internal.format.stored.StoredRoads.Restriction;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;

/** Lays OpenStreetMap's turn restrictions on the edges that their ways were cut into, as forbidden sequences. */
final class TurnRestrictions {
    private final Graph graph;
    private final String[] wayOf;
    private final ListMultimap<String, Integer> edgesOf = ArrayListMultimap.create();
    private final Roads.Builder roads;

    private TurnRestrictions(NetworkDraft draft, Roads.Builder roads) {
        this.graph = draft.graph();
        this.roads = roads;
        int column = draft.table().columns().find("osm_id");
        wayOf = new String[graph.edgeCount()];
        for (int edge = 0; edge < wayOf.length; edge++) {
            wayOf[edge] = draft.table().text(draft.row(edge), column);
            edgesOf.put(wayOf[edge], edge);
        }
    }

    /** Adds the forbidden turns of an instance file, as far as their edges are left, and the restrictions of a map. */
    static void addTo(Roads.Builder roads, StoredRoads stored, NetworkDraft draft, Reading reading) {
        for (List<StoredRoads.Way> ways : stored.forbidden) {
            List<Passage> turn = new ArrayList<>();
            ways.forEach(way ->
                    draft.graph().findEdge(way.edge()).ifPresent(edge -> turn.add(new Passage(edge, way.forward()))));
            if (turn.size() == ways.size()) {
                roads.forbid(turn);
            }
        }
        if (stored.restrictions.isEmpty()) {
            return;
        }
        TurnRestrictions turns = new TurnRestrictions(draft, roads);
        List<Restriction> relevant =
                stored.restrictions.stream().filter(turns::concernsNetwork).toList();
        List<String> broken = new ArrayList<>();
        for (Restriction restriction : relevant) {
            if (!turns.add(restriction)) {
                broken.add(Long.toString(restriction.id()));
            }
        }
        String passed = "; passed over " + Wording.counted(broken.size(), "relation")
                + " whose kind is unknown or whose members do not meet: " + Wording.listed(broken);
        String obeyed = Wording.counted(relevant.size() - broken.size(), "turn restriction");
        reading.note("routes obey " + obeyed + (broken.isEmpty() ? "" : passed));
    }

    /** A turn from, through or into a way that was not read cannot be made. But "only into it" still forbids the others. */
    private boolean concernsNetwork(Restriction restriction) {
        boolean canBeMade = edgesOf.keySet().containsAll(restriction.viaWays()) && mayMeet(restriction.to());
        return mayMeet(restriction.from()) && (isOnly(restriction) || canBeMade);
    }

    /** A relation without such members is broken, which is to be told. */
    private boolean mayMeet(List<String> ways) {
        return ways.isEmpty() || ways.stream().anyMatch(edgesOf::containsKey);
    }

    private static boolean isOnly(Restriction restriction) {
        return restriction.kind().startsWith("only_");
    }

    /** Returns whether it could be followed from its first way to its last. */
    private boolean add(Restriction restriction) {
        List<String> via = restriction.viaNodes();
        boolean known = isOnly(restriction) || restriction.kind().startsWith("no_");
        if (!known
                || restriction.to().isEmpty()
                || via.size() != (restriction.viaWays().isEmpty() ? 1 : 0)) {
            return false;
        }
        boolean found = false;
        for (int edge : Iterables.concat(Lists.transform(restriction.from(), edgesOf::get))) {
            for (Passage from : List.of(new Passage(edge, true), new Passage(edge, false))) {
                if (via.isEmpty() || via.contains(graph.vertexId(from.end(graph)))) {
                    found |= follow(restriction, List.of(from));
                }
            }
        }
        return found;
    }

    /** Extends the path along the via ways until it has used them all and meets the last way. */
    private boolean follow(Restriction restriction, List<Passage> path) {
        Passage last = path.get(path.size() - 1);
        List<Passage> exits = exits(last);
        List<Passage> named =
                exits.stream().filter(exit -> isNamed(restriction, last, exit)).toList();
        boolean through =
                path.stream().skip(1).map(step -> wayOf[step.edge()]).toList().containsAll(restriction.viaWays());
        boolean leadsOff = isOnly(restriction) && restriction.viaWays().isEmpty() && !mayMeet(restriction.to());
        if (through && (!named.isEmpty() || leadsOff)) {
            if (isOnly(restriction)) {
                for (int taken = 1; taken <= path.size(); taken++) {
                    forbidAllBut(path.subList(0, taken), taken < path.size() ? List.of(path.get(taken)) : named);
                }
            } else {
                named.forEach(exit -> roads.forbid(longer(path, exit)));
            }
            return true;
        }
        for (Passage exit : exits) {
            if (restriction.viaWays().contains(wayOf[exit.edge()])
                    && path.stream().noneMatch(step -> step.end(graph) == exit.end(graph))
                    && follow(restriction, longer(path, exit))) {
                return true;
            }
        }
        return false;
    }

    /** Where a way is both the first and the last, only the kind tells turning back on it from going on along it. */
    private boolean isNamed(Restriction restriction, Passage last, Passage exit) {
        boolean back = exit.edge() == last.edge() && exit.forward() != last.forward();
        return restriction.to().contains(wayOf[exit.edge()])
                && (!wayOf[exit.edge()].equals(wayOf[last.edge()])
                        || back == restriction.kind().endsWith("u_turn"));
    }

    private void forbidAllBut(List<Passage> path, List<Passage> allowed) {
        for (Passage exit : exits(path.get(path.size() - 1))) {
            if (!allowed.contains(exit)) {
                roads.forbid(longer(path, exit));
            }
        }
    }

    private List<Passage> exits(Passage arrival) {
        return TurnGraph.leaving(graph, arrival.end(graph));
    }
}

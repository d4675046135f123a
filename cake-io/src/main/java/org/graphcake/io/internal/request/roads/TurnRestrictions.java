package org.graphcake.io.internal.request.roads;

import static org.graphcake.io.internal.request.roads.TurnGraph.longer;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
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

    static void addTo(Roads.Builder roads, List<Restriction> restrictions, NetworkDraft draft, Reading reading) {
        TurnRestrictions turns = new TurnRestrictions(draft, roads);
        List<String> broken = new ArrayList<>();
        int obeyed = 0;
        for (Restriction restriction : restrictions) {
            if (turns.concernsNetwork(restriction)) {
                if (turns.add(restriction)) {
                    obeyed++;
                } else {
                    broken.add(Long.toString(restriction.id()));
                }
            }
        }
        reading.note("routes obey " + Wording.counted(obeyed, "turn restriction")
                + (broken.isEmpty()
                        ? ""
                        : "; passed over " + Wording.counted(broken.size(), "relation")
                                + " whose kind is unknown or whose members do not meet: " + Wording.listed(broken)));
    }

    /** A turn from, through or into a way that was not read cannot be made. But "only into it" still forbids the others. */
    private boolean concernsNetwork(Restriction restriction) {
        return (restriction.from().isEmpty() || restriction.from().stream().anyMatch(edgesOf::containsKey))
                && (isOnly(restriction)
                        || (restriction.viaWays().stream().allMatch(edgesOf::containsKey)
                                && (restriction.to().isEmpty()
                                        || restriction.to().stream().anyMatch(edgesOf::containsKey))));
    }

    private static boolean isOnly(Restriction restriction) {
        return restriction.kind().startsWith("only_");
    }

    /** Returns whether it could be followed from its first way to its last. */
    private boolean add(Restriction restriction) {
        boolean byNode =
                restriction.viaNodes().size() == 1 && restriction.viaWays().isEmpty();
        boolean byWays =
                restriction.viaNodes().isEmpty() && !restriction.viaWays().isEmpty();
        if (!(byNode || byWays)
                || restriction.to().isEmpty()
                || !(isOnly(restriction) || restriction.kind().startsWith("no_"))) {
            return false;
        }
        boolean found = false;
        for (String way : restriction.from()) {
            for (Passage from : edgesOf.get(way).stream()
                    .flatMap(TurnRestrictions::bothWays)
                    .toList()) {
                if (byWays
                        || graph.vertexId(from.end(graph))
                                .equals(restriction.viaNodes().get(0))) {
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
        boolean leadsOff = isOnly(restriction)
                && restriction.viaWays().isEmpty()
                && restriction.to().stream().noneMatch(edgesOf::containsKey);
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

    private static Stream<Passage> bothWays(int edge) {
        return Stream.of(new Passage(edge, true), new Passage(edge, false));
    }
}

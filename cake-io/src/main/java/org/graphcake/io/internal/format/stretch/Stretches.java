package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.ContiguousSet;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** All of a network by owner, whatever state its allocation is in. Stretches are made as they are asked for. */
public final class Stretches {
    private final Network network;
    private final Map<Integer, Share> shares = new HashMap<>();

    public Stretches(Outcome outcome) {
        network = outcome.network();
        Graph graph = network.instance().graph();
        boolean valid = outcome.report().isValid();
        for (Allocation.Entry entry : outcome.allocation().entries()) {
            if (entry.agent() >= 0 && entry.agent() < network.instance().agentCount()) {
                Share known = valid ? entry.share() : Shares.on(entry.share(), edge -> edge < graph.edgeCount());
                shares.merge(entry.agent(), known, Shares::union);
            }
        }
        Optional<Roads> roads = network.instance().roads();
        roads.ifPresent(
                rules -> shares.put(Stretch.UNSERVED, Shares.on(Share.all(graph), edge -> !rules.isServed(edge))));
        // The report lists only the first few gaps and overlaps, and a map needs them all.
        if (!valid) {
            Shares claims = new Shares();
            shares.values().forEach(claims::claim);
            shares.put(Stretch.CONTESTED, claims.contested());
            shares.put(Stretch.UNOWNED, claims.claim(Share.all(graph)));
        }
        shares.put(Stretch.LEFT_OUT, Share.all(network.leftOut().graph()));
    }

    /** Returns the agents, then the owners of the rest. Contested stretches are in their holders' shares as well. */
    public List<Integer> owners() {
        int agents = network.instance().agentCount();
        List<Integer> owners = new ArrayList<>(ContiguousSet.closedOpen(0, agents));
        owners.addAll(List.of(Stretch.UNOWNED, Stretch.UNSERVED, Stretch.LEFT_OUT));
        owners.removeIf(owner -> owner == Stretch.UNSERVED && !shares.containsKey(owner));
        return owners;
    }

    /** Returns what the owner holds of the graph. */
    public Share share(int owner) {
        return shares.getOrDefault(owner, Share.EMPTY);
    }

    /** Returns the owner's whole edges, then her parts of edges. */
    public List<Stretch> of(int owner) {
        Share share = share(owner);
        return new AbstractList<>() {
            @Override
            public Stretch get(int index) {
                int part = index - share.edgeCount();
                Segment segment = part < 0
                        ? Segment.whole(share.edge(index))
                        : share.segments().get(part);
                return new Stretch(network, owner, segment);
            }

            @Override
            public int size() {
                return share.edgeCount() + share.segments().size();
            }
        };
    }
}

package org.graphcake.io.internal.format.stretch;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** All of a network by owner, whatever state its allocation is in. Stretches are made as they are asked for. */
public final class Stretches {
    private final Network network;
    private final int edgeCount;
    private final Map<Integer, Share> shares = new HashMap<>();

    public Stretches(Outcome outcome) {
        network = outcome.network();
        edgeCount = network.instance().graph().edgeCount();
        for (Allocation.Entry entry : outcome.allocation().entries()) {
            if (entry.agent() >= 0 && entry.agent() < network.instance().agentCount()) {
                shares.put(entry.agent(), outcome.report().isValid() ? entry.share() : added(entry));
            }
        }
        network.instance()
                .roads()
                .ifPresent(roads -> shares.put(
                        Stretch.UNSERVED,
                        Share.ofEdges(IntStream.range(0, edgeCount)
                                .filter(edge -> !roads.isServed(edge))
                                .toArray())));
        if (!outcome.report().isValid()) {
            findFaults();
        }
        shares.put(Stretch.LEFT_OUT, Share.all(network.leftOut().graph()));
    }

    /** Returns the agent's share so far, with what the entry holds of the graph. */
    private Share added(Allocation.Entry entry) {
        Share.Builder share = Share.builder().addAll(shares.getOrDefault(entry.agent(), Share.EMPTY));
        Arrays.stream(entry.share().edges()).filter(edge -> edge < edgeCount).forEach(share::addEdge);
        entry.share().segments().stream()
                .filter(segment -> segment.edge() < edgeCount)
                .forEach(share::add);
        return share.build();
    }

    /** The report lists only the first few gaps and overlaps, and a map needs them all. */
    private void findFaults() {
        int[] wholeHolders = new int[edgeCount];
        Map<Integer, NavigableMap<Rational, Integer>> changes = new HashMap<>();
        for (Share share : shares.values()) {
            for (int edge : share.edges()) {
                wholeHolders[edge]++;
            }
            for (Segment segment : share.segments()) {
                NavigableMap<Rational, Integer> along = changes.computeIfAbsent(segment.edge(), edge -> ends());
                along.merge(segment.from(), 1, Integer::sum);
                along.merge(segment.to(), -1, Integer::sum);
            }
        }
        Share.Builder unowned = Share.builder();
        Share.Builder contested = Share.builder();
        NavigableMap<Rational, Integer> uncut = ends();
        for (int edge = 0; edge < edgeCount; edge++) {
            int holders = wholeHolders[edge];
            Rational from = Rational.ZERO;
            for (Map.Entry<Rational, Integer> change :
                    changes.getOrDefault(edge, uncut).entrySet()) {
                if (holders != 1) {
                    (holders == 0 ? unowned : contested).add(edge, from, change.getKey());
                }
                from = change.getKey();
                holders += change.getValue();
            }
        }
        shares.put(Stretch.UNOWNED, unowned.build());
        shares.put(Stretch.CONTESTED, contested.build());
    }

    private static NavigableMap<Rational, Integer> ends() {
        return new TreeMap<>(Map.of(Rational.ZERO, 0, Rational.ONE, 0));
    }

    /** Returns the agents, then the owners of the rest. Contested stretches are in their holders' shares as well. */
    public List<Integer> owners() {
        List<Integer> owners = new ArrayList<>();
        for (int agent = 0; agent < network.instance().agentCount(); agent++) {
            owners.add(agent);
        }
        owners.add(Stretch.UNOWNED);
        if (shares.containsKey(Stretch.UNSERVED)) {
            owners.add(Stretch.UNSERVED);
        }
        owners.add(Stretch.LEFT_OUT);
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
                return new Stretch(
                        network,
                        owner,
                        index < share.edgeCount()
                                ? Segment.whole(share.edge(index))
                                : share.segments().get(index - share.edgeCount()));
            }

            @Override
            public int size() {
                return share.edgeCount() + share.segments().size();
            }
        };
    }
}

package org.graphcake.algorithms.search.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;

/**
 * A few neighbouring shares, as a small graph of their own. Its vertices are ports, one for each share at
 * each of its nets, and its edges are the atoms that they hold wholly or in part.
 */
final class Region {
    /** The port at an end of an atom that a share outside holds. */
    static final int OUTSIDE = -1;

    /** A cut this near to the end of an atom, as a part of a share, is put at the end. */
    private static final double NEGLIGIBLE = 1e-12;

    final IntList members = new IntList();
    final List<Stretch> stretches = new ArrayList<>();

    /** For each port, its share's place among the members, and the next earlier port at its net or {@link #OUTSIDE}. */
    final IntList memberAt = new IntList();

    final IntList earlierPort = new IntList();

    /** The shares that touch a member, once for each place where they do. Members are among them. */
    final IntList neighbours = new IntList();

    private final CutPartition shares;
    private final AtomFacts facts;
    private final Map<Integer, Integer> lastPort = new HashMap<>();
    private final Map<Integer, Stretch> cutStretches = new HashMap<>();

    Region(CutPartition shares) {
        this.shares = shares;
        this.facts = shares.facts;
    }

    /** Adds a share, with the atoms that it holds wholly or in part. */
    void add(int share, IntList atoms) {
        members.add(share);
        for (int at = 0; at < atoms.size(); at++) {
            int atom = atoms.get(at);
            Transfer cut = shares.cutAt(atom);
            Stretch stretch = cut == null ? null : cutStretches.get(atom);
            if (stretch == null) {
                stretch = new Stretch(atom, facts.value(atom) / unit());
                stretches.add(stretch);
            }
            if (cut == null || cut.netOf(share) == facts.lowerNet(atom)) {
                stretch.lowerPort = port(facts.lowerNet(atom));
            }
            if (cut == null || cut.netOf(share) == facts.upperNet(atom)) {
                stretch.upperPort = port(facts.upperNet(atom));
            }
            if (cut != null) {
                int lowerShare = cut.takersNet == facts.lowerNet(atom) ? cut.taker : cut.giver;
                stretch.heldLower = cut.heldBy(lowerShare) / unit();
                stretch.isCut = true;
                stretch.outsider = cut.other(share);
                cutStretches.put(atom, stretch);
                neighbours.add(cut.other(share));
            }
        }
    }

    /** Values and sizes are in the first member's due. */
    private double unit() {
        return shares.due[members.get(0)];
    }

    /** Returns the size that each member's share should have. */
    double[] sizes() {
        return Arrays.stream(members.toArray())
                .mapToDouble(share -> shares.due[share] / unit())
                .toArray();
    }

    private int port(int net) {
        int last = lastPort.getOrDefault(net, OUTSIDE);
        if (last != OUTSIDE && memberAt.get(last) == members.size() - 1) {
            return last;
        }
        lastPort.put(net, memberAt.size());
        memberAt.add(members.size() - 1);
        earlierPort.add(last);
        Partition partition = shares.partition;
        for (int at = 0; at < partition.shareCount(net) && partition.shareCount(net) > 1; at++) {
            if (partition.shareAt(net, at) < shares.size) {
                neighbours.add(partition.shareAt(net, at));
            }
        }
        return memberAt.size() - 1;
    }

    /**
     * Hands the new shares to the members, each to the one who holds most of it, and lists their atoms anew. It changes
     * nothing and returns false if a share would meet a cut point without a whole atom there.
     */
    boolean redivide(List<Holders> holders, double[] newSizes, IntList[] atomsOf) {
        List<Holders> tidy = new ArrayList<>();
        for (int at = 0; at < holders.size(); at++) {
            tidy.add(holders.get(at).tidied(stretches.get(at).value));
        }
        if (!everyCutIsAnchored(tidy)) {
            return false;
        }
        int[] agent = match(tidy, newSizes);
        for (int at = 0; at < members.size(); at++) {
            atomsOf[members.get(at)].clear();
        }
        for (int at = 0; at < tidy.size(); at++) {
            Stretch stretch = stretches.get(at);
            Holders held = tidy.get(at);
            int lower = held.lower() == OUTSIDE ? stretch.outsider : agent[held.lower()];
            int upper = held.upper() == OUTSIDE ? stretch.outsider : agent[held.upper()];
            shares.assign(stretch.atom, lower, upper, held.heldLower() * unit());
            if (held.lower() != OUTSIDE) {
                atomsOf[lower].add(stretch.atom);
            }
            if (held.upper() != OUTSIDE && upper != lower) {
                atomsOf[upper].add(stretch.atom);
            }
        }
        return true;
    }

    private boolean everyCutIsAnchored(List<Holders> holders) {
        Map<Long, Boolean> isAnchored = new HashMap<>();
        for (int at = 0; at < holders.size(); at++) {
            Holders held = holders.get(at);
            if (held.lower() != held.upper()) {
                isAnchored.put(key(facts.lowerNet(stretches.get(at).atom), held.lower()), held.lower() == OUTSIDE);
                isAnchored.put(key(facts.upperNet(stretches.get(at).atom), held.upper()), held.upper() == OUTSIDE);
            }
        }
        for (int at = 0; at < holders.size(); at++) {
            Holders held = holders.get(at);
            if (held.lower() == held.upper()) {
                isAnchored.replace(key(facts.lowerNet(stretches.get(at).atom), held.lower()), true);
                isAnchored.replace(key(facts.upperNet(stretches.get(at).atom), held.lower()), true);
            }
        }
        return !isAnchored.containsValue(false);
    }

    private long key(int netOrMember, int newShare) {
        return (long) netOrMember * (members.size() + 1) + newShare + 1;
    }

    /** Pairs new shares with members of their size, greedily, by the value that they have in common. */
    private int[] match(List<Holders> holders, double[] newSizes) {
        Map<Pairing, Double> common = new HashMap<>();
        for (int at = 0; at < holders.size(); at++) {
            Stretch stretch = stretches.get(at);
            if (!stretch.isCut) {
                Pairing pairing = new Pairing(
                        memberAt.get(stretch.lowerPort), holders.get(at).lower());
                common.merge(pairing, stretch.value, Double::sum);
            }
        }
        List<Map.Entry<Pairing, Double>> pairings = new ArrayList<>(common.entrySet());
        pairings.sort(Map.Entry.<Pairing, Double>comparingByValue(Comparator.reverseOrder())
                .thenComparingLong(
                        entry -> key(entry.getKey().member(), entry.getKey().newShare())));
        double[] sizes = sizes();
        int[] agent = new int[members.size()];
        boolean[] isGiven = new boolean[agent.length];
        boolean[] isServed = new boolean[agent.length];
        for (Map.Entry<Pairing, Double> entry : pairings) {
            Pairing pairing = entry.getKey();
            if (!isGiven[pairing.newShare()]
                    && !isServed[pairing.member()]
                    && sizes[pairing.member()] == newSizes[pairing.newShare()]) {
                agent[pairing.newShare()] = members.get(pairing.member());
                isGiven[pairing.newShare()] = true;
                isServed[pairing.member()] = true;
            }
        }
        for (int newShare = 0; newShare < agent.length; newShare++) {
            for (int member = 0; !isGiven[newShare]; member++) {
                if (!isServed[member] && sizes[member] == newSizes[newShare]) {
                    agent[newShare] = members.get(member);
                    isGiven[newShare] = true;
                    isServed[member] = true;
                }
            }
        }
        return agent;
    }

    /** An atom of the region, with what its lower end's holder has if it is cut. */
    static final class Stretch {
        final int atom;
        final double value;
        int lowerPort = OUTSIDE;
        int upperPort = OUTSIDE;
        boolean isCut;
        double heldLower;
        int outsider;

        Stretch(int atom, double value) {
            this.atom = atom;
            this.value = value;
        }
    }

    /** Which new shares are to hold the two ends of a stretch, and how much of it the lower one. */
    record Holders(int lower, int upper, double heldLower) {
        Holders tidied(double value) {
            if (lower == OUTSIDE || upper == OUTSIDE) {
                return this;
            }
            if (heldLower <= NEGLIGIBLE) {
                return new Holders(upper, upper, 0);
            }
            return value - heldLower <= NEGLIGIBLE ? new Holders(lower, lower, 0) : this;
        }
    }

    private record Pairing(int member, int newShare) {}
}

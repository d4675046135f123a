package org.graphcake.algorithms.search.levelling;

import java.util.List;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;
import org.jspecify.annotations.Nullable;

/** A way for value to change hands: the taker enters one of the giver's atoms from one end. In use, it is a cut point. */
public final class Transfer {
    public final int atom;
    public final int giver;
    public final int taker;
    public final int takersNet;
    final int giversNet;
    private final AtomFacts facts;

    /** Where the cut point stands on its edge, once that has been worked out exactly. */
    private @Nullable Rational position;

    /** What the whole atom is worth. It is looked up only for a transfer that comes into question. */
    double capacity;

    /** What the taker holds of it. */
    double flow;

    /** What a path pays to start using it. */
    int price;

    boolean isCut;
    boolean isChecked;
    boolean isRefused;

    Transfer(AtomFacts facts, int atom, int giver, int taker, int takersNet) {
        this.facts = facts;
        this.atom = atom;
        this.giver = giver;
        this.taker = taker;
        this.takersNet = takersNet;
        this.giversNet = facts.lowerNet(atom) + facts.upperNet(atom) - takersNet;
    }

    public int other(int share) {
        return share == giver ? taker : giver;
    }

    /** Returns what this share holds of the atom, and so can send. */
    public double heldBy(int share) {
        return share == giver ? capacity - flow : flow;
    }

    public int netOf(int share) {
        return share == giver ? giversNet : takersNet;
    }

    public boolean isCut() {
        return isCut;
    }

    public boolean isRefused() {
        return isRefused;
    }

    public Segment segment() {
        return facts.atoms.segment(atom);
    }

    /** Returns the end of the atom at which the taker enters. */
    End entry() {
        return takersNet == facts.lowerNet(atom) ? End.FROM : End.TO;
    }

    public Rational start() {
        return entry().of(segment());
    }

    public Rational finish() {
        return entry().opposite().of(segment());
    }

    /** Returns the position that lies this fraction of the way from the start to the finish. */
    public Rational at(Rational fraction) {
        return start().add(finish().subtract(start()).multiply(fraction));
    }

    /** Returns where the cut point stands on its edge: at the start, until it is placed. */
    public Rational position() {
        return position == null ? start() : position;
    }

    public void place(Rational newPosition) {
        position = newPosition;
    }

    /** Adds the two sides of the cut point to their shares. */
    void addTo(List<Share.Builder> shares) {
        shares.get(taker).add(segment().edge(), start(), position());
        shares.get(giver).add(segment().edge(), position(), finish());
    }
}

package org.graphcake.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.verify.Violation.Kind;
import org.jspecify.annotations.Nullable;

/** Who holds each stretch of the cake. One that has no owner, or two, is a violation; of two, the first counts. */
final class Cover {
    /** In place of an owner: the edge is among the {@link #cutEdges}. */
    private static final int CUT = -2;

    private final Violations violations;
    private final int[] owners;

    /** For each edge of which somebody holds a part, the stretches that tile it from 0 to 1. */
    private final Map<Integer, List<Owned>> cutEdges = new HashMap<>();

    private long meetings;

    /** A stretch and its owner, who may be {@link Violations#NOBODY}. */
    record Owned(int owner, Segment segment) {}

    /** The shares must be tidy. */
    Cover(Instance instance, List<Share> shares, Violations violations) {
        this.violations = violations;
        owners = new int[instance.itemCount()];
        Arrays.fill(owners, Violations.NOBODY);
        for (int agent = 0; agent < shares.size(); agent++) {
            claim(agent, shares.get(agent));
        }
        cutEdges.forEach((edge, parts) -> {
            parts.sort(Comparator.comparing(part -> part.segment().from()));
            if (owners[edge] != Violations.NOBODY) {
                parts.add(0, new Owned(owners[edge], Segment.whole(edge)));
            }
            owners[edge] = CUT;
        });
        findGaps(instance.roads().orElse(null));
    }

    private void findGaps(@Nullable Roads roads) {
        for (int edge = 0; edge < owners.length; edge++) {
            if (owners[edge] == CUT) {
                cutEdges.put(edge, tile(edge, requireNonNull(cutEdges.get(edge))));
            } else if (owners[edge] == Violations.NOBODY && (roads == null || roads.isServed(edge))) {
                gap(Segment.whole(edge));
            }
        }
    }

    private void claim(int agent, Share share) {
        Interruption.check();
        for (int at = 0; at < share.edgeCount(); at++) {
            int edge = share.edge(at);
            if (owners[edge] == Violations.NOBODY) {
                owners[edge] = agent;
            } else {
                overlap(owners[edge], agent, Segment.whole(edge));
            }
        }
        for (Segment segment : share.segments()) {
            cutEdges.computeIfAbsent(segment.edge(), edge -> new ArrayList<>()).add(new Owned(agent, segment));
        }
    }

    private List<Owned> tile(int edge, List<Owned> parts) {
        Interruption.check();
        List<Owned> tiles = new ArrayList<>();
        Rational reached = Rational.ZERO;
        for (Owned part : parts) {
            Rational from = part.segment().from();
            Rational to = part.segment().to();
            if (from.equals(reached)) {
                meetings += tiles.isEmpty() ? 0 : 1;
            } else if (from.compareTo(reached) > 0) {
                tiles.add(gap(new Segment(edge, reached, from)));
            } else {
                overlap(tiles.get(tiles.size() - 1).owner(), part.owner(), new Segment(edge, from, reached.min(to)));
            }
            if (to.compareTo(reached) > 0) {
                tiles.add(new Owned(part.owner(), new Segment(edge, from.max(reached), to)));
                reached = to;
            }
        }
        if (!reached.equals(Rational.ONE)) {
            tiles.add(gap(new Segment(edge, reached, Rational.ONE)));
        }
        return tiles;
    }

    private Owned gap(Segment place) {
        violations.add(Kind.GAP, Violations.NOBODY, place, "{place} has no owner");
        return new Owned(Violations.NOBODY, place);
    }

    private void overlap(int first, int second, Segment place) {
        violations.add(Kind.OVERLAP, second, place, "{place} is held by both {} and {agent}", violations.name(first));
    }

    /** Returns how often two shares meet inside an edge. */
    long meetings() {
        return meetings;
    }

    /** Returns the stretches of the share that this owner does not hold, each with who does. */
    List<Owned> notHeldBy(int owner, Share share) {
        List<Segment> stretches = new ArrayList<>();
        for (int edge : share.edges()) {
            if (owners[edge] != owner) {
                stretches.add(Segment.whole(edge));
            }
        }
        stretches.addAll(share.segments());
        List<Owned> found = new ArrayList<>();
        for (Segment stretch : stretches) {
            int edge = stretch.edge();
            for (Owned tile : cutEdges.getOrDefault(edge, List.of(new Owned(owners[edge], stretch)))) {
                Rational from = tile.segment().from().max(stretch.from());
                Rational to = tile.segment().to().min(stretch.to());
                if (tile.owner() != owner && from.compareTo(to) < 0) {
                    found.add(new Owned(tile.owner(), new Segment(edge, from, to)));
                }
            }
        }
        return found;
    }
}

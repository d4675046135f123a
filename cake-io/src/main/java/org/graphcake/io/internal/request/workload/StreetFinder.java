package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LineIndex.Hit;
import org.graphcake.io.internal.format.geo.LocalPlane;

/**
 * Finds the edge that a point belongs to. The network's edges are numbered first, then those of the islands that were left
 * out. Those outside the chosen area have a higher number. Threads may share it.
 */
final class StreetFinder {
    /** A door may lie a block's depth farther from its own street than from the nearest one. */
    private static final double DETOUR_METRES = 100;

    /** How a point came to its edge. */
    enum Reason {
        NEAREST,
        /** The point names this street, and another is nearer. */
        NAMED,
        /** The point names a street that is not near. */
        NAME_NOT_FOUND
    }

    record Match(int edge, double position, double distance, Reason reason) {}

    private final LocalPlane plane;
    private final List<String> names = new ArrayList<>();
    private final BitSet outside = new BitSet();
    private final LineIndex index;
    private final Map<String, List<String>> streetKeys = new ConcurrentHashMap<>();
    private final Map<String, List<String>> addressKeys = new ConcurrentHashMap<>();

    StreetFinder(FlatNetwork network, EdgeDetails islands, EdgeDetails removed, ChosenArea area) {
        plane = network.plane();
        List<double[]> lines = new ArrayList<>();
        for (EdgeDetails edges : List.of(network.edges(), islands, removed)) {
            for (int edge = 0; edge < edges.graph().edgeCount(); edge++) {
                outside.set(lines.size(), area.excludes(edges.graph(), edge));
                lines.add(edges.isLink(edge) ? new double[0] : plane.project(edges.line(edge)));
                names.add(edges.name(edge).orElse(""));
            }
        }
        index = new LineIndex(lines);
    }

    /** Returns the nearest edge of the street that the address names, or else the nearest of all, within the limit. */
    Optional<Match> find(double x, double y, String address, double limit) {
        Hit nearest = index.nearest(plane.x(x), plane.y(y), limit).orElse(null);
        if (nearest == null) {
            return Optional.empty();
        }
        if (address.isEmpty() || isOn(nearest, address)) {
            return Optional.of(match(nearest, Reason.NEAREST));
        }
        return index.near(plane.x(x), plane.y(y), Math.min(limit, nearest.distance() + DETOUR_METRES)).stream()
                .filter(hit -> isOn(hit, address))
                .findFirst()
                .map(hit -> match(hit, Reason.NAMED))
                .or(() -> Optional.of(match(nearest, Reason.NAME_NOT_FOUND)));
    }

    private boolean isOn(Hit hit, String address) {
        return !Collections.disjoint(
                streetKeys.computeIfAbsent(names.get(hit.line()), Addresses::keysOfStreet),
                addressKeys.computeIfAbsent(address, Addresses::keysOfAddress));
    }

    private Match match(Hit hit, Reason reason) {
        return new Match(
                outside.get(hit.line()) ? names.size() : hit.line(), index.position(hit), hit.distance(), reason);
    }
}

package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.POINTS_WITHIN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LineIndex.Hit;
import org.graphcake.io.internal.format.geo.LocalPlane;

/** Finds the edge that a point belongs to. The edges of islands are numbered after the network's. Threads may share it. */
final class StreetFinder {
    /** Beyond a long drive or a deep block, a point more likely belongs to the next town. */
    private static final double WITHIN_METRES = 250;

    /** A door may lie a block's depth farther from its own street than from the nearest one. */
    private static final double DETOUR_METRES = 100;

    /** A stored position is short, and still far finer than any survey. */
    private static final double POSITION_STEPS = 1e6;

    /** How a point came to its edge, or why it has none of the network's. */
    enum Reason {
        NEAREST,
        /** The point names this street, and another is nearer. */
        NAMED,
        /** The point names a street that is not near. */
        NAME_NOT_FOUND,
        ON_ISLAND,
        OUTSIDE_AREA,
        TOO_FAR
    }

    /** A point with its edge or -1, and the nearest position on that. Its row is -1 if it has none. */
    record Match(double x, double y, int row, int edge, double position, double distance, Reason reason) {
        boolean isAttached() {
            return reason.compareTo(Reason.ON_ISLAND) < 0;
        }
    }

    private final LocalPlane plane;
    private final int keptCount;

    /** The farthest that a point may lie from its edge, on the plane. */
    final double limit;

    /** Distances on the network's plane are so many times those in its own unit. */
    final double scale;

    private final List<String> names = new ArrayList<>();
    private final BitSet outside = new BitSet();
    private final LineIndex index;
    private final Map<String, List<String>> streetKeys = new ConcurrentHashMap<>();
    private final Map<String, List<String>> addressKeys = new ConcurrentHashMap<>();

    StreetFinder(ShapedNetwork network) {
        plane = network.flat.plane();
        keptCount = network.graph.edgeCount();
        scale = plane.onEarth() ? 1 : plane.scaleX();
        limit = network.reading
                .options()
                .get(POINTS_WITHIN)
                .map(given -> given * scale)
                .orElse(WITHIN_METRES);
        List<double[]> lines = new ArrayList<>();
        for (NetworkDraft part : List.of(network.kept, network.leftOut, network.area.removed())) {
            EdgeDetails edges = network.details(part);
            for (int edge = 0; edge < part.edgeCount(); edge++) {
                outside.set(lines.size(), network.area.excludes(part.graph(), edge));
                lines.add(edges.isLink(edge) ? new double[0] : plane.project(edges.line(edge)));
                names.add(edges.name(edge).orElse(""));
            }
        }
        index = new LineIndex(lines);
    }

    /** Finds the nearest edge of the street that the address names, or else the nearest of all, within the limit. */
    Match find(double x, double y, int row, String address) {
        double east = plane.x(x);
        double north = plane.y(y);
        Hit hit = index.nearest(east, north, limit, edge -> true).orElse(null);
        Reason reason = Reason.NEAREST;
        if (hit != null && !address.isEmpty() && !isOn(hit.line(), address)) {
            double reach = Math.min(limit, hit.distance() + DETOUR_METRES);
            Optional<Hit> named = index.nearest(east, north, reach, edge -> isOn(edge, address));
            reason = named.isPresent() ? Reason.NAMED : Reason.NAME_NOT_FOUND;
            hit = named.orElse(hit);
        }
        if (hit == null || outside.get(hit.line())) {
            return new Match(x, y, row, -1, 0, 0, hit == null ? Reason.TOO_FAR : Reason.OUTSIDE_AREA);
        }
        double position = Math.rint(index.position(hit) * POSITION_STEPS) / POSITION_STEPS;
        return new Match(
                x, y, row, hit.line(), position, hit.distance(), hit.line() < keptCount ? reason : Reason.ON_ISLAND);
    }

    private boolean isOn(int edge, String address) {
        return !Collections.disjoint(
                streetKeys.computeIfAbsent(names.get(edge), Addresses::keysOfStreet),
                addressKeys.computeIfAbsent(address, Addresses::keysOfAddress));
    }
}

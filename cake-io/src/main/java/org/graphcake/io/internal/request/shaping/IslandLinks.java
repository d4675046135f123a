package org.graphcake.io.internal.request.shaping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.Wording;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Links islands by the shortest set of worthless edges between their vertices, with Boruvka's method. */
final class IslandLinks {
    private record Spot(int vertex, Coordinate place) {}

    private record Link(int from, int to, double gap) {}

    private final NetworkDraft draft;
    private final int[] components;
    private final Groups groups;
    private final NetworkDraft.Copy copy;
    private int added;
    private double longest;

    private IslandLinks(NetworkDraft draft, int[] components, int count) {
        this.draft = draft;
        this.components = components;
        this.groups = new Groups(count);
        this.copy = new NetworkDraft.Copy(draft);
    }

    static NetworkDraft join(NetworkDraft draft, int[] components, int count, Reading reading) {
        IslandLinks links = new IslandLinks(draft, components, count);
        IntStream.range(0, draft.edgeCount()).forEach(links.copy::keep);
        List<Spot> spots = links.spots();
        for (List<Link> round = links.shortest(spots); !round.isEmpty(); round = links.shortest(spots)) {
            round.forEach(link -> links.add(link.from(), link.to()));
        }
        int placed = links.added;
        for (int vertex = 0; vertex < components.length; vertex++) {
            links.add(0, vertex);
        }
        String longest =
                ", the longest " + reading.amount(links.longest, draft.space().unit());
        String unplaced = "; for lack of coordinates, " + (links.added - placed) + " of them just start at vertex "
                + Wording.quoted(draft.graph().vertexId(0));
        reading.note(
                "joined " + Wording.counted(count, "part") + " with " + Wording.counted(links.added, "worthless link")
                        + (placed == 0 ? "" : longest) + (placed == links.added ? "" : unplaced));
        return links.copy.build();
    }

    /** Returns the vertices that have a place, on a plane that is true to scale in the middle of the network. */
    private List<Spot> spots() {
        Lines lines = draft.lines();
        double[] box = lines.bounds();
        double middle = (box[1] + box[3]) / 2;
        double stretch = draft.space().scaleX(middle) / draft.space().scaleY(middle);
        List<Spot> spots = new ArrayList<>();
        for (int vertex = 0; vertex < components.length; vertex++) {
            int point = draft.pointOf(vertex);
            if (point >= 0) {
                spots.add(new Spot(vertex, new Coordinate(lines.x(point) * stretch, lines.y(point))));
            }
        }
        return spots;
    }

    /** Returns each group's shortest link to another, shortest first. */
    private List<Link> shortest(List<Spot> spots) {
        Map<Integer, STRtree> trees = new TreeMap<>();
        for (Spot spot : spots) {
            trees.computeIfAbsent(groups.find(components[spot.vertex()]), group -> new STRtree())
                    .insert(new Envelope(spot.place), spot);
        }
        if (trees.size() < 2) {
            return List.of();
        }
        STRtree all = new STRtree();
        trees.values().forEach(tree -> all.insert(bounds(tree), tree));
        List<Link> links = new ArrayList<>();
        for (STRtree tree : trees.values()) {
            Object nearest = all.nearestNeighbour(bounds(tree), tree, IslandLinks::gapBetweenTrees);
            links.add(link(tree, (STRtree) nearest));
        }
        links.sort(Comparator.comparingDouble(Link::gap));
        return links;
    }

    private static Envelope bounds(STRtree tree) {
        return (Envelope) tree.getRoot().getBounds();
    }

    private static double gapBetweenTrees(ItemBoundable one, ItemBoundable other) {
        return one.getItem().equals(other.getItem())
                ? Double.MAX_VALUE
                : link((STRtree) one.getItem(), (STRtree) other.getItem()).gap();
    }

    private static Link link(STRtree tree, STRtree otherTree) {
        Object[] pair =
                tree.nearestNeighbour(otherTree, (one, other) -> gap((Spot) one.getItem(), (Spot) other.getItem()));
        return new Link(((Spot) pair[0]).vertex(), ((Spot) pair[1]).vertex(), gap((Spot) pair[0], (Spot) pair[1]));
    }

    private static double gap(Spot one, Spot other) {
        return one.place.distance(other.place);
    }

    private void add(int from, int to) {
        if (!groups.unite(components[from], components[to])) {
            return;
        }
        Lines lines = draft.lines();
        int start = draft.pointOf(from);
        int end = draft.pointOf(to);
        double[] line = {};
        if (start >= 0 && end >= 0) {
            line = new double[] {lines.x(start), lines.y(start), lines.x(end), lines.y(end)};
            longest = Math.max(longest, draft.space().distance(line[0], line[1], line[2], line[3]));
        }
        int row = draft.table().beginRow(0);
        draft.table().addBoolean(Columns.LINK, true);
        copy.add(copy.freshId("link" + ++added), from, to, row, line);
    }
}

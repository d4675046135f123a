package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.WITHIN;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Syntax;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;

/**
 * The part of a network that is divided: the edges whose middle lies in some polygons or a box. The others still name the
 * crossings. Routes may drive on them, so they then stay in the network.
 *
 * @param network what is left to divide or to drive on
 * @param removed the edges outside that are no part of it
 * @param excluded the ids of all edges outside
 */
public record ChosenArea(NetworkDraft network, NetworkDraft removed, Set<String> excluded) {
    public static ChosenArea of(NetworkDraft draft, RequestedValues values, boolean routed, Reading reading) {
        String given = reading.options().get(WITHIN).orElse("");
        double[] box = box(given);
        boolean hasFile = !given.isEmpty() && box.length == 0;
        for (Option<?> option : FileOptions.AREA.own().values()) {
            reading.refuse(!hasFile && reading.options().has(option), option, "no file of areas is given");
        }
        if (given.isEmpty()) {
            return new ChosenArea(draft, draft.subset(new BitSet()), Set.of());
        }
        if (draft.lines().pointCount() == 0) {
            throw reading.error(WITHIN, " needs a network with coordinates; give them with ", InputOptions.NODES);
        }
        BiPredicate<Double, Double> area = hasFile ? polygons(Path.of(given), draft, reading) : inBox(box);
        BitSet kept = inside(draft, area);
        if (kept.isEmpty()) {
            boolean swapped = !inside(draft, (x, y) -> area.test(y, x)).isEmpty();
            String remedy = swapped ? "; put each longitude before its latitude" : "; check that it is of this place";
            throw reading.error("no edge has its middle in the area of ", WITHIN, remedy);
        }
        reading.note(
                WITHIN,
                " keeps " + Wording.grouped(kept.cardinality()) + " of " + Wording.counted(draft.edgeCount(), "edge"));
        Set<String> excluded = new HashSet<>();
        for (int edge = kept.nextClearBit(0); edge < draft.edgeCount(); edge = kept.nextClearBit(edge + 1)) {
            excluded.add(draft.graph().edgeId(edge));
        }
        if (routed) {
            kept.or(Islands.largest(draft, values, kept::get));
        }
        NetworkDraft network = RowFilter.keep(draft, kept, reading.landmarks());
        kept.flip(0, draft.edgeCount());
        return new ChosenArea(network, draft.subset(kept), excluded);
    }

    /**
     * Returns the west, south, east and north of a box, or no numbers if the text is rather the name of a file.
     *
     * @throws IllegalArgumentException if it is a list of numbers and no box
     */
    public static double[] box(String text) {
        if (!text.matches("[-+0-9. ]*(,[-+0-9. ]*)+")) {
            return new double[0];
        }
        double[] box = Syntax.NUMBER.list("").parser().apply(text).stream()
                .mapToDouble(Rational::doubleValue)
                .toArray();
        Syntax.require(
                box.length == 4 && (box[0] < box[2] || (box[0] > 0 && box[2] < 0)) && box[1] < box[3],
                "write a box as WEST,SOUTH,EAST,NORTH: the least longitude and latitude, then the greatest");
        return box;
    }

    /** A box whose west is the greater lies across the 180th meridian. */
    private static BiPredicate<Double, Double> inBox(double[] box) {
        return (x, y) -> y >= box[1]
                && y <= box[3]
                && (box[0] < box[2] ? (x >= box[0] && x <= box[2]) : (x >= box[0] || x <= box[2]));
    }

    private static BiPredicate<Double, Double> polygons(Path file, NetworkDraft draft, Reading reading) {
        FeatureLayer layer =
                new FeatureLayer(InputFile.of(file), FileOptions.AREA, reading.options(), Reading.Purpose.ZONES);
        List<FeatureLayer.Feature> features = layer.features(draft.space().coordinates(), reading.options());
        layer.passNotesTo(reading.notes());
        if (features.stream().allMatch(feature -> feature.rings().isEmpty())) {
            throw layer.reading().error("it has no polygons; give a file of areas, or ", WITHIN.as("W,S,E,N"));
        }
        Areas<Integer> areas = new Areas<>();
        features.forEach(feature -> areas.add(feature.row(), feature.rings()));
        return (x, y) -> !areas.at(x, y, true).isEmpty();
    }

    private static BitSet inside(NetworkDraft draft, BiPredicate<Double, Double> area) {
        LocalPlane plane = LocalPlane.around(draft.lines(), draft.space());
        BitSet inside = new BitSet();
        for (int edge = 0; edge < draft.edgeCount(); edge++) {
            if (draft.hasLine(edge)) {
                double[] middle = Polyline.pointAt(plane.project(draft.lines().copy(edge)), 0.5);
                double x = plane.originX() + middle[0] / plane.scaleX();
                double y = plane.originY() + middle[1] / plane.scaleY();
                inside.set(edge, area.test(plane.onEarth() ? Math.IEEEremainder(x, 360) : x, y));
            }
        }
        return inside;
    }

    public boolean excludes(Graph graph, int edge) {
        return !excluded.isEmpty() && excluded.contains(graph.edgeId(edge));
    }
}

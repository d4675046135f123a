package org.graphcake.io.internal.report.map;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.model.Instance;
import org.graphcake.model.Share;
import org.graphcake.verify.LowerBound;
import org.graphcake.verify.Report;
import org.graphcake.verify.Violation;

/** What the SVG map and the HTML report both show: lines on a plane, colours, and where to put the marks. */
public final class Drawing {
    private static final int SAMPLES = 2_000;
    static final int MOST_NAMED_VERTICES = 60;
    private static final int MOST_RINGED = 12;

    private final Outcome outcome;
    private final Instance instance;
    private final Stretches stretches;
    private final Plane plane;
    private final List<String> colours;

    public Drawing(Outcome outcome) {
        this.outcome = outcome;
        instance = outcome.network().instance();
        stretches = new Stretches(outcome);
        plane = new Plane(outcome.network());
        colours = Palette.of(outcome);
    }

    public Stretches stretches() {
        return stretches;
    }

    public Plane plane() {
        return plane;
    }

    /** Returns the owners in the order to draw them: islands and unserved roads at the bottom, faults on top. */
    public List<Integer> layers() {
        List<Integer> layers = new ArrayList<>(stretches.owners());
        layers.sort(Comparator.comparing(owner -> owner >= 0 || owner == Stretch.UNOWNED));
        layers.add(Stretch.CONTESTED);
        return layers;
    }

    /** Returns the colour of an agent, or of one who has left, numbered after the others. */
    public String colour(int holder) {
        return colours.get(holder);
    }

    /** Returns the edges that force the lower bound on the ratio; none if the plan is invalid, or fair enough anyway. */
    public Share branch() {
        Report report = outcome.report();
        return report.isFairEnough()
                ? Share.EMPTY
                : tellingBound(report).map(LowerBound::branch).orElse(Share.EMPTY);
    }

    /** Returns the lower bound on a valid plan's ratio, unless it reads as 1. */
    public static Optional<LowerBound> tellingBound(Report report) {
        return report.isValid()
                ? report.lowerBound().filter(bound -> !bound.rounded().equals("1"))
                : Optional.empty();
    }

    /** Returns how far apart the lines typically are, for choosing their width. */
    public double spacing() {
        int count = instance.graph().edgeCount();
        double[] lengths = new double[Math.min(count, SAMPLES)];
        Arrays.setAll(lengths, at -> Polyline.length(plane.line((int) ((long) at * count / lengths.length))));
        Arrays.sort(lengths);
        double ifEven = plane.view().maxExtent() / Math.sqrt(count);
        return Math.max(1 + 0.6 * ifEven, Math.min(lengths[lengths.length * 2 / 3], 3 * ifEven));
    }

    /** Returns a point of the agent's share, which is not empty, near its centre. */
    double[] anchor(int agent) {
        List<Stretch> held = stretches.of(agent);
        List<double[]> lines = new ArrayList<>();
        double[] sums = new double[3];
        for (int at = 0; at < held.size(); at += 1 + held.size() / SAMPLES) {
            double[] line = plane.line(held.get(at));
            double[] middle = Polyline.pointAt(line, 0.5);
            double weight = 1 + Polyline.length(line);
            lines.add(line);
            sums[0] += weight * middle[0];
            sums[1] += weight * middle[1];
            sums[2] += weight;
        }
        // A name would hide a short line altogether.
        return lines.stream()
                .filter(line -> 1 + Polyline.length(line) >= sums[2] / lines.size() / 2)
                .map(line -> Polyline.pointAt(line, 0.5))
                .min(Comparator.comparingDouble(
                        middle -> StrictMath.hypot(middle[0] - sums[0] / sums[2], middle[1] - sums[1] / sums[2])))
                .orElseThrow();
    }

    /** Returns the agents who start from each vertex that is a depot or the yard. */
    public Map<Integer, List<Integer>> depots() {
        Map<Integer, List<Integer>> depots = new TreeMap<>();
        int yard = instance.roads().map(roads -> roads.yard().orElse(-1)).orElse(-1);
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int vertex = instance.plan().depot(agent).orElse(yard);
            if (vertex >= 0) {
                depots.computeIfAbsent(vertex, depot -> new ArrayList<>()).add(agent);
            }
        }
        return depots;
    }

    /** Returns where the listed violations are, but for a kind with so many that the few listed would mislead. */
    public List<double[]> faults() {
        return Multimaps.index(outcome.report().violations(), Violation::kind).asMap().values().stream()
                .filter(alike -> alike.size() <= MOST_RINGED)
                .flatMap(Collection::stream)
                .map(Violation::place)
                .flatMap(Optional::stream)
                .filter(place -> place.edge() < instance.graph().edgeCount())
                .map(plane::middle)
                .toList();
    }

    /** Returns how many vertices to draw with their ids: all of a small graph that is no real map, or else none. */
    public int namedVertices() {
        int count = instance.graph().vertexCount();
        return plane.isGeographic() || count > MOST_NAMED_VERTICES ? 0 : count;
    }
}

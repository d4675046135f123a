package org.graphcake.io.internal.format.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.graphcake.model.Interruption;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the lines near a point of the plane. A line is x0, y0, x1, y1 and so on, and may be empty. Threads may share it. */
public final class LineIndex {
    /** A long line is indexed in runs of so many steps, so that a query does not walk all of it. */
    private static final int RUN = 8;

    /** A box is still searched if it is this much farther than the best hit, so that rounding breaks no tie. */
    private static final double SLACK = 1e-9;

    private static final Comparator<Hit> NEAREST_FIRST = Comparator.comparingDouble(Hit::distance)
            .thenComparingInt(Hit::line)
            .thenComparingInt(Hit::at);

    private final List<double[]> lines;

    /** For each line, how far along it each of its points lies. */
    private final double[][] reached;

    private final STRtree tree = new STRtree();

    private record Run(int line, int from, int to) {}

    private record Box(Boundable node, double distance) {}

    /** The point of a line's step that is nearest to another point; {@code at} is where the step starts in the array. */
    public record Hit(int line, int at, double along, double distance) {}

    public LineIndex(List<double[]> lines) {
        this.lines = lines;
        reached = new double[lines.size()][];
        for (int line = 0; line < lines.size(); line++) {
            double[] points = lines.get(line);
            reached[line] = new double[points.length / 2];
            for (int at = 0; at + 2 < points.length; at += 2) {
                reached[line][at / 2 + 1] = reached[line][at / 2] + step(points, at);
            }
            for (int from = 0; from + 2 < points.length; from += 2 * RUN) {
                Run run = new Run(line, from, Math.min(from + 2 * RUN, points.length - 2));
                Envelope box = new Envelope();
                for (int at = run.from; at <= run.to; at += 2) {
                    box.expandToInclude(points[at], points[at + 1]);
                }
                tree.insert(box, run);
            }
        }
        tree.build();
    }

    /** Returns a hit for every step within the radius, the nearest first. */
    public List<Hit> near(double x, double y, double radius) {

        Interruption.check();
        List<Hit> hits = new ArrayList<>();
        tree.query(new Envelope(x - radius, x + radius, y - radius, y + radius), item -> {
            Run run = (Run) item;
            for (int at = run.from; at < run.to; at += 2) {
                Hit hit = hit(run.line, lines.get(run.line), at, x, y);
                if (hit.distance <= radius) {
                    hits.add(hit);
                }
            }
        });
        hits.sort(NEAREST_FIRST);
        return hits;
    }

    /** Returns the nearest of the wanted lines within the limit; of equally near ones, the first. It opens near boxes first. */
    public Optional<Hit> nearest(double x, double y, double limit, IntPredicate wanted) {
        Interruption.check();
        Envelope point = new Envelope(x, x, y, y);
        Hit best = new Hit(Integer.MAX_VALUE, 0, 0, limit);
        Queue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(Box::distance));
        boxes.add(new Box(tree.getRoot(), 0));
        while (!boxes.isEmpty() && boxes.element().distance <= best.distance + SLACK) {
            Boundable node = boxes.remove().node;
            if (node instanceof AbstractNode parent) {
                for (Object child : parent.getChildBoundables()) {
                    boxes.add(new Box((Boundable) child, point.distance((Envelope) ((Boundable) child).getBounds())));
                }
            } else if (((ItemBoundable) node).getItem() instanceof Run run && wanted.test(run.line)) {
                for (int at = run.from; at < run.to; at += 2) {
                    Hit hit = hit(run.line, lines.get(run.line), at, x, y);
                    best = NEAREST_FIRST.compare(hit, best) < 0 ? hit : best;
                }
            }
        }
        return best.line == Integer.MAX_VALUE ? Optional.empty() : Optional.of(best);
    }

    /** Returns how far along its line a hit lies, from 0 to 1. */
    public double position(Hit hit) {
        double[] along = reached[hit.line];
        double total = along[along.length - 1];
        return total == 0 ? 0 : (along[hit.at / 2] + hit.along * step(lines.get(hit.line), hit.at)) / total;
    }

    private static double step(double[] line, int at) {
        return length(line[at + 2] - line[at], line[at + 3] - line[at + 1]);
    }

    /** Returns the cosine, without its sign, of the angle between the step that was hit and a direction. */
    public double alignment(Hit hit, double east, double north) {
        double[] line = lines.get(hit.line);
        double stepX = line[hit.at + 2] - line[hit.at];
        double stepY = line[hit.at + 3] - line[hit.at + 1];
        double lengths = length(stepX, stepY) * length(east, north);
        return lengths == 0 ? 1 : Math.abs(stepX * east + stepY * north) / lengths;
    }

    /** Returns the distance from a point to a line of two points or more. */
    public static double distance(double[] line, double x, double y) {
        return nearestOn(line, x, y).distance;
    }

    static Hit nearestOn(double[] line, double x, double y) {
        Hit best = new Hit(0, 0, 0, Double.MAX_VALUE);
        for (int at = 0; at + 2 < line.length; at += 2) {
            Hit hit = hit(0, line, at, x, y);
            best = hit.distance < best.distance ? hit : best;
        }
        return best;
    }

    public static double length(double east, double north) {
        return Math.sqrt(east * east + north * north);
    }

    private static Hit hit(int number, double[] line, int at, double x, double y) {
        double stepX = line[at + 2] - line[at];
        double stepY = line[at + 3] - line[at + 1];
        double squared = stepX * stepX + stepY * stepY;
        double along = squared == 0 ? 0 : ((x - line[at]) * stepX + (y - line[at + 1]) * stepY) / squared;
        // Lines that end in one point must tie exactly there.
        if (along >= 1) {
            return new Hit(number, at, 1, length(line[at + 2] - x, line[at + 3] - y));
        }
        along = Math.max(0, along);
        return new Hit(number, at, along, length(line[at] + along * stepX - x, line[at + 1] + along * stepY - y));
    }
}

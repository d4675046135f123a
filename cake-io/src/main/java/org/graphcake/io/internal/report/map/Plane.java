package org.graphcake.io.internal.report.map;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.Network;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.report.layout.Boxes;
import org.graphcake.io.internal.report.layout.Directions;
import org.graphcake.io.internal.report.layout.IslandLayout;
import org.graphcake.io.internal.report.layout.Layout;
import org.graphcake.io.internal.report.layout.MissingPlaces;
import org.graphcake.model.Graph;
import org.graphcake.model.Segment;
import org.locationtech.jts.geom.Envelope;

/**
 * Puts any network on one plane: the Web Mercator world as a square of 2^30 units, with y downwards. A network whose
 * place is not known sits in the middle of it, so that one viewer serves all.
 */
public final class Plane {
    private static final double WORLD = 1 << 30;
    private static final double UNPLACED_SPAN = 1 << 22;
    private static final double MOST_LATITUDE = 85.05;

    /** Islands are in the first view unless they would shrink the rest by more than this. */
    private static final double MOST_SHRINKING = 1.6;

    private final Graph graph;
    private final boolean geographic;
    private final boolean laidOut;
    private final IntFunction<double[]> lines;
    private final IntFunction<double[]> islandLines;
    private final Envelope extent;
    private final double centralMeridian;
    private final Envelope view;

    public Plane(Network network) {
        graph = network.instance().graph();
        Graph islands = network.leftOut().graph();
        laidOut = IntStream.range(0, graph.edgeCount())
                .allMatch(edge -> network.edges().line(edge).length == 0);
        geographic = !laidOut && network.coordinates() == Coordinates.WGS84;
        lines = laidOut ? new Layout(network.instance())::line : completed(network.edges());
        extent = Boxes.around(graph.edgeCount(), lines);
        if (laidOut) {
            double[][] drawn = IslandLayout.under(extent, islands);
            islandLines = edge -> drawn[edge];
        } else {
            islandLines = completed(network.leftOut());
        }
        // A network crosses the date line if it has points on both sides of it, and none near the prime meridian.
        boolean isFarOff = IntStream.range(0, graph.edgeCount()).allMatch(edge -> Math.abs(lines.apply(edge)[0]) > 90);
        centralMeridian = geographic && extent.getWidth() > 180 && isFarOff ? 180 : 0;
        Envelope divided = Boxes.around(graph.edgeCount(), this::line);
        Envelope all = Boxes.around(islands.edgeCount(), edge -> project(islandLines.apply(edge)));
        all.expandToInclude(divided);
        view = laidOut || all.maxExtent() <= MOST_SHRINKING * divided.maxExtent() ? all : divided;
    }

    private static IntFunction<double[]> completed(EdgeDetails edges) {
        if (IntStream.range(0, edges.graph().edgeCount()).allMatch(edge -> edges.line(edge).length > 0)) {
            return edges::line;
        }
        MissingPlaces guessed = new MissingPlaces(edges);
        return edge -> edges.line(edge).length > 0 ? edges.line(edge) : guessed.line(edge);
    }

    /** Returns whether the plane is the real world, so that it has a scale and a background. */
    public boolean isGeographic() {
        return geographic;
    }

    /** Returns whether the places are made up, since the file has none. */
    public boolean isLaidOut() {
        return laidOut;
    }

    /** Returns what a map of the whole should show. */
    public Envelope view() {
        return view;
    }

    /** Returns the stretch's line; no points for one on an island that has no place. */
    public double[] line(Stretch stretch) {
        return line(stretch.owner() == Stretch.LEFT_OUT ? islandLines : lines, stretch.segment());
    }

    /** Returns the line of an edge of the instance. */
    double[] line(int edge) {
        return project(lines.apply(edge));
    }

    private double[] line(IntFunction<double[]> source, Segment segment) {
        return project(Polyline.cut(source.apply(segment.edge()), segment, geographic));
    }

    /** Returns the source's other streets, as far around the network as the network is wide. */
    public List<double[]> surroundings(EdgeDetails edges) {
        return edges.otherLines().stream()
                .map(this::project)
                .filter(line ->
                        !laidOut && line.length > 0 && view.distance(Boxes.around(1, only -> line)) <= view.maxExtent())
                .toList();
    }

    /** Returns x and y of the middle of a stretch of the instance. */
    public double[] middle(Segment segment) {
        return Polyline.pointAt(line(lines, segment), 0.5);
    }

    /** Returns x and y of a vertex of the instance. */
    public double[] vertex(int vertex) {
        int edge = graph.incidentEdge(vertex, 0);
        return Polyline.pointAt(line(edge), graph.from(edge) == vertex ? 0 : 1);
    }

    /** Returns the angle in which a vertex has most room for its id. */
    public double freeSide(int vertex) {
        return Directions.freest(graph, vertex, this::line);
    }

    /** Returns the plane's units in one of the network's, where its place is not known. */
    public double scale() {
        return extent.maxExtent() > 0 ? UNPLACED_SPAN / extent.maxExtent() : 1;
    }

    /** Returns the network's x and y of the plane's top left corner, where its place is not known. */
    public double[] corner() {
        return new double[] {extent.getMinX() - WORLD / 2 / scale(), extent.getMinY() + WORLD / 2 / scale()};
    }

    /** Returns x0, y0, x1, y1 and so on. A load at a vertex that has no coordinates is drawn where the vertex is. */
    public double[] places(PointSet points) {
        double[] places = new double[2 * points.size()];
        for (int point = 0; point < points.size(); point++) {
            double[] place = laidOut || Double.isNaN(points.x(point))
                    ? Polyline.pointAt(line(points.edge(point)), points.position(point))
                    : project(new double[] {points.x(point), points.y(point)});
            System.arraycopy(place, 0, places, 2 * point, 2);
        }
        return places;
    }

    /** Returns where points in the network's coordinates lie on the plane. */
    public double[] project(double[] line) {
        double[] projected = new double[line.length];
        double scale = scale();
        for (int at = 0; at < line.length; at += 2) {
            if (geographic) {
                double longitude = centralMeridian + Math.IEEEremainder(line[at] - centralMeridian, 360);
                double latitude = Math.max(-MOST_LATITUDE, Math.min(MOST_LATITUDE, line[at + 1]));
                double sine = StrictMath.sin(Math.toRadians(latitude));
                projected[at] = WORLD * (0.5 + longitude / 360);
                projected[at + 1] = WORLD * (0.5 - StrictMath.log((1 + sine) / (1 - sine)) / (4 * Math.PI));
            } else {
                projected[at] = WORLD / 2 + scale * (line[at] - extent.getMinX());
                projected[at + 1] = WORLD / 2 - scale * (line[at + 1] - extent.getMinY());
            }
        }
        return projected;
    }
}

package org.graphcake.io.internal.format.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphcake.io.Coordinates;
import org.graphcake.io.MeetingPoint;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/** Writes the points where shares meet, numbered as on the printed sheets. */
public final class MeetingList {
    private static final List<String> COLUMNS = List.of("agents", "streets", "vertex", "cut", "edges");

    private final Network network;
    private final Graph graph;
    private final List<MeetingPoint> points;

    public MeetingList(Outcome outcome) {
        network = outcome.network();
        graph = network.instance().graph();
        points = MeetingPoint.of(network.instance(), outcome.allocation());
    }

    public void writeCsv(OutputStream out) throws IOException {
        try (CsvWriter csv = WorkList.open(out)) {
            List<String> header = new ArrayList<>(List.of("point"));
            header.addAll(COLUMNS);
            if (network.coordinates() != Coordinates.NONE) {
                header.addAll(network.coordinates() == Coordinates.WGS84 ? List.of("lon", "lat") : List.of("x", "y"));
            }
            csv.writeRecord(header);
            for (int at = 0; at < points.size(); at++) {
                List<String> cells = new ArrayList<>(List.of(Integer.toString(at + 1)));
                texts(points.get(at)).forEach(text -> cells.add(Cells.text(text)));
                double[] place = place(points.get(at));
                for (int axis = 0; cells.size() < header.size(); axis++) {
                    cells.add(place.length == 0 ? "" : Rounding.of(Rational.exactly(place[axis])));
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public void writeGeoJson(OutputStream out) throws IOException {
        try (PointFeatures features = new PointFeatures(network, out)) {
            for (int at = 0; at < points.size(); at++) {
                Map<String, Object> properties = new LinkedHashMap<>(Map.of("point", at + 1));
                List<String> texts = texts(points.get(at));
                for (int column = 0; column < texts.size(); column++) {
                    properties.put(COLUMNS.get(column), texts.get(column));
                }
                features.write(properties, place(points.get(at)));
            }
        }
    }

    private List<String> texts(MeetingPoint meeting) {
        Point point = meeting.point();
        int vertex = graph.vertexAt(point).orElse(-1);
        return List.of(
                meeting.agents().stream().map(this::name).collect(Collectors.joining(" & ")),
                meeting.arms().stream()
                        .flatMap(arm -> network.edges().name(arm.edge()).stream())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" / ")),
                vertex < 0 ? "" : graph.vertexId(vertex),
                vertex < 0 ? WorkList.cutAt(point.position()) + " of edge " + graph.edgeId(point.edge()) : "",
                meeting.arms().stream()
                        .map(arm -> graph.edgeId(arm.edge()) + " (" + name(arm.agent()) + ")")
                        .collect(Collectors.joining(", ")));
    }

    private String name(int agent) {
        return network.instance().agents().get(agent).name();
    }

    /** Returns x and y, or nothing if none of its edges has a line. */
    private double[] place(MeetingPoint meeting) {
        int vertex = graph.vertexAt(meeting.point()).orElse(-1);
        for (MeetingPoint.Arm arm : meeting.arms()) {
            double[] line = network.edges().line(arm.edge());
            if (vertex < 0) {
                line = Polyline.cut(
                        line,
                        new Segment(arm.edge(), meeting.point().position(), Rational.ONE),
                        network.coordinates() == Coordinates.WGS84);
            }
            if (line.length > 0) {
                int at = vertex < 0 || graph.from(arm.edge()) == vertex ? 0 : line.length - 2;
                return new double[] {line[at], line[at + 1]};
            }
        }
        return new double[0];
    }
}

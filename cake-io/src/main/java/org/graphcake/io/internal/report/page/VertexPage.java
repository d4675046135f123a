package org.graphcake.io.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphcake.io.internal.report.map.Markup.escaped;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.io.Finding;
import org.graphcake.io.Outcome;
import org.graphcake.io.Phrases;
import org.graphcake.io.Summary;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.write.PointList;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.map.Palette;
import org.graphcake.io.internal.report.map.Plane;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Segment;
import org.locationtech.jts.geom.Envelope;

/** The picture and the report of shares of vertices. A vertex has its owner's colour, and so has an edge within a share. */
public final class VertexPage {
    private static final double SIDE = 860;
    private static final double MARGIN = 70;
    private static final int MOST_LABELLED = 60;
    private static final int LEGEND_COLUMNS = 5;
    private static final int MOST_IN_LEGEND = 20;
    private static final String NOBODYS = "#b4bbc3";

    private final Outcome outcome;
    private final Instance instance;
    private final Plane plane;
    private final Envelope view;
    private final List<String> colours;
    private final int[] owners;

    public VertexPage(Outcome outcome) {
        this.outcome = outcome;
        instance = outcome.network().instance();
        plane = new Plane(outcome.network());
        view = plane.view();
        colours = Palette.of(outcome);
        owners = PointList.vertexOwners(outcome);
    }

    public void writeSvg(OutputStream out) throws IOException {
        out.write(picture().getBytes(UTF_8));
    }

    public void writeHtml(OutputStream out) throws IOException {
        Summary summary = outcome.summary();
        StringBuilder body = new StringBuilder("<h2>" + escaped(summary.headline()) + "</h2>\n" + picture());
        body.append(PlainPage.table(summary.shares())).append("<dl>\n");
        for (Finding finding : summary.findings()) {
            body.append("<dt>" + escaped(finding.topic()) + "</dt>");
            finding.lines().forEach(line -> body.append("<dd>" + escaped(line) + "</dd>\n"));
        }
        PlainPage.write(outcome.title(), body + "</dl>\n", out);
    }

    private String picture() {
        Graph graph = instance.graph();
        double radius = Math.min(14, SIDE / 6 / Math.sqrt(graph.vertexCount()));
        double bottom = 2 * MARGIN + view.getHeight() * scale();
        int listed = instance.agentCount() <= MOST_IN_LEGEND ? instance.agentCount() : 0;
        int legendRows = (listed + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS;
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %.0f %.0f' font-family='Arial, sans-serif' font-size='15'>"
                        + "<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>\n",
                SIDE + 2 * MARGIN,
                bottom + 26 * legendRows + 20,
                escaped(outcome.title())));
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int owner = owners[graph.from(edge)] == owners[graph.to(edge)] ? owners[graph.from(edge)] : -1;
            double[] line = plane.line(new Stretch(outcome.network(), 0, Segment.whole(edge)));
            svg.append(String.format(
                    Locale.ROOT,
                    "<path d='M%s' fill='none' stroke='%s' stroke-width='%.2f'/>\n",
                    IntStream.range(0, line.length / 2)
                            .mapToObj(at -> point(line, 2 * at))
                            .collect(Collectors.joining(" ")),
                    colour(owner),
                    radius / (owner < 0 ? 8 : 3)));
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            String label = escaped(graph.vertexId(vertex))
                    + (instance.hasIdenticalValuations()
                            ? " (" + Phrases.exact(instance.valuation(0).value(vertex)) + ")"
                            : "");
            String owner = owners[vertex] < 0 ? "nobody" : escaped(Markup.title(instance, owners[vertex]));
            svg.append(String.format(
                    Locale.ROOT,
                    "<g transform='translate(%s)'><title>%s: %s</title><circle r='%.2f' fill='%s'/>%s</g>\n",
                    point(plane.vertex(vertex), 0),
                    label,
                    owner,
                    radius,
                    colour(owners[vertex]),
                    graph.vertexCount() > MOST_LABELLED
                            ? ""
                            : "<text x='13' y='-15' stroke='#fff' stroke-width='4' paint-order='stroke'>" + label
                                    + "</text>"));
        }
        for (int agent = 0; agent < listed; agent++) {
            int row = agent / LEGEND_COLUMNS;
            svg.append(String.format(
                    Locale.ROOT,
                    "<g transform='translate(%.0f %.0f)'><circle r='8' fill='%s'/><text x='14' y='5'>%s</text></g>\n",
                    MARGIN + agent % LEGEND_COLUMNS * SIDE / LEGEND_COLUMNS,
                    bottom + 26 * row,
                    colour(agent),
                    escaped(Markup.title(instance, agent))));
        }
        outcome.network()
                .credit()
                .ifPresent(credit -> svg.append("<text x='10' y='20' font-size='12'>" + escaped(credit) + "</text>"));
        return svg + "</svg>\n";
    }

    private String colour(int owner) {
        return owner < 0 ? NOBODYS : colours.get(owner);
    }

    private double scale() {
        return SIDE / Math.max(1, view.maxExtent());
    }

    private String point(double[] line, int at) {
        double left = MARGIN + (SIDE - view.getWidth() * scale()) / 2;
        return String.format(
                Locale.ROOT,
                "%.1f %.1f",
                left + (line[at] - view.getMinX()) * scale(),
                MARGIN + (line[at + 1] - view.getMinY()) * scale());
    }
}

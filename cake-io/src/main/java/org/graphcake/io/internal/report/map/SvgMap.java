package org.graphcake.io.internal.report.map;

import static org.graphcake.io.internal.report.map.Markup.escaped;
import static org.graphcake.io.internal.report.map.Markup.filled;
import static org.graphcake.io.internal.report.map.Markup.number;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphcake.io.Outcome;
import org.graphcake.io.Phrases;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.stretch.Itinerary;
import org.graphcake.io.internal.format.stretch.Leg;
import org.graphcake.io.internal.format.stretch.Polyline;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Share;
import org.graphcake.verify.Changes;
import org.locationtech.jts.geom.Envelope;

/** Writes the map alone as SVG: a group for each owner, the agents' names, depots, faults, and a line of small print. */
public final class SvgMap {
    private static final double SIDE = 1000;
    private static final double MARGIN = 70;
    private static final double LEAST_WIDTH = 700;
    private static final int MOST_TAGS = 100;
    private static final int TAG_LENGTH = 20;

    /** XML parsers refuse a very long attribute. */
    private static final int LINES_PER_PATH = 500;

    private static final String INK = "#111418";
    private static final String NOBODYS = "#b4bbc3";

    // Shares of vertices have a legend, since a tag would hide a vertex.
    private static final int MOST_IN_LEGEND = 20;
    private static final int LEGEND_COLUMNS = 4;
    private static final int LEGEND_ROW = 26;

    private final List<String> explanations = new ArrayList<>();
    private final Outcome outcome;
    private final Instance instance;
    private final Drawing drawing;
    private final Plane plane;
    private final Writer out;
    private final Envelope view;
    private final double scale;
    private final double width;
    private final double height;

    private SvgMap(Outcome outcome, int legendRows, OutputStream stream) throws IOException {
        this.outcome = outcome;
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        instance = outcome.network().instance();
        drawing = new Drawing(outcome);
        plane = drawing.plane();
        view = plane.view();
        scale = SIDE / Math.max(1, view.maxExtent());
        width = Math.max(LEAST_WIDTH, Math.ceil(view.getWidth() * scale + 2 * MARGIN));
        height = Math.ceil(view.getHeight() * scale + 2 * MARGIN) + LEGEND_ROW * legendRows;
        String start = """
                <svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s' font-family='Arial, sans-serif' \
                font-size='14' text-anchor='middle' stroke-linecap='round' stroke-linejoin='round'>
                <title>%3$s</title>
                <rect width='%1$s' height='%2$s' fill='#fff'/>
                """;
        out.write(filled(start, width, height, outcome.title()));
    }

    public static void write(Outcome outcome, OutputStream stream) throws IOException {
        new SvgMap(outcome, 0, stream).edges();
    }

    /** Draws shares of vertices, given the owner of each or -1. A vertex has its owner's colour, and so has an edge within a share. */
    public static void write(Outcome outcome, int[] owners, OutputStream stream) throws IOException {
        int agents = outcome.network().instance().agentCount();
        int listed = agents <= MOST_IN_LEGEND ? agents : 0;
        SvgMap map = new SvgMap(outcome, (listed + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS, stream);
        map.vertices(owners);
        map.legend(listed);
        map.finish();
    }

    private void vertices(int[] owners) throws IOException {
        Graph graph = instance.graph();
        double radius = Math.min(14, SIDE / 6 / Math.sqrt(graph.vertexCount()));
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int owner = owners[graph.from(edge)] == owners[graph.to(edge)] ? owners[graph.from(edge)] : -1;
            String style = " fill='none' stroke='%s' stroke-width='%s'";
            lines(List.of(plane.line(edge)), filled(style, colour(owner), radius / (owner < 0 ? 8 : 3)));
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            String id = graph.vertexId(vertex);
            Rational worth = instance.valuation(0).value(vertex);
            String value = instance.hasIdenticalValuations() ? " (" + Phrases.exact(worth) + ")" : "";
            String owner = owners[vertex] < 0 ? "nobody" : Markup.title(instance, owners[vertex]);
            String dot = "<title>%s: %s</title><circle r='%s' fill='%s'/>";
            mark(plane.vertex(vertex), dot, id + value, owner, radius, colour(owners[vertex]));
            if (graph.vertexCount() <= Drawing.MOST_NAMED_VERTICES) {
                label(vertex, shortened(id) + value, radius);
            }
        }
    }

    private String colour(int owner) {
        return owner < 0 ? NOBODYS : drawing.colour(owner);
    }

    private void legend(int agents) throws IOException {
        String entry =
                "<circle cx='%s' cy='%s' r='8' fill='%s'/><text x='%1$s' y='%2$s' dx='14' dy='5' text-anchor='start'>%s</text>\n";
        for (int agent = 0; agent < agents; agent++) {
            int row = agent / LEGEND_COLUMNS;
            double x = MARGIN + agent % LEGEND_COLUMNS * (width - MARGIN) / LEGEND_COLUMNS;
            double y = view.getHeight() * scale + 1.7 * MARGIN + LEGEND_ROW * row;
            out.write(filled(entry, x, y, colour(agent), Markup.title(instance, agent)));
        }
    }

    private void edges() throws IOException {
        double pen = Math.max(0.6, Math.min(7, 0.5 * Math.sqrt(drawing.spacing() * scale)));
        glow("Forces the gap", "#ffe14d", "The yellow part forces a gap between shares.", drawing.branch(), pen);
        Share.Builder moved = Share.builder();
        for (Changes.Move move : outcome.report().changes().map(Changes::moves).orElse(List.of())) {
            move.from().ifPresent(holder -> moved.addAll(move.share()));
        }
        glow("Changes hands", "#c9ced4", "Shaded lines have changed hands.", moved.build(), pen);
        for (int owner : drawing.layers()) {
            layer(owner, pen);
        }
        if (instance.roads().isPresent()) {
            routes(instance.roads().get(), pen);
        }
        for (PointSet points : outcome.network().points()) {
            dots(points, pen);
        }
        for (int vertex = 0; vertex < drawing.namedVertices(); vertex++) {
            mark(plane.vertex(vertex), "<circle r='5' fill='#fff' stroke='#1b2229' stroke-width='1.5'/>");
            label(vertex, shortened(instance.graph().vertexId(vertex)), 5);
        }
        for (int agent = 0; agent < instance.agentCount() && instance.agentCount() <= MOST_TAGS; agent++) {
            tag(agent);
        }
        for (Map.Entry<Integer, List<Integer>> depot : drawing.depots().entrySet()) {
            List<Integer> agents = depot.getValue();
            String house =
                    "<title>Depot</title><path d='M0-13 12-2H9V10H-9V-2H-12Z' stroke='#fff' stroke-width='2' fill='%s'/>";
            mark(plane.vertex(depot.getKey()), house, agents.size() > 1 ? INK : colour(agents.get(0)));
        }
        for (double[] fault : drawing.faults()) {
            mark(fault, "<circle r='14' fill='none' stroke='#d3180c' stroke-width='3'/>");
        }
        finish();
    }

    /** Draws a wide band under some stretches, and explains it in the small print. */
    private void glow(String title, String colour, String explanation, Share share, double pen) throws IOException {
        if (share.isEmpty()) {
            return;
        }
        openGroup(title, colour, 2 * pen + 5, "none");
        lines(Lists.transform(Ints.asList(share.edges()), plane::line), "");
        lines(Lists.transform(share.segments(), part -> plane.line(new Stretch(outcome.network(), 0, part))), "");
        out.write("</g>\n");
        explanations.add(explanation);
    }

    private void layer(int owner, double pen) throws IOException {
        List<Stretch> stretches = drawing.stretches().of(owner);
        if (stretches.isEmpty()) {
            return;
        }
        switch (owner) {
            case Stretch.LEFT_OUT -> openGroup("Unassigned", "#98a1ab", pen, "0.1 " + number(2 * pen));
            case Stretch.UNSERVED -> openGroup("Not served", "#c9ced4", pen / 2, "none");
            case Stretch.UNOWNED -> openGroup("Held by nobody", INK, pen + 1, number(2 * pen + 3));
            case Stretch.CONTESTED -> openGroup("Held more than once", INK, pen + 2, "none");
            default -> openGroup(Markup.title(instance, owner), drawing.colour(owner), pen, "none");
        }
        Predicate<Stretch> isLink = stretch -> stretch.source().isLink(stretch.edge());
        String thinDashes = filled(" stroke-width='%s' stroke-dasharray='3 %s'", pen / 2, 3 + pen);
        lines(Lists.transform(stretches.stream().filter(isLink.negate()).toList(), plane::line), "");
        lines(stretches.stream().filter(isLink).map(plane::line).toList(), thinDashes);
        out.write("</g>\n");
    }

    private void lines(List<double[]> lines, String style) throws IOException {
        for (List<double[]> batch : Lists.partition(lines, LINES_PER_PATH)) {
            out.write("<path" + style + " d='");
            for (double[] line : batch) {
                for (int at = 0; at < line.length; at += 2) {
                    out.write((at == 0 ? "M" : "L") + point(line[at], line[at + 1]));
                }
                // A dot is a step of next to no length, with round caps.
                out.write(line.length == 2 ? "h.01" : "");
            }
            out.write("'/>\n");
        }
    }

    /** Draws the travel as dashes, and an arrow on each leg of service. */
    private void routes(Roads roads, double pen) throws IOException {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            openGroup("Route of " + Markup.title(instance, agent), colour(agent), Math.max(0.6, pen / 3), "2 3");
            for (Leg leg : Itinerary.of(outcome, agent).legs()) {
                List<double[]> lines = Lists.transform(
                        leg.steps(),
                        step -> step.forward() ? plane.line(step.edge()) : Lines.reversed(plane.line(step.edge())));
                if (leg.serves()) {
                    arrow(lines.get(lines.size() / 2), pen + 2.5);
                } else {
                    lines(Lists.transform(lines, line -> toTheRight(line, (pen + 1) / scale)), "");
                }
            }
            out.write("</g>\n");
        }
        explanations.add("Arrows show the way to serve; dashes are travel.");
        int[] stranded = IntStream.range(0, instance.graph().edgeCount())
                .filter(roads::isStranded)
                .toArray();
        glow("Cannot be served", INK, "Black lines cannot be served.", Share.ofEdges(stranded), 0);
    }

    /** Draws an arrowhead of so many pixels at the line's middle, unless the line is too short to carry it. */
    private void arrow(double[] line, double size) throws IOException {
        double[] tail = Polyline.pointAt(line, 0.45);
        double[] tip = Polyline.pointAt(line, 0.55);
        if (Polyline.length(line) * scale >= 2 * size) {
            double degrees = Math.toDegrees(StrictMath.atan2(tip[1] - tail[1], tip[0] - tail[0]));
            mark(
                    tip,
                    "<path d='M0 0-1-.5V.5Z' stroke='none' fill='%s' transform='rotate(%s) scale(%s)'/>",
                    INK,
                    degrees,
                    size);
        }
    }

    /** Returns the line moved to the right of somebody who drives along it. */
    private static double[] toTheRight(double[] line, double distance) {
        double[] moved = new double[line.length];
        for (int at = 0; at < line.length; at += 2) {
            int before = Math.max(0, at - 2);
            int after = Math.min(line.length - 2, at + 2);
            double angle = StrictMath.atan2(line[after + 1] - line[before + 1], line[after] - line[before]);
            moved[at] = line[at] - distance * StrictMath.sin(angle);
            moved[at + 1] = line[at + 1] + distance * StrictMath.cos(angle);
        }
        return moved;
    }

    private void dots(PointSet points, double pen) throws IOException {
        openGroup(points.name(), "#1b2229", 1.1 * pen, "none");
        lines(Lists.transform(Lists.partition(Doubles.asList(plane.places(points)), 2), Doubles::toArray), "");
        out.write("</g>\n");
        explanations.add("Dots: " + escaped(points.name()) + ".");
    }

    private void openGroup(String title, String colour, double pen, String dashes) throws IOException {
        String group = "<g fill='none' stroke='%s' stroke-width='%s' stroke-dasharray='%s'><title>%s</title>\n";
        out.write(filled(group, colour, pen, dashes, title));
    }

    /** Writes beside a vertex, which is drawn with this radius, where there is most room. */
    private void label(int vertex, String text, double radius) throws IOException {
        double[] at = plane.vertex(vertex);
        double side = plane.freeSide(vertex);
        double half = 4.5 * text.length();
        double x = Math.max(half, Math.min(width - half, across(at[0]) + (9 + radius + half) * StrictMath.cos(side)));
        // A name that was pushed back from the page's edge goes above its vertex.
        double y = x == half || x == width - half ? -9 - radius : 5 + (15 + radius) * StrictMath.sin(side);
        mark(at, "<text x='%s' y='%s'>%s</text>", x - across(at[0]), y, text);
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) > TAG_LENGTH
                ? name.substring(0, name.offsetByCodePoints(0, TAG_LENGTH)) + "…"
                : name;
    }

    private void tag(int agent) throws IOException {
        String shown = shortened(instance.agents().get(agent).name());
        double half = 8 + 4.5 * shown.codePointCount(0, shown.length());
        String shapes =
                "<rect x='%s' y='-12' width='%s' height='24' rx='12' fill='#fff' stroke-width='2.5' stroke='%s'/><text y='5' font-weight='bold'>%s</text>";
        if (!drawing.stretches().of(agent).isEmpty()) {
            mark(drawing.anchor(agent), shapes, -half, 2 * half, colour(agent), shown);
        }
    }

    /** Ends the picture with its small print. */
    private void finish() throws IOException {
        List<String> parts = new ArrayList<>();
        if (!outcome.report().isValid()) {
            parts.add("<tspan fill='#b3261e' font-weight='bold'>This allocation is not valid.</tspan>");
        }
        if (!drawing.stretches().of(Stretch.LEFT_OUT).isEmpty() && !instance.dividesVertices()) {
            parts.add("Dotted grey lines are unassigned.");
        }
        parts.addAll(explanations);
        outcome.network().credit().ifPresent(credit -> parts.add(escaped(credit)));
        String text = "<text x='%s' y='%s' text-anchor='end' font-size='12' fill='#5b6670'>";
        out.write(filled(text, width - 12, height - 12) + String.join(" ", parts) + "</text>\n</svg>\n");
        out.flush();
    }

    /** Draws {@link Markup#filled} shapes, whose origin is this place on the plane. */
    private void mark(double[] at, String shapes, Object... values) throws IOException {
        out.write("<g transform='translate(" + point(at[0], at[1]) + ")'>" + filled(shapes, values) + "</g>\n");
    }

    private String point(double x, double y) {
        return number(across(x)) + " " + number(MARGIN + (y - view.getMinY()) * scale);
    }

    private double across(double x) {
        return (width - view.getWidth() * scale) / 2 + (x - view.getMinX()) * scale;
    }
}

package org.graphcake.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A plan as it lies on the ground, read from the GeoJSON of any release. It relies on nothing of GraphCake's. */
record DrawnPlan(List<Line> lines) {
    private static final double METRES_PER_DEGREE = 111_195;

    /** A street that lies further than this from every old one is new, and has not changed hands. */
    private static final double SAME_STREET_METRES = 10;

    /** One feature, with longitudes and latitudes in turn. */
    record Line(String agent, String street, double[] degrees) {}

    /** A straight piece of line, by its middle and the way from there to its end, in metres. */
    record Leg(String agent, double x, double y, double reachX, double reachY) {
        double length() {
            return 2 * Math.hypot(reachX, reachY);
        }

        double squaredDistance(double pointX, double pointY) {
            double along = ((pointX - x) * reachX + (pointY - y) * reachY)
                    / Math.max(Double.MIN_NORMAL, reachX * reachX + reachY * reachY);
            double within = Math.max(-1, Math.min(1, along));
            double offX = pointX - x - within * reachX;
            double offY = pointY - y - within * reachY;
            return offX * offX + offY * offY;
        }
    }

    static DrawnPlan read(Path file) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean features = json.currentName().equals("features");
                json.nextToken();
                while (features && json.nextToken() == JsonToken.START_OBJECT) {
                    lines.add(feature(json));
                }
                json.skipChildren();
            }
        }
        lines.removeIf(line -> line.agent().equals("unassigned") || line.degrees().length == 0);
        return new DrawnPlan(lines);
    }

    private static Line feature(JsonParser json) throws IOException {
        String agent = "";
        String street = null;
        boolean isRoute = false;
        List<Double> degrees = new ArrayList<>();
        int depth = json.getParsingContext().getNestingDepth();
        for (JsonToken token = json.nextToken();
                json.getParsingContext().getNestingDepth() >= depth;
                token = json.nextToken()) {
            String name = token.isScalarValue() ? json.currentName() : "";
            if (name == null && token.isNumeric()) {
                degrees.add(json.getDoubleValue());
            } else if ("type".equals(name)) {
                isRoute |= json.getText().equals("MultiLineString");
            } else if ("agent".equals(name)) {
                agent = json.getText();
            } else if (street == null && "street".equalsIgnoreCase(name)) {
                street = json.getValueAsString("");
            }
        }
        return new Line(
                agent,
                street == null ? "" : street,
                isRoute
                        ? new double[0]
                        : degrees.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Returns, over all points and street names, the number of shares that hold the street there, less one. */
    int breaks() {
        Set<List<Object>> places = new HashSet<>();
        Set<List<Object>> holdings = new HashSet<>();
        for (Line line : lines) {
            double[] degrees = line.degrees();
            for (int end : line.street().isEmpty() ? new int[0] : new int[] {0, degrees.length - 2}) {
                List<Object> place = List.of(line.street(), degrees[end], degrees[end + 1]);
                places.add(place);
                holdings.add(List.of(place, line.agent()));
            }
        }
        return holdings.size() - places.size();
    }

    List<Leg> legs() {
        return legs(latitude());
    }

    private double latitude() {
        return lines.stream().mapToDouble(line -> line.degrees()[1]).average().orElseThrow();
    }

    private List<Leg> legs(double latitude) {
        double halfEast = METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude)) / 2;
        double halfNorth = METRES_PER_DEGREE / 2;
        List<Leg> legs = new ArrayList<>();
        for (Line line : lines) {
            double[] degrees = line.degrees();
            for (int at = 2; at < degrees.length; at += 2) {
                legs.add(new Leg(
                        line.agent(),
                        halfEast * (degrees[at] + degrees[at - 2]),
                        halfNorth * (degrees[at + 1] + degrees[at - 1]),
                        halfEast * (degrees[at] - degrees[at - 2]),
                        halfNorth * (degrees[at + 1] - degrees[at - 1])));
            }
        }
        return legs;
    }

    /** Returns the part of this plan's length whose nearest line in the earlier plan was another agent's. */
    double movedSince(DrawnPlan earlier) {
        List<Leg> before = earlier.legs(latitude());
        double moved = 0;
        double total = 0;
        for (Leg leg : legs()) {
            String holder = leg.agent();
            double nearest = SAME_STREET_METRES * SAME_STREET_METRES;
            for (Leg old : before) {
                double distance = old.squaredDistance(leg.x(), leg.y());
                // Where two lines are drawn on top of each other, either may be the one.
                if (distance < nearest || (distance == nearest && old.agent().equals(leg.agent()))) {
                    nearest = distance;
                    holder = old.agent();
                }
            }
            moved += holder.equals(leg.agent()) ? 0 : leg.length();
            total += leg.length();
        }
        return moved / total;
    }
}

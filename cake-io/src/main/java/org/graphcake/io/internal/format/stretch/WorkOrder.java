package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The order in which each agent works her streets and the points along them. With a route, it is the route's. Without one
 * she goes street by street, always to the nearest that is left, up the right side and back down the other.
 */
public final class WorkOrder {
    /**
     * A door, hydrant or other point.
     *
     * @param side "left" or "right" along a route, and otherwise the street's side by the compass
     */
    public record Item(PointSet points, int point, String street, String side) {
        public String label() {
            return points.label(point);
        }

        public double x() {
            return points.x(point);
        }

        public double y() {
            return points.y(point);
        }
    }

    /**
     * A leg of a route, or a run of one street.
     *
     * @param ends where a run starts and ends, as in "from Elm St to the dead end"; empty for a leg, whose title says so
     * @param line its course in the direction of work
     */
    public record Task(String street, String title, String ends, boolean serves, double[] line, List<Item> items) {}

    /** A point beside an edge, with its side as the edge is drawn. */
    private record Door(PointSet points, int point, double position, boolean left) {}

    private final Outcome outcome;
    private final Network network;
    private final Stretches stretches;
    private final LocalPlane plane;
    private final ListMultimap<Integer, Door> doorsByEdge = ArrayListMultimap.create();

    public WorkOrder(Outcome outcome) {
        this.outcome = outcome;
        network = outcome.network();
        stretches = new Stretches(outcome);
        plane = LocalPlane.of(network.edges(), network.coordinates());
        for (PointSet points : network.points()) {
            Polyline street = null;
            for (int point = 0; point < points.size(); point++) {
                int edge = points.edge(point);
                if (street == null || edge != points.edge(point - 1)) {
                    street = new Polyline(plane.project(network.edges().line(edge)), Space.PLANE);
                }
                double position = points.position(point);
                boolean left = street.hasOnItsLeft(plane.x(points.x(point)), plane.y(points.y(point)), position);
                doorsByEdge.put(edge, new Door(points, point, position, left));
            }
        }
    }

    public static List<Item> items(List<Task> tasks) {
        return tasks.stream().flatMap(task -> task.items().stream()).toList();
    }

    public List<Task> tasks(int agent) {
        Itinerary itinerary = Itinerary.of(outcome, agent);
        return itinerary.steps().isEmpty() ? streetByStreet(agent) : alongRoute(itinerary);
    }

    /** Where an edge is served in both directions, each pass takes the doors on its right. */
    private List<Task> alongRoute(Itinerary itinerary) {
        Set<Step> steps = new HashSet<>(itinerary.steps());
        List<Task> tasks = new ArrayList<>();
        for (Leg leg : itinerary.legs()) {
            List<Item> items = new ArrayList<>();
            for (Step step : leg.serves() ? leg.steps() : List.<Step>of()) {
                boolean twice = steps.contains(new Step(step.edge(), !step.forward(), true));
                items.addAll(passed(itinerary.pass(step), "right", twice ? null : "left"));
            }
            StreetRun run = new StreetRun(Lists.transform(leg.steps(), itinerary::pass));
            tasks.add(new Task(run.street(), leg.instruction(), "", leg.serves(), run.line(), items));
        }
        return tasks;
    }

    /** Returns the doors as they are passed, with these names for their sides. A side without a name is left out. */
    private List<Item> passed(Pass pass, String right, @Nullable String left) {
        Segment part = pass.stretch().segment();
        List<Door> doors = new ArrayList<>(doorsByEdge.get(part.edge()));
        doors.sort(Comparator.comparingDouble(door -> pass.forward() ? door.position : -door.position));
        List<Item> items = new ArrayList<>();
        for (Door door : doors) {
            String side = door.left == pass.forward() ? left : right;
            if (side != null && Shares.holds(part, door.position)) {
                items.add(new Item(door.points, door.point, pass.street(), side));
            }
        }
        return items;
    }

    /** A run with its ends on the plane. Those of a run without a line are at the origin. */
    private record Placed(StreetRun run, String street, Coordinate start, Coordinate end) {
        Placed reversed() {
            return new Placed(run.reversed(), street, end, start);
        }

        double distance(Coordinate place) {
            return Math.min(start.distance(place), end.distance(place));
        }
    }

    private List<Task> streetByStreet(int agent) {
        List<Placed> left = new ArrayList<>();
        for (StreetRun run : StreetRun.of(stretches.of(agent))) {
            left.add(new Placed(run, run.street(), start(run.line()), start(Lines.reversed(run.line()))));
        }
        List<Task> tasks = new ArrayList<>();
        Coordinate here = firstPlace(agent, left);
        List<Placed> sameStreet = List.of();
        while (!left.isEmpty()) {
            Coordinate from = here;
            Placed nearest = Collections.min(
                    sameStreet.isEmpty() ? left : sameStreet, Comparator.comparingDouble(run -> run.distance(from)));
            left.remove(nearest);
            Placed next = nearest.end.distance(from) < nearest.start.distance(from) ? nearest.reversed() : nearest;
            List<Item> items = rightSide(next);
            List<Item> back = rightSide(next.reversed());
            here = items.isEmpty() || back.isEmpty() ? next.end : next.start;
            items.addAll(items.isEmpty() ? Lists.reverse(back) : back);
            tasks.add(new Task(next.street, next.run.title(), next.run.ends(), true, next.run.line(), items));
            sameStreet = next.street.isEmpty()
                    ? List.of()
                    : left.stream()
                            .filter(run -> run.street.equals(next.street))
                            .toList();
        }
        return tasks;
    }

    private Coordinate start(double[] line) {
        return line.length == 0 ? new Coordinate() : new Coordinate(plane.x(line[0]), plane.y(line[1]));
    }

    /** She starts at her depot, or else at the west end of her share, so that she does not strand streets behind her. */
    private Coordinate firstPlace(int agent, List<Placed> runs) {
        int depot = network.instance().plan().depot(agent).orElse(-1);
        if (depot >= 0) {
            return start(Pass.leaving(network, depot).get(0).line());
        }
        return runs.stream()
                .flatMap(run -> Stream.of(run.start, run.end))
                .min(Comparator.naturalOrder())
                .orElse(new Coordinate());
    }

    private List<Item> rightSide(Placed placed) {
        double east = placed.end.y - placed.start.y;
        double north = placed.start.x - placed.end.x;
        String side = Math.abs(east) > Math.abs(north)
                ? (east > 0 ? "east" : "west")
                : north > 0 ? "north" : north < 0 ? "south" : "";
        List<Item> items = new ArrayList<>();
        placed.run.passes().forEach(pass -> items.addAll(passed(pass, side, null)));
        return items;
    }
}

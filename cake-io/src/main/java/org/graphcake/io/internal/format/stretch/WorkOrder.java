package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.stretch.StreetRuns.Pass;
import org.graphcake.model.Rational;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;

/**
 * The order in which each agent works her streets and the points along them. With a route, it is the route's. Without one
 * she goes street by street, always to the nearest that is left, up one side and back down the other.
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
    @SuppressWarnings("ArrayRecordComponent")
    public record Task(String street, String title, String ends, boolean serves, double[] line, List<Item> items) {}

    /** A point beside an edge, with its side as the edge is drawn. */
    private record Door(PointSet points, int point, boolean left) {
        double position() {
            return points.position(point);
        }
    }

    /** A run with the places of its ends on the plane, which are not numbers if it has no line. */
    private record Run(List<Pass> passes, double startX, double startY, double endX, double endY) {
        Run reversed() {
            return new Run(StreetRuns.reversed(passes), endX, endY, startX, startY);
        }

        String street() {
            return passes.get(0).street();
        }
    }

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
            LineIndex street = null;
            for (int point = 0; point < points.size(); point++) {
                int edge = points.edge(point);
                if (street == null || edge != points.edge(point - 1)) {
                    street = new LineIndex(List.of(plane.project(network.edges().line(edge))));
                }
                boolean left = street.hasOnItsLeft(plane.x(points.x(point)), plane.y(points.y(point)));
                doorsByEdge.put(edge, new Door(points, point, left));
            }
        }
    }

    /** Returns the agent's points of one set, in the order of work. */
    public List<Item> items(int agent, PointSet points) {
        return items(tasks(agent)).stream()
                .filter(item -> item.points().name().equals(points.name()))
                .toList();
    }

    public static List<Item> items(List<Task> tasks) {
        return tasks.stream().flatMap(task -> task.items().stream()).toList();
    }

    public List<Task> tasks(int agent) {
        Itinerary itinerary = Itinerary.of(outcome, agent);
        return itinerary.steps().isEmpty() ? streetByStreet(agent) : alongRoute(agent, itinerary);
    }

    /** Where an edge is served in both directions, each pass takes the doors on its right. */
    private List<Task> alongRoute(int agent, Itinerary itinerary) {
        Multiset<Step> passes = HashMultiset.create(itinerary.steps());
        List<Task> tasks = new ArrayList<>();
        for (Leg leg : itinerary.legs()) {
            List<Pass> course = new ArrayList<>();
            List<Item> items = new ArrayList<>();
            for (Step step : leg.steps()) {
                Pass pass = new Pass(new Stretch(network, agent, Segment.whole(step.edge())), step.forward());
                boolean twice = passes.contains(new Step(step.edge(), !step.forward(), true));
                course.add(pass);
                for (Door door : doors(pass, found -> step.serves() && (!twice || isAtKerb(found, pass)))) {
                    items.add(new Item(
                            door.points, door.point, pass.street(), door.left == pass.forward() ? "left" : "right"));
                }
            }
            tasks.add(new Task(course.get(0).street(), leg.instruction(), "", leg.serves(), line(course), items));
        }
        return tasks;
    }

    private static boolean isAtKerb(Door door, Pass pass) {
        return door.left != pass.forward();
    }

    /** Returns the wanted doors as they are passed. One exactly at a cut belongs to the stretch that starts there. */
    private List<Door> doors(Pass pass, Predicate<Door> wanted) {
        Segment part = pass.stretch().segment();
        double from = part.from().doubleValue();
        double to = part.to().equals(Rational.ONE) ? 2 : part.to().doubleValue();
        return doorsByEdge.get(part.edge()).stream()
                .filter(door -> door.position() >= from && door.position() < to && wanted.test(door))
                .sorted(Comparator.comparingDouble(door -> pass.forward() ? door.position() : -door.position()))
                .toList();
    }

    private List<Task> streetByStreet(int agent) {
        List<Run> left = new ArrayList<>();
        for (List<Pass> passes : StreetRuns.of(stretches.of(agent))) {
            double[] line = plane.project(line(passes));
            int last = line.length - 2;
            left.add(
                    last < 0
                            ? new Run(passes, Double.NaN, Double.NaN, Double.NaN, Double.NaN)
                            : new Run(passes, line[0], line[1], line[last], line[last + 1]));
        }
        Multiset<String> unfinished =
                HashMultiset.create(left.stream().map(Run::street).toList());
        List<Task> tasks = new ArrayList<>();
        double[] here = start(agent, left);
        String street = "";
        while (!left.isEmpty()) {
            Run run = takeNearest(left, here, unfinished.contains(street) ? street : "");
            street = run.street();
            unfinished.remove(street);
            List<Item> items = side(run);
            List<Item> back = side(run.reversed());
            boolean returns = !items.isEmpty() && !back.isEmpty();
            items.addAll(items.isEmpty() ? Lists.reverse(back) : back);
            tasks.add(task(run, items));
            here = returns ? new double[] {run.startX, run.startY} : new double[] {run.endX, run.endY};
        }
        return tasks;
    }

    /** She starts at her depot, or else at the west end of her share, so that she does not strand streets behind her. */
    private double[] start(int agent, List<Run> runs) {
        int depot = network.instance().plan().depot(agent).orElse(-1);
        double[] start = {Double.POSITIVE_INFINITY, 0};
        for (Run run : runs) {
            for (Run way : List.of(run, run.reversed())) {
                for (Pass pass : depot < 0 ? List.<Pass>of() : way.passes) {
                    if (pass.reversed().end() == depot && pass.line().length > 0) {
                        return plane.project(pass.line());
                    }
                }
                start = way.startX < start[0] ? new double[] {way.startX, way.startY} : start;
            }
        }
        return start;
    }

    /** Takes out the run that has an end nearest to here, of this street if one is named, and turns it to start there. */
    private static Run takeNearest(List<Run> runs, double[] here, String street) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        boolean backwards = false;
        for (int at = 0; at < runs.size(); at++) {
            Run run = runs.get(at);
            double toStart = LineIndex.length(run.startX - here[0], run.startY - here[1]);
            double toEnd = LineIndex.length(run.endX - here[0], run.endY - here[1]);
            if ((nearest < 0 || Math.min(toStart, toEnd) < least)
                    && (street.isEmpty() || run.street().equals(street))) {
                nearest = at;
                least = Math.min(toStart, toEnd);
                backwards = toEnd < toStart;
            }
        }
        return backwards ? runs.remove(nearest).reversed() : runs.remove(nearest);
    }

    /** Returns the points at the kerb of somebody who goes along the run. */
    private List<Item> side(Run run) {
        double east = run.endY - run.startY;
        double north = run.startX - run.endX;
        String side = Math.abs(east) > Math.abs(north)
                ? (east > 0 ? "east" : "west")
                : north > 0 ? "north" : north < 0 ? "south" : "";
        List<Item> items = new ArrayList<>();
        for (Pass pass : run.passes) {
            doors(pass, door -> isAtKerb(door, pass))
                    .forEach(door -> items.add(new Item(door.points, door.point, pass.street(), side)));
        }
        return items;
    }

    private static Task task(Run run, List<Item> items) {
        Pass first = run.passes.get(0);
        String title = first.stretch()
                .street()
                .orElse(
                        first.line().length > 0
                                ? "Unnamed street"
                                : "Edge " + first.stretch().edgeId());
        String ends = place("from ", first.reversed()) + " " + place("to ", run.passes.get(run.passes.size() - 1));
        return new Task(first.street(), title, ends.strip(), true, line(run.passes), items);
    }

    /** Names the place that a pass reaches, if it has a name. */
    private static String place(String preposition, Pass pass) {
        if (pass.end() < 0) {
            return preposition + "the middle of a block";
        }
        String crossing = pass.stretch().crossingAt(pass.end());
        if (pass.line().length == 0 && pass.street().isEmpty()) {
            return preposition + pass.stretch().source().graph().vertexId(pass.end());
        }
        return crossing.isEmpty() ? "" : preposition + (crossing.equals(Stretch.DEAD_END) ? "the " : "") + crossing;
    }

    private static double[] line(List<Pass> passes) {
        return passes.stream()
                .flatMapToDouble(pass -> Arrays.stream(pass.line()))
                .toArray();
    }
}

package org.graphcake.io.internal.format.stretch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.Quantity;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;
import org.graphcake.model.Route;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;

/** A crew's route as the {@link Leg}s that she is told. Every list, sheet and map numbers the same legs. */
public final class Itinerary {
    private static final List<String> COMPASS =
            List.of("east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east");
    private static final List<String> ORDINALS = List.of("next", "second", "third", "fourth", "fifth", "sixth");

    private final Network network;
    private final boolean miles;
    private final int agent;
    private final List<Step> steps;

    private Itinerary(Outcome outcome, int agent, List<Step> steps) {
        this.network = outcome.network();
        this.miles = outcome.usesMiles();
        this.agent = agent;
        this.steps = steps;
    }

    /** Returns the agent's itinerary. It is empty without roads, or if she has no route on this network. */
    public static Itinerary of(Outcome outcome, int agent) {
        Network network = outcome.network();
        int edges = network.instance().graph().edgeCount();
        List<Step> steps = outcome.allocation()
                .share(agent)
                .route()
                .map(Route::steps)
                .filter(all -> network.instance().roads().isPresent())
                .filter(all -> all.stream().allMatch(step -> step.edge() < edges))
                .orElse(List.of());
        return new Itinerary(outcome, agent, steps);
    }

    public List<Step> steps() {
        return steps;
    }

    /** Works out the legs, in driving order. */
    public List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        Turn turn = Turn.START;
        for (int first = 0, end = 1; first < steps.size(); end++) {
            Turn next = end == steps.size() ? Turn.START : Turn.between(network, passage(end - 1), passage(end));
            if (end == steps.size() || !continues(end, next)) {
                legs.add(leg(legs, first, end, turn));
                first = end;
                turn = next;
            }
        }
        return legs;
    }

    /** Whether a driver who follows the street, and goes on as she was, takes this step without being told. */
    private boolean continues(int at, Turn turn) {
        if (steps.get(at).serves() != steps.get(at - 1).serves() || !street(at).equals(street(at - 1))) {
            return false;
        }
        Graph graph = network.instance().graph();
        int vertex = passage(at).start(graph);
        int branches = 0;
        for (int index = 0; index < graph.degree(vertex); index++) {
            branches += nameOf(graph.incidentEdge(vertex, index)).equals(street(at)) ? 1 : 0;
        }
        return turn == Turn.STRAIGHT
                || (turn != Turn.BACK && isRoundabout(steps.get(at).edge()))
                || (turn != Turn.BACK && graph.degree(vertex) == 2)
                || (turn == Turn.ONWARD && branches == 2);
    }

    private Leg leg(List<Leg> before, int first, int end, Turn turn) {
        Valuation lengths = roads().timed() ? network.instance().valuation(agent) : roads().travel();
        Rational cost = Rational.ZERO;
        double length = 0;
        for (Step step : steps.subList(first, end)) {
            cost = cost.add(cost(step));
            length += lengths.value(step.edge()).doubleValue();
        }
        String unit = network.unit(lengths).orElse("");
        boolean sameStreet = first > 0
                && network.edges().name(steps.get(first).edge()).isPresent()
                && street(first).equals(street(first - 1));
        return new Leg(
                before.size() + 1,
                first,
                steps.subList(first, end),
                turn,
                exit(first).orElse(turn.words(sameStreet)) + " " + street(first) + (first == 0 ? start() : ""),
                destination(first, end),
                length,
                unit,
                distance(length, unit),
                cost,
                before.isEmpty() ? cost : cost.add(before.get(before.size() - 1).total()));
    }

    /** Returns "take the second exit into", if this step leaves a roundabout. */
    private Optional<String> exit(int at) {
        int passed = 0;
        int step = at - 1;
        for (; step >= 0 && isRoundabout(steps.get(step).edge()); step--) {
            passed += step < at - 1
                            && hasExit(passage(step).end(network.instance().graph()))
                    ? 1
                    : 0;
        }
        return step == at - 1 || isRoundabout(steps.get(at).edge()) || passed >= ORDINALS.size()
                ? Optional.empty()
                : Optional.of("take the " + ORDINALS.get(passed) + " exit into");
    }

    private boolean hasExit(int vertex) {
        Graph graph = network.instance().graph();
        return IntStream.range(0, graph.degree(vertex))
                .map(index -> graph.incidentEdge(vertex, index))
                .anyMatch(edge -> !isRoundabout(edge) && roads().allows(edge, graph.from(edge) == vertex));
    }

    /** Rounds a length to whole metres or feet. Any other cost is told as it is. */
    private String distance(double length, String unit) {
        String small = miles ? "ft" : "m";
        return new Quantity(Rational.ONE, small)
                .in(unit)
                .map(size -> Math.max(1, Math.rint(length / size.doubleValue())))
                .map(whole -> miles ? Wording.imperial(whole, small) : Wording.amount(whole, small))
                .orElse(Wording.amount(length, unit));
    }

    private String start() {
        String place = junction(0, false);
        double heading = Turn.heading(network, passage(0));
        int point = Math.floorMod(Math.round(heading / 360 * COMPASS.size()), COMPASS.size());
        return (place.isEmpty() ? "" : " at " + place)
                + (Double.isNaN(heading) ? "" : ", heading " + COMPASS.get(point));
    }

    /** Names the place where a leg ends. A junction without a name is found by counting. */
    private String destination(int first, int end) {
        Graph graph = network.instance().graph();
        IntPredicate isJunction = at -> graph.degree(passage(at).end(graph)) > 2;
        String place = junction(end - 1, true);
        if (!place.isEmpty() || !isJunction.test(end - 1)) {
            return place;
        }
        int passed = (int) IntStream.range(first, end - 1).filter(isJunction).count();
        return passed < ORDINALS.size() ? "the " + ORDINALS.get(passed) + " junction" : "junction " + (passed + 1);
    }

    /** Names the place where a step starts or ends. */
    private String junction(int at, boolean end) {
        Graph graph = network.instance().graph();
        return stretch(steps.get(at).edge())
                .placeAt(end ? passage(at).end(graph) : passage(at).start(graph));
    }

    private String street(int at) {
        return nameOf(steps.get(at).edge());
    }

    private String nameOf(int edge) {
        Stretch stretch = stretch(edge);
        Optional<String> name = stretch.street();
        if (isRoundabout(edge)) {
            return name.map(own -> own + " (roundabout)").orElse("the roundabout");
        }
        return name.orElseGet(() -> stretch.line().length == 0 ? "edge " + stretch.edgeId() : "an unnamed street");
    }

    private boolean isRoundabout(int edge) {
        return "roundabout".equals(network.edges().attributes(edge).get("junction"));
    }

    private Stretch stretch(int edge) {
        return new Stretch(network, agent, Segment.whole(edge));
    }

    private Passage passage(int at) {
        return new Passage(steps.get(at).edge(), steps.get(at).forward());
    }

    private Roads roads() {
        return network.instance().roads().orElseThrow();
    }

    /** Returns what a step costs, in the roads' unit. */
    public Rational cost(Step step) {
        return (step.serves() ? roads().service() : roads().travel()).value(step.edge());
    }

    /** Returns the whole route's course as x0, y0, x1, y1 and so on, in the network's coordinates. */
    public double[] line() {
        DoubleStream.Builder points = DoubleStream.builder();
        double[] last = {};
        for (Step step : steps) {
            double[] line = line(network, step.edge(), step.forward());
            if (line.length > 0) {
                int shared = Arrays.equals(last, Arrays.copyOf(line, 2)) ? 2 : 0;
                Arrays.stream(line, shared, line.length).forEach(points);
                last = Arrays.copyOfRange(line, line.length - 2, line.length);
            }
        }
        return points.build().toArray();
    }

    static double[] line(Network network, int edge, boolean forward) {
        double[] line = network.edges().line(edge);
        return forward ? line : Lines.reversed(line);
    }
}

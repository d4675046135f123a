package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.text.Unit;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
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
    private final List<Pass> passes;

    private Itinerary(Outcome outcome, int agent, List<Step> steps) {
        this.network = outcome.network();
        this.miles = outcome.usesMiles();
        this.agent = agent;
        this.steps = steps;
        this.passes = Lists.transform(steps, this::pass);
    }

    /** Returns the agent's itinerary. It is empty without roads, or if she has no route on this network. */
    public static Itinerary of(Outcome outcome, int agent) {
        Instance instance = outcome.network().instance();
        List<Step> steps =
                outcome.allocation().share(agent).route().map(Route::steps).orElse(List.of());
        boolean fits =
                steps.stream().allMatch(step -> step.edge() < instance.graph().edgeCount());
        return new Itinerary(outcome, agent, fits && instance.roads().isPresent() ? steps : List.of());
    }

    public List<Step> steps() {
        return steps;
    }

    public Pass pass(Step step) {
        return new Pass(new Stretch(network, agent, Segment.whole(step.edge())), step.forward());
    }

    /** Works out the legs, in driving order. */
    public List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        Turn turn = Turn.START;
        for (int first = 0, end = 1; first < steps.size(); end++) {
            Turn next =
                    end == steps.size() ? Turn.START : Turn.between(passes.get(end - 1), passes.get(end), ways(end));
            if (end == steps.size() || !continues(end, next)) {
                legs.add(leg(legs, first, end, turn));
                first = end;
                turn = next;
            }
        }
        return legs;
    }

    /** Returns all the ways on from the junction at which a step starts. */
    private List<Pass> ways(int at) {
        return Pass.leaving(network, passes.get(at).reversed().end());
    }

    /** Whether a driver who follows the street, and goes on as she was, takes this step without being told. */
    private boolean continues(int at, Turn turn) {
        if (turn == Turn.BACK || steps.get(at).serves() != steps.get(at - 1).serves() || !staysOnStreet(at)) {
            return false;
        }
        String street = nameOf(passes.get(at));
        long branches =
                ways(at).stream().filter(way -> nameOf(way).equals(street)).count();
        return turn == Turn.STRAIGHT
                || isRoundabout(passes.get(at))
                || ways(at).size() == 2
                || (turn == Turn.ONWARD && branches == 2);
    }

    private boolean staysOnStreet(int at) {
        return at > 0 && nameOf(passes.get(at)).equals(nameOf(passes.get(at - 1)));
    }

    private Leg leg(List<Leg> before, int first, int end, Turn turn) {
        Valuation lengths = roads().timed() ? network.instance().valuation(agent) : roads().travel();
        Rational total =
                before.isEmpty() ? Rational.ZERO : before.get(before.size() - 1).total();
        double length = 0;
        for (Step step : steps.subList(first, end)) {
            total = total.add(cost(step));
            length += lengths.value(step.edge()).doubleValue();
        }
        String unit = network.unit(lengths).orElse("");
        boolean sameStreet = staysOnStreet(first)
                && network.edges().name(steps.get(first).edge()).isPresent();
        String direction = exit(first).orElse(turn.words(sameStreet)) + " " + nameOf(passes.get(first));
        return new Leg(
                before.size() + 1,
                first,
                steps.subList(first, end),
                direction + (first == 0 ? start() : ""),
                destination(passes.subList(first, end)),
                length,
                unit,
                distance(length, unit),
                total);
    }

    /** Returns "take the second exit into", if this step leaves a roundabout. */
    private Optional<String> exit(int at) {
        if (at == 0 || !isRoundabout(passes.get(at - 1)) || isRoundabout(passes.get(at))) {
            return Optional.empty();
        }
        int passed = 0;
        for (int step = at - 1; step > 0 && isRoundabout(passes.get(step - 1)); step--) {
            passed += ways(step).stream().anyMatch(way -> !isRoundabout(way) && way.isAllowed()) ? 1 : 0;
        }
        return passed < ORDINALS.size()
                ? Optional.of("take the " + ORDINALS.get(passed) + " exit into")
                : Optional.empty();
    }

    /** Rounds a length to whole metres or feet. Any other cost is told as it is. */
    private String distance(double length, String unit) {
        String small = miles ? "ft" : "m";
        return Unit.factor(small, unit)
                .map(size -> Math.max(1, Math.rint(length / size.doubleValue())))
                .map(whole -> miles ? Wording.imperial(whole, small) : Wording.amount(whole, small))
                .orElse(Wording.amount(length, unit));
    }

    private String start() {
        String place = passes.get(0).reversed().endName();
        double heading = Turn.heading(passes.get(0));
        int point = Math.floorMod(Math.round(heading / 360 * COMPASS.size()), COMPASS.size());
        return (place.isEmpty() ? "" : " at " + place)
                + (Double.isNaN(heading) ? "" : ", heading " + COMPASS.get(point));
    }

    /** Names the place where a leg ends. A junction without a name is found by counting. */
    private static String destination(List<Pass> leg) {
        Predicate<Pass> endsAtJunction = pass -> pass.graph().degree(pass.end()) > 2;
        Pass last = leg.get(leg.size() - 1);
        if (!last.endName().isEmpty() || !endsAtJunction.test(last)) {
            return last.endName();
        }
        int count = (int) leg.stream().filter(endsAtJunction).count();
        return count <= ORDINALS.size() ? "the " + ORDINALS.get(count - 1) + " junction" : "junction " + count;
    }

    private String nameOf(Pass pass) {
        Optional<String> name = pass.stretch().street();
        if (isRoundabout(pass)) {
            return name.map(own -> own + " (roundabout)").orElse("the roundabout");
        }
        return name.orElseGet(
                () -> pass.line().length == 0 ? "edge " + pass.stretch().edgeId() : "an unnamed street");
    }

    private boolean isRoundabout(Pass pass) {
        return "roundabout".equals(network.edges().attributes(pass.edge()).get("junction"));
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
        for (Pass pass : passes) {
            double[] line = pass.line();
            if (line.length > 0) {
                int shared = Arrays.equals(last, Arrays.copyOf(line, 2)) ? 2 : 0;
                Arrays.stream(line, shared, line.length).forEach(points);
                last = Arrays.copyOfRange(line, line.length - 2, line.length);
            }
        }
        return points.build().toArray();
    }
}

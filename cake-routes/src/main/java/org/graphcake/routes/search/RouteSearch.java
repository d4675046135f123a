package org.graphcake.routes.search;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Route;
import org.graphcake.routes.circulation.Circulations;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.circulation.EulerTours;
import org.graphcake.routes.circulation.ShortCycles;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
import org.graphcake.routes.network.Territories;
import org.graphcake.routes.network.WholeEdges;
import org.graphcake.routes.sequence.Ownership;
import org.graphcake.routes.sequence.RuinAndRecreate;
import org.graphcake.routes.sequence.RuinAndRecreate.Ranked;
import org.graphcake.routes.sequence.Walks;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The search for shares and routes, in four stages.
 *
 * <ol>
 *   <li>One circulation over the whole network shows what each street costs to serve, and the default algorithm divides
 *       the streets at those prices.
 *   <li>The borders are annealed together with a circulation for each share. That is fast, but blind to forbidden turns.
 *   <li>Each circulation becomes a tour, and tours are improved by ruin and recreate, with exact turns and ways from the yard.
 *   <li>Each route is put in the order that is easiest to drive.
 * </ol>
 */
public final class RouteSearch {
    private static final Logger LOG = LoggerFactory.getLogger(RouteSearch.class);

    /** The whole network's circulation gets a push for every so many moves of a trial. */
    private static final int MOVES_PER_PRICING_PUSH = 3;

    /** The circulations of a first division are annealed again with its borders, so they get fewer. */
    private static final int MOVES_PER_FIRST_PUSH = 16;

    /** Given shares need no moves of the border, so that time goes into pushes. */
    private static final int PUSHES_PER_MOVE_IF_GIVEN = 6;

    /** The last steps only shorten each route for its own share. They are this part of all. */
    private static final int POLISHING = 10;

    /**
     * The exponents of the balance between tours: lenient at first, so that they can pass through uneven states. Any more
     * lenient, and they settle with one long route that lowers the total.
     */
    private static final int FIRST_EXPONENT = 5;

    private static final int LAST_EXPONENT = 7;

    private final Tasks tasks;
    private final RoadNetwork network;
    private final Settings settings;
    private final Monitor monitor;
    private final Budget budget;
    private final ShortCycles cycles;
    private final Commutes commutes;
    private final SeededRandom random;

    public RouteSearch(Tasks tasks, Settings settings, Progress progress) {
        this.tasks = tasks;
        this.settings = settings;
        network = tasks.network;
        monitor = new Monitor(progress, settings.threads());
        budget = Budget.of(tasks, settings.effort());
        cycles = ShortCycles.of(network, settings.threads());
        commutes = new Commutes(network);
        random = new SeededRandom(settings.seed());
    }

    /** Returns the shares and routes. They may exceed the cap. */
    public Allocation divide() {
        boolean isFree = network.instance.plan().previous().isEmpty()
                && Arrays.stream(WholeEdges.locked(network.instance)).allMatch(owner -> owner == NOBODY);
        Territories territories = new Territories(network, settings, isFree);
        int[] prices = prices();
        List<Draft> starts =
                monitor.run("placing shares", forks(), (own, listener) -> draft(territories, prices, own, listener));
        List<Draft> trials = monitor.run("evening out routes", starts, this::evenOut);
        List<Ranked> results = monitor.run("ordering streets", trials, (draft, listener) -> {
            Ownership rules = new Ownership(draft.territories, draft.partition.owner);
            return improve(tours(draft.circulations), draft.circulations.owner, rules, draft.random, listener);
        });
        return new Walks(tasks)
                .allocation(Collections.min(results, Comparator.comparingDouble(Ranked::rank))
                        .modes());
    }

    /** Returns a route through each of these shares, which must hold all served edges between them. */
    public Allocation route(Allocation shares) {
        int[] owner = WholeEdges.owners(network.roads, shares);
        List<Ranked> results = monitor.run("ordering streets", forks(), (own, listener) -> {
            Circulations circulations =
                    circulate(owner, PUSHES_PER_MOVE_IF_GIVEN * budget.moves(), own, part -> listener.test(0));
            circulations.reroute();
            return improve(tours(circulations), owner, null, own, listener);
        });
        Walks walks = new Walks(tasks);
        int[][] given = new int[network.instance.agentCount()][];
        Arrays.setAll(
                given, agent -> walks.tour(agent, shares.share(agent).route().orElse(new Route(List.of())), owner));
        Stream<Ranked> kept = Arrays.stream(given).allMatch(tour -> tour.length == 0)
                ? Stream.of()
                : Stream.of(new RuinAndRecreate(tasks, given, owner, null, random).best());
        List<Ranked> all = Stream.concat(kept, results.stream()).toList();
        int[][] best = new int[given.length][];
        Arrays.setAll(
                best,
                agent -> Collections.min(all, Comparator.comparingLong(tours -> tours.priced()[agent]))
                        .modes()[agent]);
        return walks.allocation(best);
    }

    private List<SeededRandom> forks() {
        return Stream.generate(random::fork).limit(Budget.TRIALS).toList();
    }

    private int[] prices() {
        int[] alone = IntStream.range(0, network.travel.length)
                .map(edge -> network.roads.isServed(edge) ? 0 : NOBODY)
                .toArray();
        int[] prices = StreetPrices.of(network, toPrice(alone), commutes);
        Optional<Allocation> previous = network.instance.plan().previous();
        return previous.isEmpty()
                ? prices
                : StreetPrices.fittedTo(toPrice(WholeEdges.owners(network.roads, previous.get())), prices, commutes);
    }

    private Circulations toPrice(int[] owner) {
        long pushes = budget.moves() / MOVES_PER_PRICING_PUSH;
        return monitor.run(
                        "pricing streets",
                        List.of(random.fork()),
                        (own, listener) -> circulate(owner, pushes, own, listener))
                .get(0);
    }

    private Draft draft(Territories territories, int[] prices, SeededRandom own, DoublePredicate listener) {
        int[] owner = new FirstDivision(territories, settings, prices, own, monitor.progress()).divide(commutes);
        // If somebody got only unserved links, those are left out. Then every node is work.
        return territories.keepsLinks && !territories.employsEveryone(owner)
                ? draft(new Territories(network, settings, false), prices, own, listener)
                : draftOf(territories, owner, own, listener);
    }

    private Draft draftOf(Territories territories, int[] nodeOwner, SeededRandom own, DoublePredicate listener) {
        int[] owner = territories.edgeOwners(nodeOwner);
        Circulations circulations = circulate(owner, budget.moves() / MOVES_PER_FIRST_PUSH, own, listener);
        return new Draft(territories, nodeOwner, circulations, commutes, own);
    }

    /**
     * Anneals a draft. Small moves cannot shorten a route that circles a motorway junction, since no one edge spares it the
     * way round. So while a route stands out, the edges are priced by the present routes and divided again.
     */
    private Draft evenOut(Draft start, DoublePredicate listener) {
        // A previous plan is to change little, and scattered shares can trade any edges later.
        boolean mayRedivide = network.instance.plan().previous().isEmpty() && !network.roads.scattered();
        DoublePredicate goesOn = part -> listener.test(0);
        Draft best = start;
        long moves = budget.moves();
        if (mayRedivide && start.hasOutlier()) {
            Draft latest = start;
            start.anneal(budget.shortRun(), goesOn);
            moves -= budget.shortRun();
            for (int round = 0; round < budget.redivisions() && best.hasOutlier() && goesOn.test(0); round++) {
                latest = redivided(latest, goesOn);
                latest.anneal(budget.shortRun(), goesOn);
                moves -= budget.shortRun();
                best = latest.rank() < best.rank() ? latest : best;
            }
        }
        best.anneal(Math.max(moves, budget.moves() / 2), listener);
        log("circulations", best.costs());
        return best;
    }

    private Draft redivided(Draft draft, DoublePredicate listener) {
        Territories territories = draft.territories;
        int[] prices = StreetPrices.of(network, draft.circulations, commutes);
        draft.surcharge(prices);
        int[] owner = new FirstDivision(territories, settings, prices, draft.random, monitor.progress())
                .redivide(draft.partition.owner);
        return territories.employsEveryone(owner) ? draftOf(territories, owner, draft.random, listener) : draft;
    }

    private Circulations circulate(int[] owner, long pushes, SeededRandom own, DoublePredicate listener) {
        Circulations circulations = new Circulations(network, cycles, owner.clone());
        Schedule.CIRCULATIONS.run(
                pushes, network, listener, (work, temperature, done) -> circulations.anneal(work, temperature, own));
        return circulations;
    }

    private int[][] tours(Circulations circulations) {
        Walks walks = new Walks(tasks);
        EulerTours euler = new EulerTours(network);
        List<IntList> arcs = circulations.arcs();
        int[][] modes = new int[arcs.size()][];
        Arrays.setAll(modes, agent -> walks.tour(agent, euler.of(agent, arcs.get(agent)), circulations.owner));
        return modes;
    }

    private Ranked improve(
            int[][] modes, int[] owner, @Nullable Ownership rules, SeededRandom own, DoublePredicate listener) {
        RuinAndRecreate search = new RuinAndRecreate(tasks, modes, owner, rules, own);
        log("first tours", search.best().priced());
        Schedule schedule = Schedule.ofTours((double) budget.steps() / tasks.count);
        schedule.run(
                budget.steps(),
                network,
                listener,
                (work, temperature, done) -> search.run(
                        work, temperature, rules == null ? 0 : Schedule.rising(FIRST_EXPONENT, LAST_EXPONENT, done)));
        search.returnToBest();
        schedule.run(
                budget.steps() / POLISHING,
                network,
                part -> listener.test(1),
                (work, temperature, done) -> search.run(work, 0, 0));
        log("tours", search.best().priced());
        return search.best();
    }

    private void log(String what, long[] costs) {
        double unit = network.units(Rational.ONE);
        LOG.debug(
                "{}: the longest route costs {}, the shortest {}, and the mean {}",
                what,
                Math.round(Arrays.stream(costs).max().orElse(0) / unit),
                Math.round(Arrays.stream(costs).min().orElse(0) / unit),
                Math.round(Arrays.stream(costs).average().orElse(0) / unit));
    }
}

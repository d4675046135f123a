package org.graphcake.routes.search;

import static org.graphcake.routes.network.WholeEdges.NOBODY;

import java.util.ArrayList;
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
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Route;
import org.graphcake.routes.circulation.Circulations;
import org.graphcake.routes.circulation.Commutes;
import org.graphcake.routes.circulation.EulerTours;
import org.graphcake.routes.circulation.ShortCycles;
import org.graphcake.routes.network.RoadNetwork;
import org.graphcake.routes.network.Tasks;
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

    /** The exponents of the balance between tours: lenient at first, so that they can pass through uneven states. */
    private static final int FIRST_EXPONENT = 4;

    private static final int LAST_EXPONENT = 7;

    private final Tasks tasks;
    private final RoadNetwork network;
    private final Settings settings;
    private final Monitor monitor;
    private final Budget budget;
    private final ShortCycles cycles;
    private final SeededRandom random;

    public RouteSearch(Tasks tasks, Settings settings, Progress progress) {
        this.tasks = tasks;
        this.settings = settings;
        network = tasks.network;
        monitor = new Monitor(progress, settings.threads());
        budget = Budget.of(tasks, settings.effort());
        cycles = ShortCycles.of(network);
        random = new SeededRandom(settings.seed());
    }

    /** Returns the shares and routes. They may exceed the cap. */
    public Allocation divide() {
        Commutes commutes = new Commutes(network);
        Plan plan = network.instance.plan();
        boolean isFree = plan.previous().isEmpty()
                && Arrays.stream(WholeEdges.locked(network.instance)).allMatch(owner -> owner == NOBODY);
        FirstDivision first =
                new FirstDivision(new Territories(network, settings, isFree), settings, commutes, prices(commutes));
        List<SeededRandom> seeds = forks(budget.starts());
        List<Optional<Draft>> starts = monitor.run(
                "placing shares",
                seeds,
                (own, listener) -> (seeds.indexOf(own) == 0 || listener.test(0))
                        ? Optional.of(draft(first, own, listener))
                        : Optional.empty());
        List<Draft> chosen = starts.stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Draft::rank))
                .limit(Budget.TRIALS)
                .toList();
        List<Draft> trials =
                monitor.run("evening out routes", chosen, (draft, listener) -> evenOut(draft, commutes, listener));
        List<Ranked> results = monitor.run("ordering streets", trials, (draft, listener) -> {
            Ownership rules = new ShareRules(draft.territories, draft.partition.owner, Schedule.costPerPoint(network));
            return improve(tours(draft.circulations), draft.circulations.owner, rules, draft.random, listener);
        });
        return new Walks(tasks)
                .allocation(Collections.min(results, Comparator.comparingDouble(Ranked::rank))
                        .modes());
    }

    /** Returns a route through each of these shares, which must hold all served edges between them. */
    public Allocation route(Allocation shares) {
        int[] owner = WholeEdges.owners(network.roads, shares);
        List<Ranked> results = monitor.run("ordering streets", forks(Budget.TRIALS), (own, listener) -> {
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

    private List<SeededRandom> forks(int count) {
        return Stream.generate(random::fork).limit(count).toList();
    }

    private int[] prices(Commutes commutes) {
        int[] alone = IntStream.range(0, network.travel.length)
                .map(edge -> network.roads.isServed(edge) ? 0 : NOBODY)
                .toArray();
        List<int[]> owners = new ArrayList<>(List.of(alone));
        network.instance
                .plan()
                .previous()
                .ifPresent(previous -> owners.add(WholeEdges.owners(network.roads, previous)));
        List<SeededRandom> seeds = forks(owners.size());
        List<Circulations> found = monitor.run(
                "pricing streets",
                owners,
                (owner, listener) -> circulate(
                        owner, budget.moves() / MOVES_PER_PRICING_PUSH, seeds.get(owners.indexOf(owner)), listener));
        int[] prices = StreetPrices.of(network, found.get(0), commutes);
        return found.size() == 1 ? prices : StreetPrices.fittedTo(found.get(1), prices, commutes);
    }

    private Draft draft(FirstDivision first, SeededRandom own, DoublePredicate listener) {
        int[] nodeOwner = first.divide(own, monitor.progress()::shouldFinish);
        if (!everyoneWorks(first, nodeOwner) && first.territories().keepsLinks) {
            // Somebody got only unserved links. Without those, every node is work.
            return draft(first.with(new Territories(network, settings, false)), own, listener);
        }
        Draft draft = draftOf(first, nodeOwner, own, part -> listener.test(0));
        draft.anneal(budget.screeningMoves(), listener);
        log("a start", draft.costs());
        return draft;
    }

    private Draft draftOf(FirstDivision division, int[] nodeOwner, SeededRandom own, DoublePredicate listener) {
        int[] owner = division.territories().edgeOwners(nodeOwner);
        Circulations circulations = circulate(owner, budget.moves() / MOVES_PER_FIRST_PUSH, own, listener);
        return new Draft(division.territories(), nodeOwner, circulations, division.commutes(), own);
    }

    /**
     * Anneals a draft. Small moves cannot shorten a route that circles a motorway junction, since no one edge spares it the
     * way round. So while a route stands out, the edges are priced by the present routes and divided again.
     */
    private Draft evenOut(Draft start, Commutes commutes, DoublePredicate listener) {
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
                latest = redivided(latest, commutes, goesOn);
                latest.anneal(budget.shortRun(), goesOn);
                moves -= budget.shortRun();
                best = latest.rank() < best.rank() ? latest : best;
            }
        }
        best.anneal(Math.max(moves, budget.moves() / 2), listener);
        log("circulations", best.costs());
        return best;
    }

    private Draft redivided(Draft draft, Commutes commutes, DoublePredicate listener) {
        int[] prices = StreetPrices.of(network, draft.circulations, commutes);
        FirstDivision again = new FirstDivision(draft.territories, settings, commutes, prices);
        int[] owner = again.redivide(draft.partition.owner, draft.random, monitor.progress()::shouldFinish);
        return everyoneWorks(again, owner) ? draftOf(again, owner, draft.random, listener) : draft;
    }

    private boolean everyoneWorks(FirstDivision division, int[] nodeOwner) {
        int[] owner = division.territories().edgeOwners(nodeOwner);
        return Arrays.stream(owner).filter(agent -> agent != NOBODY).distinct().count()
                == network.instance.agentCount();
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

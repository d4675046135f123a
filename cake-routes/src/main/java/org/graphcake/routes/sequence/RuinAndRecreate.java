package org.graphcake.routes.sequence;

import static org.graphcake.routes.sequence.Tours.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Interruption;
import org.graphcake.routes.network.Balance;
import org.graphcake.routes.network.Distances;
import org.graphcake.routes.network.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over tours. A step takes out a few strings of tasks that lie near each other, and puts each task
 * back where it costs least, after Christiaens and Vanden Berghe, "Slack Induction by String Removals for Vehicle Routing
 * Problems" (Transportation Science, 2020).
 */
public final class RuinAndRecreate {
    /** Small removals are cheap, and many of them gain more in the same time than the paper's larger ones. */
    private static final int MOST_STRINGS = 4;

    private static final int LONGEST_STRING = 7;

    /** One string in so many may be far longer, since a motorway can change hands only from one exit to the next. */
    private static final int LONG_STRING_ODDS = 20;

    private static final int LONG_STRING = 30;

    /** The steps sweep along the tours, within so many tasks at a time, so that the distances they need are at hand. */
    private static final int WINDOW = 64;

    /** The balance is scaled anew after so many steps. */
    private static final int STEPS_PER_RESCALING = 200;

    /** With up to so many tasks every step's result may be the best; with more, copying it would take too long. */
    private static final int FEW_TASKS = 1000;

    /** Checking so many edges of a share for connectivity takes the time of a step. */
    private static final int EDGES_PER_STEP = 1000;

    /** So does settling so many states in the search for distances. */
    private static final int STATES_PER_STEP = 500;

    /** What the total and unevenness count against the longest route: where only costs count, they just break ties. */
    private static final double TOTAL_AS_TIE_BREAK = 1e-6;

    private static final double TOTAL_BESIDE_PREFERENCES = 0.25;

    private final Tasks tasks;
    private final Distances distances;
    private final Balance balance;
    private final @Nullable Ownership ownership;
    private final SeededRandom random;
    private final IntList removed = new IntList();
    private final IntList shuffled = new IntList();
    private final IntList edges = new IntList();
    private final int[] formerOwner;
    private final double weightOfTotal;
    private Tours tours;
    private Insertion insertion;
    private Ranked best;

    /** How many tasks the sweep has passed. It skips none, so in a city one sweep lasts for many runs. */
    private double swept;

    /**
     * Starts from the modes of each agent's tasks, in order. Tasks that are in none go to their edge's owner.
     *
     * @param ownership stands at these owners; null if they are to stay as they are
     */
    public RuinAndRecreate(
            Tasks tasks, int[][] modes, int[] ownerOfEdge, @Nullable Ownership ownership, SeededRandom random) {
        this.tasks = tasks;
        this.ownership = ownership;
        this.random = random;
        distances = new Distances(tasks.turns);
        balance = new Balance(tasks.network);
        formerOwner = new int[tasks.count];
        boolean hasPreferences = tasks.network.uTurnPrice > 0 || (ownership != null && ownership.total > 0);
        weightOfTotal = hasPreferences ? TOTAL_BESIDE_PREFERENCES : TOTAL_AS_TIE_BREAK;
        tours = new Tours(tasks, distances, modes);
        insertion = new Insertion(tasks, distances, tours, balance, random);
        for (int task = 0; task < tasks.count; task++) {
            if (tours.agentOf[task] == NONE) {
                tours.begin();
                insertion.insert(task, ownerOfEdge[tasks.edgeOf[task]], null);
            }
        }
        best = new Ranked(tours.modes(), tours.priced.clone(), rank());
    }

    /** Returns the best tours so far. */
    public Ranked best() {
        return best;
    }

    /** Goes on from the best tours so far. */
    public void returnToBest() {
        int[] present = tours.agentOf;
        tours = new Tours(tasks, distances, best.modes());
        insertion = new Insertion(tasks, distances, tours, balance, random);
        for (int task = 0; task < tasks.count && ownership != null; task++) {
            if (present[task] != tours.agentOf[task] && tasks.twin(task) >= task) {
                ownership.hand(tasks.edgeOf[task], tours.agentOf[task]);
            }
        }
    }

    /**
     * Takes so many steps at one temperature.
     *
     * @param exponent that of the {@link Balance}; 0 keeps every task with its owner
     */
    public void run(long steps, double temperature, int exponent) {
        int[] order = IntStream.range(0, tours.first.length)
                .flatMap(agent -> Arrays.stream(tours.tasksOf(agent)))
                .toArray();
        long rescaled = -STEPS_PER_RESCALING;
        int[] focus = {};
        for (long step = 0; step < steps; step++) {
            if (step - rescaled >= STEPS_PER_RESCALING) {
                Interruption.check();
                balance.rescale(tours.costs(), Math.max(1, exponent));
                rescaled = step;
                focus = (exponent > 0 && random.below(2) == 0) ? tasksOfLongRoute() : new int[0];
            }
            edges.clear();
            long work = distances.work();
            swept += focus.length > 0 ? 0 : Math.min(1, (double) order.length / (double) steps);
            int seed = focus.length > 0
                    ? focus[random.below(focus.length)]
                    : order[(int) (((long) swept + random.below(WINDOW)) % order.length)];
            if (step(seed, temperature * random.exponential(), exponent > 0) && tasks.count <= FEW_TASKS) {
                keepIfBest();
            }
            step += edges.size() / EDGES_PER_STEP + (distances.work() - work) / STATES_PER_STEP;
        }
        keepIfBest();
    }

    /** Returns the tasks of a route that stands out, if any does. The longer of two is drawn, to favour the longest. */
    private int[] tasksOfLongRoute() {
        int[] agents = IntStream.range(0, tours.first.length)
                .filter(agent -> balance.standsOut(agent, tours.cost(agent)))
                .toArray();
        if (agents.length == 0) {
            return agents;
        }
        int one = agents[random.below(agents.length)];
        int other = agents[random.below(agents.length)];
        return tours.tasksOf(tours.cost(one) > tours.cost(other) ? one : other);
    }

    private void keepIfBest() {
        double rank = rank();
        if (rank < best.rank()) {
            best = new Ranked(tours.modes(), tours.priced.clone(), rank);
        }
    }

    private double rank() {
        if (ownership == null) {
            return (double) Arrays.stream(tours.priced).sum();
        }
        long[] costs = tours.costs();
        double rank = balance.rank(costs) + ownership.total + weightOfTotal * balance.unevenness(costs);
        for (int agent = 0; agent < costs.length; agent++) {
            rank += weightOfTotal * (double) costs[agent] + (double) (tours.priced[agent] - costs[agent]);
        }
        return rank;
    }

    private boolean step(int seed, double allowance, boolean mayChangeHands) {
        tours.begin();
        ruin(seed);
        boolean changedHands = false;
        IntList order = orderOfInsertion();
        for (int at = 0; at < order.size(); at++) {
            int task = order.get(at);
            int twinsOwner = tours.agentOf[tasks.twin(task)];
            if (twinsOwner != NONE) {
                insertion.insert(task, twinsOwner, null);
            } else {
                insertion.insert(task, formerOwner[task], mayChangeHands ? ownership : null);
            }
            changedHands |= tours.agentOf[task] != formerOwner[task];
        }
        double left = allowance - changeOfCosts(changedHands);
        boolean accepted = (changedHands && ownership != null) ? changeHands(ownership, left) : left >= 0;
        if (!accepted) {
            tours.undo();
        }
        return accepted;
    }

    private void ruin(int seed) {
        removed.clear();
        int strings = 1 + random.below(MOST_STRINGS);
        removeString(seed);
        int end = tasks.neighbours.start[seed + 1];
        for (int at = tasks.neighbours.start[seed]; at < end && strings > 1; at++) {
            if (tours.agentOf[tasks.neighbours.items[at]] != NONE) {
                removeString(tasks.neighbours.items[at]);
                strings--;
            }
        }
        for (int at = removed.size() - 1; at >= 0; at--) {
            if (tours.agentOf[tasks.twin(removed.get(at))] != NONE) {
                remove(tasks.twin(removed.get(at)));
            }
        }
        tours.relink();
    }

    private void removeString(int member) {
        int longest = random.below(LONG_STRING_ODDS) == 0 ? LONG_STRING : LONGEST_STRING;
        int length = 1 + random.below(Math.min(longest, tours.taskCount[tours.agentOf[member]]));
        int task = member;
        for (int before = random.below(length); before > 0 && !tours.isStart(tours.previous[task]); before--) {
            task = tours.previous[task];
        }
        for (; length > 0 && !tours.isStart(task); length--) {
            int following = tours.next[task];
            remove(task);
            task = following;
        }
    }

    private void remove(int task) {
        formerOwner[task] = tours.agentOf[task];
        removed.add(task);
        tours.remove(task);
    }

    /** In their old order or its reverse, tasks can follow each other into another place; at random they mix. */
    private IntList orderOfInsertion() {
        int kind = random.below(4);
        shuffled.clear();
        for (int at = 0; at < removed.size(); at++) {
            if (kind < 2) {
                shuffled.add(removed.get(kind == 0 ? at : removed.size() - 1 - at));
            } else {
                shuffled.insertAtRandom(removed.get(at), random);
            }
        }
        return shuffled;
    }

    /** While no task changes hands, every route is shortened as keenly as the longest. */
    private double changeOfCosts(boolean changedHands) {
        double change = 0;
        for (int at = 0; at < tours.changed.size(); at++) {
            int agent = tours.changed.get(at);
            long before = tours.costBefore[agent];
            long after = tours.cost(agent);
            change += (double) (tours.priced[agent] - tours.pricedBefore[agent]);
            change += changedHands
                    ? balance.price(agent, after) - balance.price(agent, before) - (double) (after - before)
                    : balance.priceOfExcess(after) - balance.priceOfExcess(before);
        }
        return change;
    }

    /** Hands the edges over, unless that costs more than is left or spoils a share. */
    private boolean changeHands(Ownership rules, double left) {
        boolean accepted = hand(rules, tours.agentOf) <= left;
        for (int at = 0; at < tours.changed.size() && accepted; at++) {
            int agent = tours.changed.get(at);
            edges.clear();
            for (int stop = tours.first[agent]; edges.size() < tours.taskCount[agent]; ) {
                stop = tours.next[stop];
                edges.add(tasks.edgeOf[stop]);
            }
            accepted = rules.junctions.isShare(agent, edges);
        }
        if (!accepted) {
            hand(rules, formerOwner);
        }
        return accepted;
    }

    private double hand(Ownership rules, int[] owners) {
        double change = 0;
        for (int at = 0; at < removed.size(); at++) {
            int task = removed.get(at);
            if (tours.agentOf[task] != formerOwner[task] && tasks.twin(task) >= task) {
                change += rules.hand(tasks.edgeOf[task], owners[task]);
                change += tasks.service(task) * (need(formerOwner[task]) - need(owners[task]));
            }
        }
        return change;
    }

    private double need(int agent) {
        return balance.needOfWork(agent, tours.cost(agent));
    }

    /**
     * Tours with what is held against them.
     *
     * @param modes the modes of each agent's tasks, in order
     * @param priced each tour's cost, with the price of its U-turns
     * @param rank lower is better
     */
    public record Ranked(int[][] modes, long[] priced, double rank) {}
}

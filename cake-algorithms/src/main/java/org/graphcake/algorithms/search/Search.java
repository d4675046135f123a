package org.graphcake.algorithms.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.Ranking.Rank;
import org.graphcake.algorithms.search.annealing.ShareAssignment;
import org.graphcake.algorithms.search.coarsening.Blocks;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.initial.GivenAllocation;
import org.graphcake.algorithms.search.initial.ShareAdjacency;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Leveller;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.algorithms.search.settling.Candidate;
import org.graphcake.algorithms.search.settling.Settlement;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;

/** The way into the search. It sets a problem up as atoms, and turns the partitions that trials find into allocations. */
public final class Search {
    /** Finding the most central share takes time quadratic in the agents, and among more than this, one hardly matters. */
    private static final int MOST_TO_RENUMBER = 200;

    /** Among fewer shares than this, annealing leaves no district too full. */
    private static final int MANY_SHARES = 200;

    final Problem problem;
    final Constraints constraints;
    final Progress progress;
    final Level level;
    final Objective objective;
    final Settlement settlement;
    private final AtomFacts facts;
    final Ranking ranking;

    private Search(Problem problem, Constraints constraints, Oracle<?> oracle, Progress progress, List<Share> given) {
        this.problem = problem;
        this.constraints = constraints;
        this.progress = progress;
        facts = AtomFacts.of(problem, oracle, given);
        level = facts.level;
        objective = new Objective(problem, facts.atoms, level, constraints.penalties(facts));
        ranking = new Ranking(facts, constraints, objective);
        settlement = new Settlement(facts, constraints, progress);
    }

    /**
     * Returns connected shares, none empty, that meet the guarantees; or nothing if it finds none that do.
     *
     * @throws UnmetConstraintException if the constraints cannot be met, or it finds no start that honours the locks
     */
    public static Optional<Found> divide(
            Problem problem, Constraints constraints, Oracle<?> oracle, List<Guarantee> guarantees, Progress progress) {
        Search search = new Search(problem, constraints, oracle, progress, List.of());
        constraints.checkPossible(search.facts);
        Population population = new Population(guarantees);
        Optional<Allocation> previous = problem.plan().previous();
        if (previous.isPresent() && GivenAllocation.isWellFormed(problem, previous.get())) {
            search.admit(previous.get(), population);
            if (population.hasAcceptable()) {
                return Optional.of(new Found(previous.get(), true));
            }
        }
        return search.run(population).map(search::found);
    }

    private Found found(Rank best) {
        for (Allocation.Entry entry : best.candidate().allocation().entries()) {
            if (entry.share().isEmpty()) {
                throw new UnmetConstraintException(
                        Verdict.NOT_FOUND,
                        "no way was found to give agent '" + problem.agentName(entry.agent())
                                + "' a share beside what the others must hold; lock less, or ask for fewer agents");
            }
        }
        return new Found(withLastAgentCentral(best.candidate()), best.meetsConstraints());
    }

    /**
     * A later plan for one agent fewer drops the last, and then moves least if her share is central. So she gets that share on
     * a map where any agent could have any.
     */
    private Allocation withLastAgentCentral(Candidate candidate) {
        Set<PlanOption> indifferent = Set.of(PlanOption.WHOLE_EDGES, PlanOption.CHORES, PlanOption.BALANCE);
        int count = problem.agentCount();
        if (problem.geography().isEmpty()
                || !problem.hasIdenticalValuations()
                || !indifferent.containsAll(problem.plan().options())
                || count > MOST_TO_RENUMBER
                || IntStream.range(0, count).anyMatch(constraints::anchors)) {
            return candidate.allocation();
        }
        int[] heir = IntStream.range(0, count).toArray();
        int central = new ShareAdjacency(new Partition(level, candidate.owner())).mostCentral();
        heir[central] = count - 1;
        heir[count - 1] = central;
        return relabelled(candidate.allocation(), heir);
    }

    private static Allocation relabelled(Allocation allocation, int[] heir) {
        Share[] shares = new Share[heir.length];
        allocation.entries().forEach(entry -> shares[heir[entry.agent()]] = entry.share());
        return Allocation.of(shares);
    }

    /**
     * Returns an allocation that is at least as good and still meets the guarantees. It returns nothing if the start is
     * not a valid connected allocation that meets them and the constraints.
     */
    public static Optional<Allocation> improve(
            Problem problem,
            Constraints constraints,
            Oracle<?> oracle,
            Allocation start,
            List<Guarantee> guarantees,
            Progress progress) {
        if (!GivenAllocation.isWellFormed(problem, start)) {
            return Optional.empty();
        }
        List<Share> shares =
                start.entries().stream().map(Allocation.Entry::share).toList();
        Search search = new Search(problem, constraints, oracle, progress, shares);
        Population population = new Population(guarantees);
        search.admit(start, population);
        if (population.best().filter(given -> given.excess().signum() == 0).isEmpty()) {
            return Optional.empty();
        }
        if (problem.plan().previous().isPresent()) {
            int[] heir = ShareAssignment.closestToPrevious(
                    search.level,
                    constraints,
                    population.best().get().candidate().owner());
            search.admit(relabelled(start, heir), population);
        }
        new Evolution(search, search.level, population)
                .run(List.of(population.best().get().candidate().owner()));
        return population.best().map(best -> best.candidate().allocation());
    }

    private void admit(Allocation given, Population population) {
        Partition partition = GivenAllocation.partition(given, facts.atoms, level, constraints);
        if (partition != null) {
            population.admit(ranking.of(new Candidate(given, partition.border(), partition.owner)));
        }
    }

    /** Whole edges change hands at junctions only, if that is fair enough. */
    private Optional<Rank> run(Population population) {
        Optional<Geography> geography = problem.geography();
        Level blocks = !constraints.allowsCuts() && geography.isPresent() ? Blocks.of(level, geography.get()) : level;
        new Evolution(this, blocks, population).run(List.of());
        if (!blocks.isAtoms() && !population.hasAcceptable()) {
            new Evolution(this, level, population).run(List.of());
        }
        return population.best();
    }

    /** Returns whether trials must start from what the plan gives, and not from nothing. */
    boolean needsRepair() {
        Set<PlanOption> options = problem.plan().options();
        return options.contains(PlanOption.PREVIOUS) || options.contains(PlanOption.LOCKS);
    }

    /**
     * Among many shares of whole edges, entire districts can be too full, and the balancer passes value on only from neighbour
     * to neighbour. So this levels the shares by a flow as if edges could be cut, and rounds each cut to the nearer end. It
     * needs only the values of whole edges, so any thread may call it.
     */
    int[] levelledAtLarge(int[] owner) {
        Plan plan = problem.plan();
        // The flow heeds neither change nor further measures, and with weights it could pass the cap.
        Set<PlanOption> suited = Set.of(PlanOption.WHOLE_EDGES, PlanOption.CAP, PlanOption.CHORES, PlanOption.DEPOTS);
        boolean hasSlack = plan.tolerance().signum() > 0 && plan.cap().isEmpty();
        if (problem.agentCount() < MANY_SHARES
                || constraints.allowsCuts()
                || hasSlack
                || !suited.containsAll(plan.options())) {
            return owner;
        }
        CutPartition shares = new CutPartition(facts, constraints, new Partition(level, owner));
        new Leveller(shares, Progress.NONE).level();
        return shares.owners();
    }

    /** Makes an allocation of these owners of the atoms. It cuts into atoms only where that is allowed and needed. */
    Rank finish(int[] owner) {
        Plan plan = problem.plan();
        Partition partition = new Partition(level, owner);
        Rank best = null;
        if (!constraints.allowsCuts()
                || plan.tolerance().signum() > 0
                || plan.cap().isPresent()) {
            best = ranking.of(
                    new Candidate(Atoms.allocation(facts.atoms.collect(owner)), partition.border(), owner.clone()));
            if (best.isAcceptable()) {
                return best;
            }
        }
        for (Candidate settled : settlement.of(partition)) {
            Rank rank = ranking.of(settled);
            best = best != null && best.isBetterThan(rank) ? best : rank;
        }
        return requireNonNull(best);
    }

    /**
     * What a search ends with.
     *
     * @param meetsConstraints false if this is only the nearest that it came to the cap
     */
    public record Found(Allocation allocation, boolean meetsConstraints) {}
}

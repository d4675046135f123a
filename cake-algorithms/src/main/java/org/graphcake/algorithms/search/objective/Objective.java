package org.graphcake.algorithms.search.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graphcake.algorithms.Parameter;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.Attribute;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.model.Geography;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Valuation;

/** The terms that a problem calls for. Trials on several threads share it. */
public final class Objective {
    public static final Parameter<Double> ROUNDNESS = Parameter.ofDouble(
                    "roundness", 1, "How much round shares count against border, broken streets and change.")
            .between(0.0, 100.0);

    /** The planning options that change what is fair or best, and that the terms take into account. */
    public static final Set<PlanOption> OPTIONS =
            Set.of(PlanOption.WEIGHTS, PlanOption.CHORES, PlanOption.BALANCE, PlanOption.PREVIOUS);

    /** The penalties on unfairness and on missed constraints. */
    private final List<TermFactory> penalties = new ArrayList<>();

    private final List<TermFactory> ofConstraints;

    /** What counts among equally fair partitions, besides the border. */
    private final List<TermFactory> preferences = new ArrayList<>();

    /** Each node's part of each further measure. */
    private final List<Attribute<float[]>> further = new ArrayList<>();

    /** Takes the penalties of the constraints, and adds the terms of fairness, shape and change. */
    public Objective(Problem problem, Atoms atoms, Level level, List<TermFactory> ofConstraints) {
        this.ofConstraints = ofConstraints;
        Plan plan = problem.plan();
        penalties.add(level.agents.valuationCount == 1 ? ImbalanceTerm.ofValue(problem) : EnvyTerm::new);
        for (Valuation measure : plan.balances()) {
            Attribute<float[]> parts = Attribute.summed(atoms.partsOfTotal(measure, level.nodeCount), 1);
            further.add(parts);
            penalties.add(ImbalanceTerm.ofMeasure(parts));
        }
        penalties.addAll(ofConstraints);
        if (problem.geography().isPresent()) {
            Geography geography = problem.geography().get();
            ShapeTerm.of(
                            problem.graph(),
                            geography,
                            atoms,
                            level,
                            problem.settings().get(ROUNDNESS))
                    .ifPresent(preferences::add);
            StreetTerm.of(problem.graph(), geography, atoms, level).ifPresent(preferences::add);
        }
        if (plan.previous().isPresent()) {
            preferences.add(MigrationTerm.of(atoms, level));
        }
    }

    /** Returns whether anything but the border counts among equally fair partitions. */
    public boolean hasPreferences() {
        return !preferences.isEmpty();
    }

    /** Returns what those preferences hold against these owners, in points of border. */
    public double preferenceCost(Level level, int[] owner) {
        double cost = 0;
        for (TermFactory preference : preferences) {
            cost += preference.on(level, owner).total();
        }
        return cost;
    }

    /** Returns the sum of all terms for a partition. */
    public Term on(Partition partition) {
        return sum(partition, penalties);
    }

    private Term sum(Partition partition, List<TermFactory> chosen) {
        return new Sum(Stream.concat(Stream.of(new BorderTerm(partition)), terms(partition, chosen, preferences))
                .toArray(Term[]::new));
    }

    /** Returns the sum of all terms but those of fairness. */
    public Term costOn(Partition partition) {
        return sum(partition, ofConstraints);
    }

    /** Returns each node's value to agents with one valuation, and then its part of each further measure. */
    public float[][] measuresOn(Level level) {
        return Stream.concat(Stream.of(level.values), further.stream().map(parts -> parts.on(level)))
                .toArray(float[][]::new);
    }

    /** Returns the sum of the terms for shape, streets and change alone. */
    public Term preferencesOn(Partition partition) {
        return new Sum(terms(partition, List.of(), preferences).toArray(Term[]::new));
    }

    private static Stream<Term> terms(Partition partition, List<TermFactory> first, List<TermFactory> second) {
        return Stream.concat(first.stream(), second.stream())
                .map(factory -> factory.on(partition.level, partition.owner));
    }

    private record Sum(Term[] terms) implements Term {
        @Override
        public double change(Move move) {
            double sum = 0;
            for (Term term : terms) {
                sum += term.change(move);
            }
            return sum;
        }

        @Override
        public void take(Move move) {
            for (Term term : terms) {
                term.take(move);
            }
        }

        @Override
        public void beginStage(double penalty, double multiplierRate) {
            for (Term term : terms) {
                term.beginStage(penalty, multiplierRate);
            }
        }
    }
}

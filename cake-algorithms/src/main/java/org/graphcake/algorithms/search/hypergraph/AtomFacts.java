package org.graphcake.algorithms.search.hypergraph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.algorithms.Problem;
import org.graphcake.model.Geography;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/** What is known of the atoms, whoever holds them: their values, their lengths and their previous owners. */
public final class AtomFacts {
    /** Less of a street than this many metres is not worth a crew's visit. */
    private static final double SLIVER_METRES = 10;

    /** Where shares are short, a sliver is less than this part of the mean one. */
    private static final double SLIVER_OF_SHARE = 0.02;

    public final Problem problem;
    public final Atoms atoms;
    public final Level level;
    public final Evaluator<?> evaluator;
    private final @Nullable Geography geography;
    private final double sliver;
    private final Map<Integer, Double> partValues = new HashMap<>();

    /** Cuts the problem's cake into atoms, also wherever a segment of the given shares ends. */
    public static AtomFacts of(Problem problem, Oracle<?> oracle, List<Share> given) {
        AgentTable agents = new AgentTable(problem);
        Evaluator<?> evaluator = new Evaluator<>(oracle, agents, problem.graph().edgeCount());
        Atoms atoms = new Atoms(problem.graph(), agents, evaluator, given);
        return new AtomFacts(problem, atoms, atoms.level(), evaluator);
    }

    private AtomFacts(Problem problem, Atoms atoms, Level level, Evaluator<?> evaluator) {
        this.problem = problem;
        this.atoms = atoms;
        this.level = level;
        this.evaluator = evaluator;
        geography = problem.geography().orElse(null);
        double length = 0;
        for (int edge = 0; geography != null && edge < problem.graph().edgeCount(); edge++) {
            length += geography.length(edge);
        }
        sliver = Math.min(SLIVER_METRES, SLIVER_OF_SHARE * length / problem.agentCount());
    }

    /** Returns the atom's value to the full precision of a double, which the level's floats lack. */
    public double value(int atom) {
        return atoms.isPart(atom)
                ? partValues.computeIfAbsent(atom, part -> evaluator.approximate(0, atoms.segment(part)))
                : evaluator.approximateEdge(0, atom);
    }

    /** Returns each agent's {@link #value}s added up, by Kahan's method, so that the sums are as precise as they are. */
    public double[] shareValues(int[] owner) {
        double[] sums = new double[problem.agentCount()];
        double[] errors = new double[sums.length];
        for (int atom = 0; atom < atoms.count(); atom++) {
            int share = owner[atom];
            double corrected = value(atom) - errors[share];
            double sum = sums[share] + corrected;
            errors[share] = (sum - sums[share]) - corrected;
            sums[share] = sum;
        }
        return sums;
    }

    public int lowerNet(int atom) {
        return level.netsOf.items[level.netsOf.start[atom]];
    }

    public int upperNet(int atom) {
        return level.netsOf.items[level.netsOf.start[atom + 1] - 1];
    }

    public boolean hasLengths() {
        return sliver > 0;
    }

    /** Returns the part of an edge below which a stretch of it is a sliver. */
    public double sliverOf(int edge) {
        return geography == null || geography.length(edge) == 0 ? 0 : sliver / geography.length(edge);
    }

    /** Returns from 0 to 1 how far the shorter side falls short, if an edge is cut at this position. */
    public double shortfall(int edge, double position) {
        return sliverOf(edge) == 0 ? 0 : Math.max(0, 1 - Math.min(position, 1 - position) / sliverOf(edge));
    }

    public boolean wasHeldBy(int atom, int agent) {
        return level.previous.length > 0 && level.previous[atom] == agent;
    }

    /** Returns the id of the atom's edge in quotes, for a message. */
    public String edgeName(int atom) {
        return "'" + problem.graph().edgeId(atoms.edge(atom)) + "'";
    }
}

package org.graphcake.algorithms.search.settling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.exact.DualSimplex;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;
import org.graphcake.algorithms.search.objective.Targets;
import org.graphcake.model.Interruption;

/**
 * The linear program that places cut points for several measures. Each slide has a variable, from 0 to 1 along its range. The
 * program first keeps the cap, then lowers the worst relative envy, and then moves as little value, and adds as little
 * border, as it can.
 */
final class EnvyProgram {
    private static final double COST_OF_ENVY = 1e7;
    private static final double COST_OF_NEW_BORDER = 40;

    /** Passing the cap counts as so many times that much envy. */
    private static final double WEIGHT_OF_CAP = 100;

    /** How far inside envy-freeness and the cap a solution should lie, so that rounding the cut points keeps it there. */
    private static final double MARGIN = 1e-6;

    /** The part of a tolerance that a common measure uses, which leaves room for rounding. */
    private static final double USED_TOLERANCE = 0.98;

    /** Envy is taken relative to at least this part of a due, or an almost empty share would outweigh all others. */
    private static final double LEAST_OWN = 0.05;

    /** About how many multiplications one solution may take. */
    private static final double MOST_WORK = 2e9;

    private final Measures measures;
    private final CutPartition shares;
    private final AgentTable agents;
    private final double[][] unmoved;
    private final List<Slide> slides;
    private final IntList[] slidesOf;
    private final List<DualSimplex.Row> rows = new ArrayList<>();

    /** What each share is worth with every variable at 0, by measure and share. */
    private final double[][] worth;

    /**
     * Follows a list of slides, which the caller may change between solutions.
     *
     * @param unmoved what each share is worth before any sliding, by measure and share
     */
    EnvyProgram(Measures measures, CutPartition shares, double[][] unmoved, List<Slide> slides) {
        this.measures = measures;
        this.shares = shares;
        this.unmoved = unmoved;
        this.slides = slides;
        agents = shares.facts.level.agents;
        worth = new double[measures.count][];
        slidesOf = new IntList[agents.size];
    }

    /** Moves the slides, and returns the worst envy left, as a fraction of the envious agent's own value. */
    double solve() {
        Interruption.check();
        Arrays.setAll(worth, measure -> unmoved[measure].clone());
        Arrays.setAll(slidesOf, agent -> new IntList());
        for (int index = 0; index < slides.size(); index++) {
            Transfer transfer = slides.get(index).transfer;
            slidesOf[transfer.giver].add(index);
            slidesOf[transfer.taker].add(index);
            for (int measure = 0; measure < measures.count; measure++) {
                worth[measure][transfer.giver] -= slides.get(index).beforeRange[measure];
                worth[measure][transfer.taker] += slides.get(index).beforeRange[measure];
            }
        }
        double envy = solve(MARGIN);
        return agents.valuationCount > 1 && envy > MARGIN / 100 && envy < 100 * MARGIN ? solve(0) : envy;
    }

    private double solve(double margin) {
        int envy = slides.size();
        int pastCap = envy + 1;
        double[] cost = new double[pastCap + 1];
        double[] upper = new double[pastCap + 1];
        for (int index = 0; index < envy; index++) {
            double mass = Arrays.stream(slides.get(index).inRange).sum() * agents.size / measures.count;
            // The small unequal term breaks ties, on which the simplex method could circle.
            cost[index] = (mass + 1e-6 * (1 + index % 97 / 97.0))
                    * (shares.addsBorder(slides.get(index).transfer) ? COST_OF_NEW_BORDER : 1);
            upper[index] = 1;
        }
        Arrays.fill(cost, envy, cost.length, COST_OF_ENVY);
        Arrays.fill(upper, envy, upper.length, Double.POSITIVE_INFINITY);
        rows.clear();
        for (int measure = 0; measure < measures.count; measure++) {
            if (measures.isCommon(measure)) {
                requireDues(measure);
            }
        }
        for (int agent = 0; agent < agents.size; agent++) {
            for (int other = 0; other < agents.size && agents.valuationCount > 1; other++) {
                if (other != agent) {
                    requireNoEnvy(agent, other, agents.valuationOf[agent] == agents.valuationOf[other] ? 0 : margin);
                }
            }
            double cap = shares.constraints.mostValue(agent);
            if (cap < 1 && !agents.isFixed[agent]) {
                int valuation = agents.valuationOf[agent];
                require(valuation, 1 - MARGIN / 2, pastCap, 1 / WEIGHT_OF_CAP, new Multiple(agent, -1 / cap));
            }
        }
        double workPerPivot = 4.0 * agents.size * envy
                + 1
                + rows.stream().mapToInt(row -> row.variables().length).sum();
        int pivots = (int) Math.min(20.0 * (envy + agents.size), MOST_WORK / workPerPivot);
        double[] point = DualSimplex.solve(cost, upper, rows, pivots).point();
        for (int index = 0; index < envy; index++) {
            slides.get(index).moveTo(point[index]);
        }
        return point[envy] + point[pastCap];
    }

    /** Where all go by one measure, two rows a share keep it near its due, in place of one for each pair. */
    private void requireDues(int measure) {
        double cap = measure == 0 ? (1 - MARGIN) * shares.constraints.mostValue(0) : Double.POSITIVE_INFINITY;
        double[] due = Targets.dues(agents, worth[measure], cap);
        double tolerance = agents.plan.tolerance().doubleValue();
        double slack = USED_TOLERANCE * tolerance / (2 + tolerance);
        for (int agent = 0; agent < agents.size; agent++) {
            for (int side = -1; side <= 1 && !agents.isFixed[agent] && due[agent] > 0; side += 2) {
                require(measure, slack - side, slides.size(), 0.5, new Multiple(agent, side / due[agent]));
            }
        }
    }

    private void requireNoEnvy(int agent, int other, double margin) {
        int valuation = agents.valuationOf[agent];
        int smaller = agents.plan.chores() ? other : agent;
        double own = Math.max(LEAST_OWN, worth[valuation][smaller] * agents.scale[smaller]);
        Multiple hers = new Multiple(agent, agents.sign() * agents.scale[agent]);
        Multiple others = new Multiple(other, -agents.sign() * agents.scale[other]);
        require(valuation, -margin, slides.size(), own, hers, others);
    }

    /**
     * Requires the sum of a constant, a multiple of a slack variable, and multiples of some shares' values to be at least 0.
     * A row that cannot fail is left out.
     */
    private void require(int measure, double constant, int slack, double perSlack, Multiple... terms) {
        int count = Arrays.stream(terms)
                .mapToInt(term -> slidesOf[term.share].size())
                .sum();
        int[] variables = new int[count + 1];
        double[] coefficients = new double[variables.length];
        double atStart = constant;
        double mostLost = 0;
        int filled = 0;
        for (Multiple term : terms) {
            int share = term.share;
            atStart += term.factor * worth[measure][share];
            for (int at = 0; at < slidesOf[share].size(); at++, filled++) {
                variables[filled] = slidesOf[share].get(at);
                Slide slide = slides.get(variables[filled]);
                coefficients[filled] = (slide.transfer.taker == share ? 1 : -1) * term.factor * slide.inRange[measure];
                mostLost -= Math.min(0, coefficients[filled]);
            }
        }
        variables[filled] = slack;
        coefficients[filled] = perSlack;
        if (mostLost > atStart) {
            rows.add(new DualSimplex.Row(atStart, variables, coefficients));
        }
    }

    private record Multiple(int share, double factor) {}
}

package org.graphcake.verify;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/**
 * How evenly the shares divide one of the plan's further measures.
 *
 * @param measure what is measured
 * @param totals how much of it each agent holds, in its own units
 * @param ratio the largest total over the smallest, each per unit of weight; 1 where they are equal
 */
public record Balance(Valuation measure, List<Rational> totals, Figure ratio) {
    public Balance {
        totals = List.copyOf(totals);
    }

    static Balance of(Valuation measure, Plan plan, List<Share> shares) {
        List<Rational> totals = new ArrayList<>();
        List<Rational> perWeight = new ArrayList<>();
        for (int agent = 0; agent < shares.size(); agent++) {
            totals.add(Worth.of(measure, shares.get(agent)));
            perWeight.add(totals.get(agent).divide(plan.weight(agent)));
        }
        return new Balance(measure, totals, Figure.spread(perWeight));
    }
}

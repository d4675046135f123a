package org.graphcake.algorithms.search.settling;

import java.util.List;
import org.graphcake.algorithms.agents.FurtherMeasures;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.model.Allocation;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/** All that cut points must even out: the agents' distinct valuations, followed by the plan's further measures. */
final class Measures {
    final int count;
    final AtomFacts facts;
    private final List<Valuation> further;
    private final int valuations;

    Measures(AtomFacts facts) {
        this.facts = facts;
        further = facts.problem.plan().balances();
        valuations = facts.level.agents.valuationCount;
        count = valuations + further.size();
    }

    /** Returns whether all agents go by this measure. */
    boolean isCommon(int measure) {
        return valuations == 1 || measure >= valuations;
    }

    double ofAtom(int measure, int atom) {
        return measure < valuations
                ? facts.level.values[atom * valuations + measure]
                : of(measure, facts.atoms.segment(atom));
    }

    double of(int measure, Segment segment) {
        return measure < valuations
                ? facts.evaluator.approximate(measure, segment)
                : further(measure, Share.builder().add(segment).build());
    }

    /** Returns what each share is worth, by measure and then by share. */
    double[][] of(Allocation allocation) {
        double[][] worth = new double[count][facts.level.agents.size];
        for (Allocation.Entry entry : allocation.entries()) {
            for (int measure = 0; measure < count; measure++) {
                worth[measure][entry.agent()] = measure < valuations
                        ? facts.evaluator.rational(measure, entry.share()).doubleValue()
                        : further(measure, entry.share());
            }
        }
        return worth;
    }

    private double further(int measure, Share share) {
        return FurtherMeasures.part(further.get(measure - valuations), share).doubleValue();
    }
}

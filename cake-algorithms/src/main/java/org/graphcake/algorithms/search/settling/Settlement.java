package org.graphcake.algorithms.search.settling;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.model.PlanOption;
import org.jspecify.annotations.Nullable;

/** Turns a partition of the atoms into allocations with cut points, by the method that suits the problem. */
public final class Settlement {
    private final AtomFacts facts;
    private final Constraints constraints;
    private final ProgramSettler program;
    private final @Nullable FlowSettler flow;

    public Settlement(AtomFacts facts, Constraints constraints, Progress progress) {
        this.facts = facts;
        this.constraints = constraints;
        program = new ProgramSettler(facts, progress);
        flow = facts.level.agents.valuationCount == 1 ? new FlowSettler(facts, constraints, progress) : null;
    }

    /** Returns the steps that all settling so far has taken. */
    public long work() {
        return program.work() + (flow == null ? 0 : flow.work());
    }

    /** Returns whether envy remains, but some result so far has about the least that the network allows. */
    public boolean isNearOptimum() {
        return flow != null && flow.isNearOptimum();
    }

    /** Returns whether some result so far has the least ratio that the network's bridges allow, to four digits. */
    public boolean isAtOptimum() {
        return flow != null && flow.isAtOptimum();
    }

    /** Returns the allocations to choose from, which may be none. It takes the partition over. */
    public List<Candidate> of(Partition partition) {
        if (!constraints.allowsCuts()) {
            // Dividing a tree anew takes no account of shapes and streets.
            return flow == null
                            || !facts.level.isTree()
                            || facts.problem.geography().isPresent()
                    ? List.of()
                    : List.of(flow.redivide(partition));
        }
        boolean hasProgram = facts.level.agents.size <= ProgramSettler.MOST_AGENTS;
        if (flow == null || (hasProgram && !facts.problem.plan().balances().isEmpty())) {
            return program.settle(new CutPartition(facts, constraints, partition));
        }
        // The flow levels shares by weight alone, which can take a heavy agent's past the cap.
        int[] owner =
                hasProgram && facts.problem.plan().options().containsAll(Set.of(PlanOption.CAP, PlanOption.WEIGHTS))
                        ? partition.owner.clone()
                        : null;
        List<Candidate> candidates = new ArrayList<>(List.of(flow.settle(partition)));
        if (owner != null) {
            candidates.addAll(program.settle(new CutPartition(facts, constraints, new Partition(facts.level, owner))));
        }
        return candidates;
    }
}

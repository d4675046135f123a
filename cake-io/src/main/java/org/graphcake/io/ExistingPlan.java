package org.graphcake.io;

import java.util.Optional;
import org.graphcake.model.Provenance;

/**
 * A network together with a plan for it that is to be verified: one of ours, or zones drawn elsewhere.
 *
 * @param network its notes also say how the plan was matched to it
 * @param saved the plan, on the network's instance
 * @param provenance what it takes to repeat the run that made the plan, if its file says
 */
public record ExistingPlan(Network network, SavedAllocation saved, Optional<Provenance> provenance) {
    @Override
    public String toString() {
        return "ExistingPlan[" + saved.allocation().entries().size() + " shares of " + network + "]";
    }
}

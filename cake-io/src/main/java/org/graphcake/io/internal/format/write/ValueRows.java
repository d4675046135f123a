package org.graphcake.io.internal.format.write;

import java.util.Collections;
import java.util.List;
import org.graphcake.model.Instance;

/** The rows of the value matrix: one for each valuation that differs from the others after normalising. */
public final class ValueRows {
    /** A larger matrix is not written. It is that of 256 agents who all differ. */
    private static final int MOST_CELLS = 1 << 16;

    private final Instance instance;
    private final List<Integer> viewers;

    public ValueRows(Instance instance) {
        this.instance = instance;
        viewers = Members.list(instance.agentCount(), instance::firstAlike).stream()
                .distinct()
                .toList();
    }

    /** Returns an agent for each row, or none if the matrix is too large. */
    public List<Integer> viewers() {
        return (long) viewers.size() * instance.agentCount() <= MOST_CELLS ? viewers : List.of();
    }

    public int rowOf(int agent) {
        return Collections.binarySearch(viewers, instance.firstAlike(agent));
    }
}

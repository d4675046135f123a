package org.graphcake.io.internal.format.write;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Instance;

/** The rows of the value matrix: one for each valuation that differs from the others after normalising. */
public final class ValueRows {
    /** A larger matrix is not written. It is that of 256 agents who all differ. */
    private static final int MOST_CELLS = 1 << 16;

    private final List<Integer> viewers = new ArrayList<>();
    private final int[] rowOf;

    public ValueRows(Instance instance) {
        rowOf = new int[instance.agentCount()];
        for (int agent = 0; agent < rowOf.length; agent++) {
            if (instance.firstAlike(agent) == agent) {
                rowOf[agent] = viewers.size();
                viewers.add(agent);
            } else {
                rowOf[agent] = rowOf[instance.firstAlike(agent)];
            }
        }
    }

    /** Returns an agent for each row, or none if the matrix is too large. */
    public List<Integer> viewers() {
        return (long) viewers.size() * rowOf.length <= MOST_CELLS ? viewers : List.of();
    }

    public int rowOf(int agent) {
        return rowOf[agent];
    }
}

package org.graphcake.io.internal.format.plan;

import org.graphcake.io.Claim;
import org.graphcake.model.Allocation;
import org.graphcake.model.Provenance;
import org.jspecify.annotations.Nullable;

/** What a file says of an allocation. If {@code moved} rows were changed by hand, {@code before} is what was written. */
public record StoredPlan(
        Allocation allocation,
        Claim claim,
        @Nullable Allocation before,
        int moved,
        @Nullable Provenance provenance) {}

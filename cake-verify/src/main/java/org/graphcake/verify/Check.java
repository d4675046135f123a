package org.graphcake.verify;

import org.graphcake.model.Guarantee;

/**
 * A bound beside what was measured.
 *
 * @param guarantee the bound
 * @param measured the allocation's figure for that measure
 * @param held whether the figure is within the bound, give or take the report's tolerance
 */
public record Check(Guarantee guarantee, Figure measured, boolean held) {}

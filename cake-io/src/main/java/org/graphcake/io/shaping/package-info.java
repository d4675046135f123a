/** The steps from a draft to an instance: snapping, values, twins, islands and agents. Not exported. */
@NullMarked
package org.graphcake.io.shaping;

import org.jspecify.annotations.NullMarked;

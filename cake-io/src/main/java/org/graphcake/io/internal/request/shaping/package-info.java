/** The steps from a draft to an instance: snapping, values, twins, islands and agents. */
@NullMarked
package org.graphcake.io.internal.request.shaping;

import org.jspecify.annotations.NullMarked;

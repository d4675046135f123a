/** Reads a stored allocation back: JSON, GeoJSON or CSV. */
@NullMarked
package org.graphcake.io.internal.format.plan;

import org.jspecify.annotations.NullMarked;

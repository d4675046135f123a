/** Writes an allocation as data: JSON, GeoJSON and CSV. */
@NullMarked
package org.graphcake.io.internal.format.write;

import org.jspecify.annotations.NullMarked;

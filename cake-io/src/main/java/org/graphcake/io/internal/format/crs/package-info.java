/** Coordinate systems, and the way from each to longitude and latitude. */
@NullMarked
package org.graphcake.io.internal.format.crs;

import org.jspecify.annotations.NullMarked;

/** Readers of GIS files, whose features have geometry and attributes. */
@NullMarked
package org.graphcake.io.internal.format.gis;

import org.jspecify.annotations.NullMarked;

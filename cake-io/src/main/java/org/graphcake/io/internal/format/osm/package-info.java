/** Readers of OpenStreetMap data. */
@NullMarked
package org.graphcake.io.internal.format.osm;

import org.jspecify.annotations.NullMarked;

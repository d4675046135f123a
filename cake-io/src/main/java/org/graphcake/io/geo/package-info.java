/** Lines, coordinate systems and true lengths. Not exported. */
@NullMarked
package org.graphcake.io.geo;

import org.jspecify.annotations.NullMarked;

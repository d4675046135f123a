/** Solves a few served edges exactly, by dynamic programming over their subsets. */
@NullMarked
package org.graphcake.routes.exact;

import org.jspecify.annotations.NullMarked;

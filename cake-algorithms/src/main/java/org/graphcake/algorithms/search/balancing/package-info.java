/** Evens out shares of one valuation where no cut point can: with whole edges, and at a hub. */
@NullMarked
package org.graphcake.algorithms.search.balancing;

import org.jspecify.annotations.NullMarked;

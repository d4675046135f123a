/** Proposition 8: write an algorithm for an interval, and get one for any graph. */
@NullMarked
package org.graphcake.algorithms.interval;

import org.jspecify.annotations.NullMarked;

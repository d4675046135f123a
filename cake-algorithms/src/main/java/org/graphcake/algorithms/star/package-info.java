/** Algorithms for stars, spiders and paths. */
@NullMarked
package org.graphcake.algorithms.star;

import org.jspecify.annotations.NullMarked;

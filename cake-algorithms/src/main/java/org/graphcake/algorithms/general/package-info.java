/** Algorithms for any graph and any valuations. */
@NullMarked
package org.graphcake.algorithms.general;

import org.jspecify.annotations.NullMarked;

/** Algorithms for any graph and agents who value it alike. */
@NullMarked
package org.graphcake.algorithms.identical;

import org.jspecify.annotations.NullMarked;

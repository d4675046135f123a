/** Interval algorithms, lifted to any graph. */
@NullMarked
package org.graphcake.algorithms.path;

import org.jspecify.annotations.NullMarked;

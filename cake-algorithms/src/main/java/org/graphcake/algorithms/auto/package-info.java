/** The default algorithm. */
@NullMarked
package org.graphcake.algorithms.auto;

import org.jspecify.annotations.NullMarked;

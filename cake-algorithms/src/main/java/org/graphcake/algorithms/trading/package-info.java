/** Agents who trade their stretch of a line for a better one. */
@NullMarked
package org.graphcake.algorithms.trading;

import org.jspecify.annotations.NullMarked;

/** The algorithm SPI, its building blocks and every built-in algorithm. */
@NullMarked
package org.graphcake.algorithms;

import org.jspecify.annotations.NullMarked;

/** The paper's subroutines, for use in algorithms of your own. */
@NullMarked
package org.graphcake.algorithms.blocks;

import org.jspecify.annotations.NullMarked;

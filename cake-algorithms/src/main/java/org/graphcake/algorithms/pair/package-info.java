/** Division between two agents. */
@NullMarked
package org.graphcake.algorithms.pair;

import org.jspecify.annotations.NullMarked;

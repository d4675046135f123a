/** Spanning trees of the cake, and the cutting of subtrees from them. */
@NullMarked
package org.graphcake.algorithms.tree;

import org.jspecify.annotations.NullMarked;

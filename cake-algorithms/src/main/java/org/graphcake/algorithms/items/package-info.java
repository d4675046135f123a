/** Dividing indivisible items, which are the vertices or the whole edges, for maximin shares, EF1 and welfare. */
@NullMarked
package org.graphcake.algorithms.items;

import org.jspecify.annotations.NullMarked;

/** Graphs, shares, allocations, valuations and guarantees as data. */
@NullMarked
package org.graphcake.model;

import org.jspecify.annotations.NullMarked;

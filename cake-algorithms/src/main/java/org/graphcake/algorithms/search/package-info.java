/**
 * The search for connected shares without envy. The cake is cut into atoms, which become the nodes of a hypergraph whose
 * nets are the vertices; trials anneal a partition of it from coarse to fine in floating point; and settling slides the
 * cut points in the run's own arithmetic. Only settling and measuring use the oracle, always from the calling thread.
 */
@NullMarked
package org.graphcake.algorithms.search;

import org.jspecify.annotations.NullMarked;

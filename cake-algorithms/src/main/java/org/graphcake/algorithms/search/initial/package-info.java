/**
 * Partitions to start from: grown from seeds, repaired from a previous plan and locks, or given.
 */
@NullMarked
package org.graphcake.algorithms.search.initial;

import org.jspecify.annotations.NullMarked;

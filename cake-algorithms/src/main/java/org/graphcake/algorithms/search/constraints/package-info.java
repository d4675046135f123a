/** What an allocation must meet, whatever its fairness: one class for each rule, and {@link Constraints} for them all. */
@NullMarked
package org.graphcake.algorithms.search.constraints;

import org.jspecify.annotations.NullMarked;

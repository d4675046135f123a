/** Ties an instance to the plan before it: previous shares, colours and locks. */
@NullMarked
package org.graphcake.io.internal.request.replan;

import org.jspecify.annotations.NullMarked;

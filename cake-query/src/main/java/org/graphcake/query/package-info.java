/** The Robertson-Webb oracle, in exact rationals or doubles. */
@NullMarked
package org.graphcake.query;

import org.jspecify.annotations.NullMarked;

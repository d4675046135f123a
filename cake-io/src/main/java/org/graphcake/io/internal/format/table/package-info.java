/** Readers of tables with one row for each edge. */
@NullMarked
package org.graphcake.io.internal.format.table;

import org.jspecify.annotations.NullMarked;

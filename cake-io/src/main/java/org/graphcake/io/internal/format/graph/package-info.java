/** Readers of the files of graph and network programs. */
@NullMarked
package org.graphcake.io.internal.format.graph;

import org.jspecify.annotations.NullMarked;

/** The path that all readers share: joins features or rows into a graph, by shape or by id. */
@NullMarked
package org.graphcake.io.internal.format.topology;

import org.jspecify.annotations.NullMarked;

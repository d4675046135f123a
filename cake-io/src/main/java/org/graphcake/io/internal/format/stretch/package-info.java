/** An allocation as stretches of edges, and the words by which files name them when written and read back. */
@NullMarked
package org.graphcake.io.internal.format.stretch;

import org.jspecify.annotations.NullMarked;

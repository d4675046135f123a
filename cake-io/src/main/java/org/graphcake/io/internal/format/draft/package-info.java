/** A network between its file and its instance, in flat arrays. Every reader fills one. */
@NullMarked
package org.graphcake.io.internal.format.draft;

import org.jspecify.annotations.NullMarked;

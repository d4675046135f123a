/** A network between its file and its instance, in flat arrays. Not exported. */
@NullMarked
package org.graphcake.io.draft;

import org.jspecify.annotations.NullMarked;

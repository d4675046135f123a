/** Splits the text of a table into rows and cells, in whichever dialect it is written. */
@NullMarked
package org.graphcake.io.internal.format.csv;

import org.jspecify.annotations.NullMarked;

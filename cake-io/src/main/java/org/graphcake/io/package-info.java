/** File formats and the map report. */
@NullMarked
package org.graphcake.io;

import org.jspecify.annotations.NullMarked;

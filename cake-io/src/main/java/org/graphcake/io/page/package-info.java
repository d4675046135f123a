/** The self-contained HTML report. */
@NullMarked
package org.graphcake.io.page;

import org.jspecify.annotations.NullMarked;

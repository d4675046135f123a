/** An allocation as a drawing: projected lines, colours, and the SVG file. */
@NullMarked
package org.graphcake.io.internal.report.map;

import org.jspecify.annotations.NullMarked;

/** Places the vertices of a graph that came without coordinates. */
@NullMarked
package org.graphcake.io.internal.report.layout;

import org.jspecify.annotations.NullMarked;

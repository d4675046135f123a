/** The shaped network, and what it gains from other files and its own lines: points, loads at vertices, and geography. */
@NullMarked
package org.graphcake.io.internal.request.workload;

import org.jspecify.annotations.NullMarked;

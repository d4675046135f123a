/** What a network gains from other files and from its own lines: points, loads at vertices, and geography. */
@NullMarked
package org.graphcake.io.internal.request.workload;

import org.jspecify.annotations.NullMarked;

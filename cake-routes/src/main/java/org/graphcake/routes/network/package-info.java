/** The roads as the search sees them: arcs with integer costs, the legal turns between them, and shortest ways. */
@NullMarked
package org.graphcake.routes.network;

import org.jspecify.annotations.NullMarked;

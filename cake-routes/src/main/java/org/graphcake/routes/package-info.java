/** Divides a network by the cost of driving each share, and finds the routes. Start with {@link org.graphcake.routes.Router}. */
@NullMarked
package org.graphcake.routes;

import org.jspecify.annotations.NullMarked;

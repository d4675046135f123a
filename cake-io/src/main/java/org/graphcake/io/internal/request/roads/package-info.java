/** Turns a network and the options for routes into the rules of the road: what is served, which way, and at what cost. */
@NullMarked
package org.graphcake.io.internal.request.roads;

import org.jspecify.annotations.NullMarked;

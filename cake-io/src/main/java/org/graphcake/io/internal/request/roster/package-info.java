/** Settles who the agents are, what they value, and where their depots lie. */
@NullMarked
package org.graphcake.io.internal.request.roster;

import org.jspecify.annotations.NullMarked;

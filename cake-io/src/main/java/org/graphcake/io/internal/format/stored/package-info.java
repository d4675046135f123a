/** What a file holds beside its edges, by names and ids, until the network is settled. */
@NullMarked
package org.graphcake.io.internal.format.stored;

import org.jspecify.annotations.NullMarked;

/** Maximin shares, and what EF1 needs to know of a share. */
@NullMarked
package org.graphcake.verify.items;

import org.jspecify.annotations.NullMarked;

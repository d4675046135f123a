/** Lines, their encodings and their true lengths. */
@NullMarked
package org.graphcake.io.internal.format.geo;

import org.jspecify.annotations.NullMarked;

/** Tells an input's format, and hands it to that format's reader. */
@NullMarked
package org.graphcake.io.internal.format.read;

import org.jspecify.annotations.NullMarked;

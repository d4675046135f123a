/** The reader of {@code cake-instance} files. */
@NullMarked
package org.graphcake.io.internal.format.instance;

import org.jspecify.annotations.NullMarked;

/** One reader for each format, each giving a draft. Not exported. */
@NullMarked
package org.graphcake.io.source;

import org.jspecify.annotations.NullMarked;

/** Bytes, text, CSV, JSON and XML as people save them. */
@NullMarked
package org.graphcake.io.internal.format.text;

import org.jspecify.annotations.NullMarked;

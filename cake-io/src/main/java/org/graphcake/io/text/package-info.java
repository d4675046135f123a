/** Bytes, text, CSV and JSON as people save them. Not exported. */
@NullMarked
package org.graphcake.io.text;

import org.jspecify.annotations.NullMarked;

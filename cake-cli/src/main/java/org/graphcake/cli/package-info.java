/** The command line. */
@NullMarked
package org.graphcake.cli;

import org.jspecify.annotations.NullMarked;

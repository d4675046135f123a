/** What the built-in algorithms have in common. */
@NullMarked
package org.graphcake.algorithms.builtin;

import org.jspecify.annotations.NullMarked;

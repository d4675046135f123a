/** Seeded instances, and the tight ones, for tests and experiments. */
@NullMarked
package org.graphcake.verify.generate;

import org.jspecify.annotations.NullMarked;

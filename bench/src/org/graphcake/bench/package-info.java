/** Benchmarks that run the command line beside METIS. They are compiled by {@code bench/run}, and not shipped. */
@NullMarked
package org.graphcake.bench;

import org.jspecify.annotations.NullMarked;

/** Routes without their order: for each share, how often it drives each edge. This is the fast, approximate stage. */
@NullMarked
package org.graphcake.routes.circulation;

import org.jspecify.annotations.NullMarked;

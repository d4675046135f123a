/** Routes as sequences of served edges, joined by the shortest legal ways. This stage knows every rule exactly. */
@NullMarked
package org.graphcake.routes.sequence;

import org.jspecify.annotations.NullMarked;

/** Who is asked, and how to avoid asking twice. */
@NullMarked
package org.graphcake.algorithms.agents;

import org.jspecify.annotations.NullMarked;

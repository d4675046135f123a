/** What every front end calls: a {@link org.graphcake.planner.Request} in, and a verified result out. */
@NullMarked
package org.graphcake.planner;

import org.jspecify.annotations.NullMarked;

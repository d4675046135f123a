/** The local web app that {@code cake serve} starts. It keeps projects, and leaves every plan to the planner. */
@NullMarked
package org.graphcake.app;

import org.jspecify.annotations.NullMarked;

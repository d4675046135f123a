/** The self-contained HTML report. */
@NullMarked
package org.graphcake.io.internal.report.page;

import org.jspecify.annotations.NullMarked;

/** Words the verifier's report, once for the terminal, the page and the JSON. */
@NullMarked
package org.graphcake.io.internal.report.summary;

import org.jspecify.annotations.NullMarked;

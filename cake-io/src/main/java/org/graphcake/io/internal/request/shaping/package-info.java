/** The steps that mend and value a draft: snapping, values, twins and islands. */
@NullMarked
package org.graphcake.io.internal.request.shaping;

import org.jspecify.annotations.NullMarked;

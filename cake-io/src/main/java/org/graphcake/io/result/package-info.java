/** An allocation as data, both ways: JSON, GeoJSON and CSV. */
@NullMarked
package org.graphcake.io.result;

import org.jspecify.annotations.NullMarked;

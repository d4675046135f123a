/** Excel workbooks. Only what a sheet's cells show is read: no formula is parsed, and no part that is not needed. */
@NullMarked
package org.graphcake.io.internal.format.xlsx;

import org.jspecify.annotations.NullMarked;

/** What each crew takes along: a page for her phone, and her share for a navigation app. */
@NullMarked
package org.graphcake.io.internal.report.crew;

import org.jspecify.annotations.NullMarked;

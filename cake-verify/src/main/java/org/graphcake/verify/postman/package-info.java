/** The lower bound on the longest route. */
@NullMarked
package org.graphcake.verify.postman;

import org.jspecify.annotations.NullMarked;

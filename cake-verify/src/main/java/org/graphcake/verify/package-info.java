/** The independent verifier, instance generators and the conformance kit. */
@NullMarked
package org.graphcake.verify;

import org.jspecify.annotations.NullMarked;

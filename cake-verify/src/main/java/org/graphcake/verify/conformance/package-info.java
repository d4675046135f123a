/** The conformance kit: it hunts for an instance on which an algorithm breaks its promises, and shrinks it. */
@NullMarked
package org.graphcake.verify.conformance;

import org.jspecify.annotations.NullMarked;

/** Runs the stages in turn: a first division by priced streets, then circulations, then sequences. */
@NullMarked
package org.graphcake.routes.search;

import org.jspecify.annotations.NullMarked;

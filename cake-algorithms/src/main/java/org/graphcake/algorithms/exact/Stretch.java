package org.graphcake.algorithms.exact;

import org.graphcake.model.Rational;

/** An agent's part of a line, between two coordinates. It may be empty. */
public record Stretch(CellLine line, int holder, Rational from, Rational to) {}

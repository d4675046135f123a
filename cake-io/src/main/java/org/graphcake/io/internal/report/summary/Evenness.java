package org.graphcake.io.internal.report.summary;

import org.graphcake.io.Summary.Tone;

/** Words how good a valid plan is, by whatever it was divided by. */
interface Evenness {
    Tone tone();

    /** Returns the main finding, as a sentence. */
    String headline();

    /** Adds the findings that lead the summary. */
    void add();

    /** Adds the figures that close it. */
    void addMeasures();
}

package org.graphcake.io.internal.report.layout;

import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;

/** The bounds of lines, each given as x0, y0, x1, y1 and so on. */
public final class Boxes {
    private Boxes() {}

    public static Envelope around(int count, IntFunction<double[]> lines) {
        Envelope box = new Envelope();
        for (int index = 0; index < count; index++) {
            double[] line = lines.apply(index);
            for (int at = 0; at < line.length; at += 2) {
                box.expandToInclude(line[at], line[at + 1]);
            }
        }
        return box;
    }
}

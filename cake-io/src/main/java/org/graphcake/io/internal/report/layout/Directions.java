package org.graphcake.io.internal.report.layout;

import java.util.TreeSet;

/** The directions in which lines leave a point. */
public final class Directions {
    private final TreeSet<Double> angles = new TreeSet<>();

    public void add(double dx, double dy) {
        angles.add(StrictMath.atan2(dy, dx));
    }

    /** Returns the angle with most room: amid the widest gap between the lines. */
    public double freest() {
        double before = angles.isEmpty() ? 0 : angles.last() - 2 * Math.PI;
        double widest = 0;
        double freest = 0;
        for (double angle : angles) {
            if (angle - before > widest) {
                widest = angle - before;
                freest = before + widest / 2;
            }
            before = angle;
        }
        return freest;
    }
}

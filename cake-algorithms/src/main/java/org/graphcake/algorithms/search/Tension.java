package org.graphcake.algorithms.search;

/** A smooth stand-in for envy that the annealer lowers. Two shares that are 1% off their due make it about 0.0002. */
interface Tension {
    /** With several tastes, it also counts envy that is less than the margin away. */
    static Tension of(Partition partition, double margin) {
        return partition.level.team.tasteCount == 1 ? new Imbalance(partition) : new SquaredEnvy(partition, margin);
    }

    /** Returns what each share is worth to each taste, at {@code share * tasteCount + taste}. */
    static double[] shareValues(Level level, int[] owner) {
        int tastes = level.team.tasteCount;
        double[] sums = new double[level.team.size * tastes];
        for (int lump = 0; lump < level.lumpCount; lump++) {
            for (int taste = 0; taste < tastes; taste++) {
                sums[owner[lump] * tastes + taste] += level.values[lump * tastes + taste];
            }
        }
        return sums;
    }

    /** Returns how much it would grow if cake with these values, one for each taste from the offset, changed hands. */
    double change(float[] values, int offset, int giver, int taker);

    /**
     * Counts a part of the present unfairness again from now on, as a Lagrange multiplier would. Pressure thus builds on a
     * share that is stuck slightly off behind a bridge, until crossing the bridge pays.
     */
    void press(double rate);

    void move(float[] values, int offset, int giver, int taker);
}

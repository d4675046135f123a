package org.graphcake.algorithms.search;

/** The tension among agents with several tastes: the sum of squared envy over all pairs, for each agent. */
final class SquaredEnvy implements Tension {
    private final Team team;
    private final int tastes;
    private final double margin;

    /** How much each taste likes each share per unit of weight, at {@code share * tastes + taste}. */
    private final double[] appeal;

    /** Each agent's liking for her own share, less the margin. */
    private final double[] content;

    /** The part of each share's appeal that is only pressure. */
    private final double[] pressure;

    SquaredEnvy(Partition partition, double margin) {
        this.team = partition.level.team;
        this.tastes = team.tasteCount;
        this.margin = margin;
        appeal = Tension.shareValues(partition.level, partition.owner);
        content = new double[team.size];
        pressure = new double[team.size];
        for (int at = 0; at < appeal.length; at++) {
            appeal[at] *= team.sign() * team.scale[at / tastes];
        }
        for (int agent = 0; agent < team.size; agent++) {
            refresh(agent);
        }
    }

    private void refresh(int agent) {
        content[agent] = appeal[agent * tastes + team.tasteOf[agent]] - margin;
    }

    /** Returns four times the square of what is positive; it has no branch to mispredict. */
    private static double squared(double envy) {
        double twice = envy + Math.abs(envy);
        return twice * twice;
    }

    @Override
    public double change(float[] values, int offset, int giver, int taker) {
        double lose = -team.sign() * team.scale[giver];
        double gain = team.sign() * team.scale[taker];
        int giverTaste = team.tasteOf[giver];
        int takerTaste = team.tasteOf[taker];
        double giverAfter = content[giver] + lose * values[offset + giverTaste];
        double takerAfter = content[taker] + gain * values[offset + takerTaste];
        double change = 0;
        for (int other = 0; other < team.size; other++) {
            if (other == giver || other == taker) {
                continue;
            }
            int taste = team.tasteOf[other];
            double ofGiver = appeal[giver * tastes + taste] - content[other];
            double ofTaker = appeal[taker * tastes + taste] - content[other];
            double toGiver = appeal[other * tastes + giverTaste];
            double toTaker = appeal[other * tastes + takerTaste];
            change += (squared(ofGiver + lose * values[offset + taste]) - squared(ofGiver))
                    + (squared(ofTaker + gain * values[offset + taste]) - squared(ofTaker))
                    + (squared(toGiver - giverAfter) - squared(toGiver - content[giver]))
                    + (squared(toTaker - takerAfter) - squared(toTaker - content[taker]));
        }
        double takersToGiver = appeal[taker * tastes + giverTaste];
        double giversToTaker = appeal[giver * tastes + takerTaste];
        change += squared(takersToGiver + gain * values[offset + giverTaste] - giverAfter)
                - squared(takersToGiver - content[giver])
                + squared(giversToTaker + lose * values[offset + takerTaste] - takerAfter)
                - squared(giversToTaker - content[taker]);
        return change / (4 * team.size);
    }

    @Override
    public void press(double rate) {
        double[] netEnvy = new double[team.size];
        for (int agent = 0; agent < team.size; agent++) {
            double own = content[agent] + margin - pressure[agent];
            for (int share = 0; share < team.size; share++) {
                double envy = Math.max(0, appeal[share * tastes + team.tasteOf[agent]] - pressure[share] - own);
                netEnvy[share] += envy;
                netEnvy[agent] -= envy;
            }
        }
        for (int share = 0; share < team.size; share++) {
            double more = rate * netEnvy[share] / team.size;
            pressure[share] += more;
            for (int taste = 0; taste < tastes; taste++) {
                appeal[share * tastes + taste] += more;
            }
            refresh(share);
        }
    }

    @Override
    public void move(float[] values, int offset, int giver, int taker) {
        for (int taste = 0; taste < tastes; taste++) {
            double value = team.sign() * (double) values[offset + taste];
            appeal[giver * tastes + taste] -= value * team.scale[giver];
            appeal[taker * tastes + taste] += value * team.scale[taker];
        }
        refresh(giver);
        refresh(taker);
    }
}

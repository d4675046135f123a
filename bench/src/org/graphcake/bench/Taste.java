package org.graphcake.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Ways in which agents' values depart from length. */
enum Taste {
    /** Each agent scales each edge by her own log-normal factor, with σ = 0.5. */
    NOISY,
    /** Each agent prefers the surroundings of her own home. */
    REGIONAL,
    /** All prefer the same place, and differ by up to 5% for their own homes. */
    RIVAL;

    /** Returns each agent's values, on a scale where the mean length is 1,000. */
    List<double[]> draw(Roads roads, int agents, Random random) {
        double unit = Arrays.stream(roads.lengths()).average().orElseThrow() / 1000;
        double[] common = roads.nearness(random);
        List<double[]> columns = new ArrayList<>();
        for (int agent = 0; agent < agents; agent++) {
            double[] own = roads.nearness(random);
            double[] values = new double[own.length];
            for (int edge = 0; edge < own.length; edge++) {
                double factor = switch (this) {
                    case NOISY -> StrictMath.exp(0.5 * random.nextGaussian());
                    case REGIONAL -> own[edge];
                    case RIVAL -> common[edge] * (1 + 0.05 * own[edge]);
                };
                values[edge] = factor * roads.lengths()[edge] / unit;
            }
            columns.add(values);
        }
        return columns;
    }
}

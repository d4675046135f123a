package org.graphcake.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.query.Arithmetic;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Values;

/** Runs an algorithm and holds it to what it declares: exactly, or in doubles with the stated tolerance. */
public final class Runs {
    private static final Algorithms ALGORITHMS = Algorithms.load();

    private Runs() {}

    public static Divider divider(String algorithm) {
        return Divider.using(ALGORITHMS.named(algorithm));
    }

    public static Divider divider(String algorithm, Rational epsilon) {
        return divider(algorithm).with(Settings.DEFAULT.withEpsilon(epsilon));
    }

    public static Report exactly(Divider divider, Instance instance) {
        return judge(divider.divide(instance), instance, Rational.ZERO);
    }

    public static Report inDoubles(Divider divider, Instance instance) {
        return judge(divider.with(Arithmetic.doubles()).divide(instance), instance, Verifier.DOUBLE_TOLERANCE);
    }

    /** Runs exactly on steps, and in doubles on steps and on slopes. */
    public static void inEveryArithmetic(Divider divider, Generator generator, long seed) {
        exactly(divider, generator.generate(seed));
        inDoubles(divider, generator.generate(seed));
        inDoubles(divider, generator.values(Values.SLOPED).generate(seed));
    }

    /** Builds a graph from pairs of vertex numbers. */
    public static Graph graph(int... ends) {
        Graph.Builder builder = Graph.builder();
        for (int at = 0; at < ends.length; at += 2) {
            builder.edge(builder.vertex("v" + ends[at]), builder.vertex("v" + ends[at + 1]));
        }
        return builder.build();
    }

    private static Report judge(Division division, Instance instance, Rational tolerance) {
        Report report = Verifier.verify(instance, division.allocation(), division.guarantees(), tolerance);
        assertThat(report.checks()).isNotEmpty();
        assertThat(report.passed()).as("%s: %s", division.algorithm(), report).isTrue();
        return report;
    }
}

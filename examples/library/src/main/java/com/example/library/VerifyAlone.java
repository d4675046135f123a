package com.example.library;

import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;

/** Judges an allocation that was made elsewhere, with cake-model and cake-verify alone. */
public final class VerifyAlone {
    private VerifyAlone() {}

    public static void main(String[] arguments) {
        Graph path = Graph.builder().edge("a", "x", "y").edge("b", "y", "z").build();
        Instance instance = Instance.identical(path, Valuation.of("length", 1, 3), 2);
        Share first = Share.builder()
                .addEdge(0)
                .add(1, Rational.ZERO, Rational.of(1, 3))
                .build();
        Share second = Share.builder().add(1, Rational.of(1, 2), Rational.ONE).build();

        Report report = Verifier.verify(instance, Allocation.of(first, second), List.of(Guarantee.parse("ratio<=2")));

        report.violations().forEach(violation -> System.out.println(violation.message()));
        System.out.println("The ratio is " + report.ratio() + ".");
    }
}

package com.example.library;

import java.util.List;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;

/** Builds an instance, divides it and verifies the result. */
public final class DivideAndVerify {
    private DivideAndVerify() {}

    public static void main(String[] arguments) {
        Graph ring = Graph.builder()
                .edge("quay", "harbour", "market")
                .edge("high", "market", "church")
                .edge("mill", "church", "harbour")
                .build();
        Agent post = new Agent("post", Valuation.of("homes", 10, 40, 25));
        Agent bakery = new Agent("bakery", Valuation.of("cafes", 6, 3, 0));
        Instance instance = Instance.of(ring, List.of(post, bakery));

        Division division = Divider.auto().divide(instance);
        Report report = Verifier.verify(instance, division.allocation(), division.guarantees());

        System.out.println(report);
        System.out.println("The post has " + report.worth(0, 0) + " of 75 homes.");
    }
}

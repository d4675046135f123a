package org.graphcake.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.conformance.Conformance;
import org.graphcake.verify.conformance.Counterexample;
import org.graphcake.verify.conformance.Findings;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;

class ClimbingTest {
    private static Conformance kit(Divider divider) {
        return Conformance.of(instance -> divider.divide(instance).allocation(), divider::guarantees)
                .promising(divider::promises)
                .accepting(instance -> divider.whyNot(instance).isEmpty());
    }

    @Test
    void refutesAConjectureThatSamplesPass() {
        Conformance kit = kit(Divider.using(new Newcomer()));
        assertThat(kit.run(done -> {}).passed()).isTrue();
        assertThat(LongStream.rangeClosed(1, Integer.getInteger("seeds", 5))
                        .filter(seed ->
                                kit.seed(seed).climbing(1000).run(done -> {}).passed()))
                .isEmpty();
    }

    @Test
    void staysWithinItsFamilyAndKeepsTheWorstInstance() {
        Generator stars = Generator.of(Shape.STAR).edges(2, 6).agents(3).differing();
        Divider divider = Divider.using("proportional-divide");
        List<Instance> tried = new ArrayList<>();
        Findings findings = kit(divider)
                .accepting(tried::add)
                .family(stars)
                .runs(50)
                .climbing(100)
                .check();
        assertThat(tried).hasSize(150).allMatch(instance -> instance.agentCount() == 3);
        assertThat(tried.stream().map(Instance::graph))
                .allMatch(graph -> IntStream.range(0, graph.vertexCount())
                        .anyMatch(vertex -> graph.degree(vertex) == graph.vertexCount() - 1));
        Instance worst = findings.worstInstance().orElseThrow();
        assertThat(Verifier.verify(worst, divider.divide(worst).allocation()).ratio())
                .isEqualTo(findings.worst().get(0).measured());
    }

    @Test
    void findsAMissedRequirementOnVertices() {
        Findings findings = kit(Divider.using("tree-maximin"))
                .family(Generator.of(Shape.TREE).onVertices().differing())
                .requiring(Objective.RATIO, List.of(), List.of(Promise.EF1))
                .run(done -> {});
        Counterexample found = findings.counterexample().orElseThrow();
        assertThat(found.reason()).startsWith("it must meet ef1, but the verifier measures 0");
        assertThat(found.instance().dividesVertices()).isTrue();
        assertThat(found.toJava()).contains("builder.vertex(id)", "Instance.ofVertices(");
    }
}

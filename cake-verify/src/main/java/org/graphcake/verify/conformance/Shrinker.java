package org.graphcake.verify.conformance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.graphcake.model.Agent;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.conformance.MutableInstance.Member;

/** Makes a failing instance simpler, one change at a time, for as long as it fails in the same way. */
final class Shrinker {
    private static final int MOST_TRIALS = 5_000;

    private Shrinker() {}

    static Trial.Failed shrink(TimedRunner runner, Trial.Failed first) {
        Trial.Failed smallest = first;
        List<Consumer<MutableInstance>> changes = changes(first.counterexample().instance());
        boolean gaveUp = first.symptom().equals(TimedRunner.TOO_SLOW);
        // After a success the next change has moved into this place, so going on from here wastes fewer trials.
        for (int trials = 0, at = 0, fruitless = 0;
                trials < MOST_TRIALS && !gaveUp && fruitless < changes.size();
                trials++) {
            MutableInstance copy = MutableInstance.of(smallest.counterexample().instance());
            changes.get(at % changes.size()).accept(copy);
            Trial trial = copy.build().map(runner::tryOn).orElse(null);
            gaveUp = trial instanceof Trial.Failed slow && slow.symptom().equals(TimedRunner.TOO_SLOW);
            if (trial instanceof Trial.Failed failed && failed.symptom().equals(first.symptom())) {
                smallest = failed;
                changes = changes(failed.counterexample().instance());
                fruitless = 0;
            } else {
                at = (at + 1) % changes.size();
                fruitless++;
            }
        }
        return smallest;
    }

    /** Each change leaves a strictly simpler copy, so shrinking ends. */
    private static List<Consumer<MutableInstance>> changes(Instance instance) {
        MutableInstance current = MutableInstance.of(instance);
        List<Consumer<MutableInstance>> changes = new ArrayList<>();
        if (current.wholeEdges) {
            changes.add(copy -> copy.wholeEdges = false);
        }
        if (current.chores) {
            changes.add(copy -> copy.chores = false);
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            addAgentChanges(changes, agent, current.agents.get(agent));
        }
        for (int edge = 0; edge < current.edges.size(); edge++) {
            int chosen = edge;
            changes.add(copy -> copy.removeEdge(chosen));
            changes.add(copy -> copy.contractEdge(chosen));
        }
        List<Valuation> valuations =
                instance.agents().stream().map(Agent::valuation).distinct().toList();
        for (int number = 0; number < valuations.size(); number++) {
            for (int edge = 0; edge < instance.itemCount(); edge++) {
                addValueChanges(changes, number, valuations.get(number), edge);
            }
        }
        return changes;
    }

    private static void addAgentChanges(List<Consumer<MutableInstance>> changes, int agent, Member member) {
        changes.add(copy -> copy.agents.remove(agent));
        for (Member simpler : List.of(
                new Member(0, member.weight(), member.depot()),
                new Member(member.valuation(), Rational.ONE, member.depot()),
                new Member(member.valuation(), member.weight(), MutableInstance.NO_DEPOT))) {
            if (!simpler.equals(member)) {
                changes.add(copy -> copy.agents.set(agent, simpler));
            }
        }
    }

    private static void addValueChanges(
            List<Consumer<MutableInstance>> changes, int number, Valuation valuation, int edge) {
        Rational value = valuation.value(edge);
        BigInteger floor = value.numerator().divide(value.denominator());
        Rational half = Rational.of(floor.shiftRight(1), BigInteger.ONE);
        for (Rational simpler : new TreeSet<>(List.of(Rational.ZERO, Rational.ONE, half, value))) {
            if (simpler.compareTo(value) < 0 || !valuation.isEven(edge)) {
                changes.add(copy -> copy.valuations.get(number).set(edge, Density.even(simpler)));
            }
        }
    }
}

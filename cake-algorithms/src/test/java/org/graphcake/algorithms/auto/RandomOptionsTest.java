package org.graphcake.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.AlgorithmFaultException;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.FewestAgents;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Runs;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.agents.MoreAgents;
import org.graphcake.model.Instance;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;

/**
 * Random mixes of all planning options on tiny networks, against brute force. With whole edges brute force sees every
 * allocation. With cuts it sees those that cut at middles only, which auto must at least match. {@code -Dseeds=5000} runs more.
 */
class RandomOptionsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 500);
    private static final int FIRST = Integer.getInteger("firstSeed", 0);
    private static final Divider AUTO =
            Runs.divider("auto").with(Settings.DEFAULT.withEffort(0.1).withThreads(1));

    /** Whole edges and further measures count a ratio this near to 1 as fair. */
    private static final double NEARLY_EQUAL = 1.001;

    @Test
    void aPlanIsFoundWheneverOneExistsAndNoneIsFairer() {
        List<String> faults = new ArrayList<>();
        int refusals = 0;
        for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
            Instance instance = new TinyInstances(seed).draw();
            Optional<Double> least = TinyInstances.leastRatio(instance);
            String run = "seed " + seed + ", " + instance.plan() + ", brute force " + least + ": ";
            try {
                Division division = AUTO.divide(instance);
                Report report = Verifier.verify(instance, division.allocation(), division.guarantees());
                double enough =
                        Math.max(NEARLY_EQUAL, 1 + instance.plan().tolerance().doubleValue());
                if (!report.passed()
                        || report.worstRatio().doubleValue()
                                > Math.max(enough, least.orElse(Double.POSITIVE_INFINITY)) + 1e-9) {
                    faults.add(run + report.worstRatio() + report.violations());
                }
                if (report.lowerBound()
                        .filter(bound ->
                                bound.ratio().doubleValue() > report.ratio().doubleValue() + 1e-9)
                        .isPresent()) {
                    faults.add(run + "a false " + report.lowerBound());
                }
            } catch (NotApplicableException refusal) {
                refusals++;
                least.ifPresent(ratio -> faults.add(run + refusal.getMessage()));
            } catch (AlgorithmFaultException fault) {
                faults.add(run
                        + fault.getCause()
                        + Arrays.toString(fault.getCause().getStackTrace()));
            }
        }
        assertThat(String.join("\n", faults)).isEmpty();
        assertThat(refusals).isBetween(SEEDS / 20, SEEDS / 2);
    }

    @Test
    void theHuntForAgentsEndsWithTheFewestOrATrueRefusal() {
        List<String> faults = new ArrayList<>();
        int hunts = 0;
        for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
            Instance start = new TinyInstances(seed).draw();
            if (start.plan().cap().isEmpty()
                    || !start.agents().stream()
                            .allMatch(agent -> agent.valuation().equals(start.valuation(0)))) {
                continue;
            }
            hunts++;
            int found = Integer.MAX_VALUE;
            try {
                FewestAgents fewest = FewestAgents.find(AUTO, start);
                found = fewest.instance().agentCount();
                assertThat(Verifier.verify(fewest.instance(), fewest.division().allocation())
                                .violations())
                        .as("seed %d", seed)
                        .isEmpty();
            } catch (NotApplicableException refusal) {
                assertThat(refusal).hasMessageContaining("; ");
            }
            int most = Math.min(
                    found - 1, start.plan().wholeEdges() ? start.graph().edgeCount() : start.agentCount() + 1);
            for (int count = start.agentCount(); count <= most; count++) {
                if (TinyInstances.leastRatio(MoreAgents.upTo(start, count)).isPresent()) {
                    faults.add("seed " + seed + ": " + count + " agents do, and it found " + found);
                }
            }
        }
        assertThat(String.join("\n", faults)).isEmpty();
        assertThat(hunts).isGreaterThan(SEEDS / 10);
    }
}

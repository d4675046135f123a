package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Finding.Rank.TECHNICAL;

import java.util.stream.Collectors;
import org.graphcake.io.Claim;
import org.graphcake.io.Phrases;
import org.graphcake.model.Instance;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Valuation;

/** Says what was divided, and how. */
record Origin(Findings findings) {
    void addCutShort() {
        if (findings.outcome.isCutShort()) {
            findings.add(
                    LEAD,
                    "Stopped",
                    "the search was cut short; this is its best plan so far, and more time may give a better one");
        }
    }

    void addNetwork() {
        Instance instance = findings.instance;
        StringBuilder text = new StringBuilder(
                instance.dividesVertices()
                        ? Phrases.counted(instance.itemCount(), "item") + " on vertices"
                        : Phrases.counted(instance.graph().edgeCount(), "edge"));
        if (instance.hasIdenticalValuations()) {
            Valuation measure = instance.valuation(0);
            String name = Names.shortened(measure.name());
            String total = findings.amounts.of(measure.total(), measure);
            boolean isCount = findings.network.points().stream()
                    .anyMatch(points -> points.name().equals(measure.name()));
            String bare = isCount ? total + " " + name : total + " in all (" + name + ")";
            text.append(", " + (findings.network.unit(measure).isPresent() ? name + " " + total : bare));
        }
        text.append("; " + Phrases.counted(instance.agentCount(), "agent"));
        for (PlanOption option : findings.plan.options()) {
            text.append(", " + (option == PlanOption.BALANCE ? balanced() : option.label()));
        }
        findings.add(CONTEXT, Findings.NETWORK, text.toString());
    }

    private String balanced() {
        return findings.plan.balances().stream()
                .map(measure -> Names.shortened(measure.name()))
                .collect(Collectors.joining(" and ", "balanced in ", ""));
    }

    void addRun() {
        Claim claim = findings.outcome.claim();
        if (!claim.algorithm().isEmpty()) {
            boolean hasMethod = !claim.method().isEmpty() && !claim.method().equals(claim.algorithm());
            findings.add(
                    TECHNICAL,
                    "Algorithm",
                    claim.algorithm()
                            + (claim.exact() ? "" : ", in doubles")
                            + (hasMethod ? "; method: " + claim.method() : ""));
        }
        findings.outcome
                .queries()
                .ifPresent(asked -> findings.add(
                        TECHNICAL,
                        "Queries",
                        Phrases.grouped(asked.evals() + asked.cuts()) + " (" + Phrases.grouped(asked.evals())
                                + " EVAL, " + Phrases.grouped(asked.cuts()) + " CUT)"));
    }
}

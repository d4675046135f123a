package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Finding.Rank.TECHNICAL;
import static org.graphcake.io.Phrases.counted;
import static org.graphcake.io.Phrases.grouped;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import org.graphcake.io.Claim;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Valuation;

/** Says what was divided, and how. */
final class Origin extends Topic {
    Origin(Findings findings) {
        super(findings);
    }

    /** Says what ended the search, and what bounded the shares. */
    void addLimits() {
        if (outcome.isCutShort()) {
            String remedy = "this is its best plan so far, and more time may give a better one";
            add(LEAD, "Stopped", "the search was cut short; " + remedy);
        }
        String fewest =
                grouped(report.agentCount()) + (report.agentCount() == 1 ? " is" : " are") + " the fewest found";
        outcome.minimumAgents()
                .ifPresent(least -> add(LEAD, "Agents", fewest + "; the arithmetic minimum is " + grouped(least)));
        if (plan.cap().isPresent()) {
            int agent = Collections.max(agents(), Comparator.comparing(this::size));
            String largest = report.routes().isPresent() ? "; the longest route is " : "; the largest share is ";
            add(LEAD, "Cap", sizeText(plan.cap().get(), agent) + largest + sizeText(size(agent), agent));
        }
    }

    void addNetwork() {
        String text = instance.dividesVertices()
                ? counted(instance.itemCount(), "item") + " on vertices"
                : counted(instance.graph().edgeCount(), "edge");
        if (instance.hasIdenticalValuations()) {
            Valuation measure = instance.valuation(0);
            String total = amounts.of(measure.total(), measure);
            String bare = total + (amounts.isCount(measure) ? " " + name(measure) : " in all (" + name(measure) + ")");
            text += ", " + (network.unit(measure).isPresent() ? name(measure) + " " + total : bare);
        }
        text += "; " + counted(instance.agentCount(), "agent");
        String balanced = "balanced in " + String.join(" and ", Lists.transform(plan.balances(), Topic::name));
        for (PlanOption option : plan.options()) {
            text += ", " + (option == PlanOption.BALANCE ? balanced : option.label());
        }
        add(CONTEXT, Findings.NETWORK, text);
    }

    void addRun() {
        Claim claim = outcome.claim();
        if (!claim.algorithm().isEmpty()) {
            boolean hasMethod = !claim.method().isEmpty() && !claim.method().equals(claim.algorithm());
            String method = hasMethod ? "; method: " + claim.method() : "";
            add(TECHNICAL, "Algorithm", claim.algorithm() + (claim.exact() ? "" : ", in doubles") + method);
        }
        outcome.queries().ifPresent(asked -> {
            String kinds = grouped(asked.evals()) + " EVAL, " + grouped(asked.cuts()) + " CUT";
            add(TECHNICAL, "Queries", grouped(asked.evals() + asked.cuts()) + " (" + kinds + ")");
        });
    }
}

package org.graphcake.cli;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphcake.io.Finding;
import org.graphcake.io.Finding.Rank;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutputOptions;
import org.graphcake.io.Summary;

/** Lays out a summary for the terminal: the answer to what was asked, the shares, and then the rest. */
final class SummaryText {
    private SummaryText() {}

    static void print(Outcome outcome, Console console) {
        Summary summary = outcome.summary();
        outcome.options().get(OutputOptions.TITLE).ifPresent(title -> console.printAll(title + "\n\n"));
        int width = Collections.max(
                Lists.transform(summary.findings(), finding -> finding.topic().length()));
        print(summary.findings(Rank.LEAD), width, console);
        console.print("");
        List<String> headings = summary.shares().get(0);
        String alignment = "l" + "r".repeat(headings.size() - 2) + (headings.contains("envies") ? "l" : "r");
        TextTable.print(summary.shares(), alignment, console);
        console.print("");
        List<Finding> rest = new ArrayList<>(summary.findings(Rank.CONTEXT));
        if (!summary.forPlanner() || console.verbose) {
            // The verdict stays the last line.
            rest.addAll(rest.size() - 1, summary.findings(Rank.TECHNICAL));
        }
        print(rest, width, console);
    }

    private static void print(List<Finding> findings, int width, Console console) {
        for (Finding finding : findings) {
            for (int at = 0; at < finding.lines().size(); at++) {
                console.print(Strings.padEnd(at == 0 ? finding.topic() : "", width + 2, ' ')
                        + finding.lines().get(at));
            }
        }
    }
}

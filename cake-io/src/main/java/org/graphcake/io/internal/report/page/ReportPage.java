package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.report.map.Markup.escaped;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.graphcake.io.Finding;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.io.internal.report.summary.Findings;
import org.graphcake.model.Agent;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;

/** Writes the HTML report: one file with its styles, scripts and data inside, which fetches nothing. */
public final class ReportPage {
    /** A longer finding would push the shares out of sight. */
    private static final int MOST_LINES = 7;

    private ReportPage() {}

    public static void write(Outcome outcome, OutputStream stream) throws IOException {
        Drawing drawing = new Drawing(outcome);
        Summary summary = outcome.summary();
        Plan plan = outcome.network().instance().plan();
        boolean weighted = plan.options().contains(PlanOption.WEIGHTS);
        boolean isRouted = outcome.network().instance().roads().isPresent();
        PageTemplate page = new PageTemplate();
        page.text("tone", summary.tone().name().toLowerCase(Locale.ROOT));
        page.text("headline", summary.headline());
        // The reader can switch to the other unit of length.
        Summary converted = Findings.summarise(outcome, !outcome.usesMiles());
        for (String slot : List.of("subtitle", "findings", "proof", "before", "notes")) {
            page.markup(slot, paragraphs(slot, outcome, converted));
        }
        // To a planner the shares matter most, unless a forced gap needs its reason.
        boolean isStudy =
                plan.options().isEmpty() && !isRouted && outcome.report().isValid();
        page.markup("unfolded", isStudy || !drawing.branch().isEmpty() ? "open" : "");
        String worth = plan.chores() ? "What each share costs its holder." : "What each share is worth to its holder.";
        String ticks = (weighted ? " The tick is her due by weight." : " The tick is an equal part.")
                + (plan.cap().isPresent() ? " The red one is the cap." : "");
        page.markup("shares", (isRouted ? "What each route takes, with its travel." : worth) + ticks);
        page.markup("viewed", plan.chores() ? "each share would cost" : "each share is worth to");
        page.markup("weighted", weighted ? " Colours compare per unit of weight." : "");
        String laidOut = "<p>The input has no coordinates, so the drawing shows only what is joined to what.</p>";
        page.markup("layout", drawing.plane().isLaidOut() ? laidOut : "");
        Members.Body<Members> data = out -> new PageData(outcome, drawing, out).write();
        page.write("page.html", outcome, drawing.plane().isGeographic(), data, stream);
    }

    /** Returns the slot in which a finding is shown. The scripts list the changes and the gaps themselves, to be clicked. */
    private static String slotOf(Finding finding) {
        return switch (finding.topic()) {
            case Findings.NETWORK -> "subtitle";
            case Findings.BEFORE -> "before";
            case Findings.CHANGES -> "";
            case "Unassigned", "Left out" -> "proof";
            default ->
                switch (finding.rank()) {
                    case LEAD -> "findings";
                    case CONTEXT -> "proof";
                    case TECHNICAL -> "notes";
                };
        };
    }

    /** Returns a paragraph for each finding of the slot. A line keeps its text in the other unit, for the switch. */
    private static String paragraphs(String slot, Outcome outcome, Summary converted) {
        Summary summary = outcome.summary();
        boolean isHeaded = !slot.equals("subtitle") && !slot.equals("before");
        StringBuilder html = new StringBuilder();
        for (int at = 0; at < summary.findings().size(); at++) {
            Finding finding = summary.findings().get(at);
            if (!slotOf(finding).equals(slot)) {
                continue;
            }
            List<String> lines = new ArrayList<>();
            for (int line = 0; line < finding.lines().size(); line++) {
                String text = finding.lines().get(line);
                String other = converted.findings().get(at).lines().get(line);
                boolean followsTopic = isHeaded && lines.isEmpty();
                UnaryOperator<String> form = words -> escaped(
                        slot.equals("subtitle") ? words : (followsTopic ? words : capitalised(words, outcome)) + ".");
                if (!text.equalsIgnoreCase(summary.headline())) {
                    String switched = text.equals(other) ? "" : " data-other=\"" + form.apply(other) + "\"";
                    lines.add("<span" + switched + ">" + form.apply(text) + "</span>");
                }
            }
            if (lines.size() > MOST_LINES) {
                int more = lines.size() - MOST_LINES + 1;
                lines = new ArrayList<>(lines.subList(0, MOST_LINES - 1));
                lines.add("The terminal and the JSON list " + more + " more.");
            }
            if (!lines.isEmpty()) {
                html.append("<p>" + (isHeaded ? "<b>" + escaped(finding.topic()) + ":</b> " : "")
                        + String.join(finding.topic().equals("Violations") ? " <br>" : " ", lines) + "</p>");
            }
        }
        return html.toString();
    }

    /** An agent's name at the start of a line stays as she spells it. */
    private static String capitalised(String line, Outcome outcome) {
        List<Agent> agents = outcome.network().instance().agents();
        boolean isName = agents.stream().anyMatch(agent -> line.startsWith(agent.name() + " "));
        return isName ? line : Ascii.toUpperCase(line.charAt(0)) + line.substring(1);
    }
}

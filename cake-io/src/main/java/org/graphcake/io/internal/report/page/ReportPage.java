package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.report.map.Markup.escaped;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.graphcake.io.Finding;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.io.TileServer;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.io.internal.report.summary.Findings;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;

/** Writes the HTML report: one file with its styles, scripts and data inside, which fetches nothing. */
public final class ReportPage {
    /** A longer finding would push the shares out of sight. */
    private static final int MOST_LINES = 7;

    private final Outcome outcome;
    private final Drawing drawing;
    private final Summary summary;

    /** The same with the other unit of length, which the reader can switch to. */
    private final Summary converted;

    private ReportPage(Outcome outcome) {
        this.outcome = outcome;
        drawing = new Drawing(outcome);
        summary = outcome.summary();
        converted = Findings.summarise(outcome, !outcome.usesMiles());
    }

    public static void write(Outcome outcome, OutputStream stream) throws IOException {
        ReportPage page = new ReportPage(outcome);
        PageTemplate.write("page.html", List.of("screen.css", "print.css"), List.of("start.js"), page::write, stream);
    }

    private void write(String slot, Writer out) throws IOException {
        if (slot.equals("data")) {
            PageData.write(outcome, drawing, out);
        } else {
            out.write(fill(slot));
        }
    }

    private String fill(String slot) {
        Plan plan = outcome.network().instance().plan();
        boolean weighted = plan.options().contains(PlanOption.WEIGHTS);
        boolean isRouted = outcome.network().instance().roads().isPresent();
        return switch (slot) {
            case "title" -> escaped(outcome.title());
            case "tiles" -> escaped(outcome.tiles().map(TileServer::origin).orElse(""));
            case "tone" -> summary.tone().name().toLowerCase(Locale.ROOT);
            case "headline" -> escaped(summary.headline());
            case "subtitle", "findings", "proof", "before" -> findings(slot);
            // To a planner the shares matter most, unless a forced gap needs its reason.
            case "unfolded" ->
                (plan.options().isEmpty() && !isRouted && outcome.report().isValid())
                                || !drawing.branch().isEmpty()
                        ? "open"
                        : "";
            case "shares" ->
                (isRouted
                                ? "What each route takes, with its travel."
                                : plan.chores()
                                        ? "What each share costs its holder."
                                        : "What each share is worth to its holder.")
                        + (weighted ? " The tick is her due by weight." : " The tick is an equal part.")
                        + (plan.cap().isPresent() ? " The red one is the cap." : "");
            case "matrix" ->
                "Each row is one agent's view: what "
                        + (plan.chores() ? "each share would cost" : "each share is worth to")
                        + " her, in per cent of the whole." + (weighted ? " Colours compare per unit of weight." : "");
            case "notes" ->
                (drawing.plane().isLaidOut()
                                ? "<p>The input has no coordinates, so the drawing shows only what is joined to what.</p>"
                                : "")
                        + findings(slot) + "<p>Checked by GraphCake.</p>";
            default -> throw new IllegalStateException("page.html has an unknown slot: " + slot);
        };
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
    private String findings(String slot) {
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
                UnaryOperator<String> form = words ->
                        escaped(slot.equals("subtitle") ? words : (followsTopic ? words : capitalised(words)) + ".");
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
    private String capitalised(String line) {
        boolean isName =
                outcome.network().instance().agents().stream().anyMatch(agent -> line.startsWith(agent.name() + " "));
        return isName ? line : Ascii.toUpperCase(line.charAt(0)) + line.substring(1);
    }
}

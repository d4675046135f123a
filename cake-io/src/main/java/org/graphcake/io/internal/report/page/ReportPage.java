package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.report.map.Markup.escaped;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graphcake.io.Claim;
import org.graphcake.io.Outcome;
import org.graphcake.io.TileServer;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.report.map.Drawing;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;

/** Writes the HTML report: one file with its styles, scripts and data inside, which fetches nothing. */
public final class ReportPage {
    private final Outcome outcome;
    private final Drawing drawing;
    private final Verdict verdict;

    /** The same with the other unit of length, which the reader can switch to. */
    private final Verdict converted;

    private ReportPage(Outcome outcome) {
        this.outcome = outcome;
        drawing = new Drawing(outcome);
        verdict = new Verdict(outcome, outcome.usesMiles());
        converted = new Verdict(outcome, !outcome.usesMiles());
    }

    public static void write(Outcome outcome, OutputStream stream) throws IOException {
        ReportPage page = new ReportPage(outcome);
        List<String> modules = PageTemplate.resource("modules.txt").lines().toList();
        PageTemplate.write("page.html", List.of("screen.css", "print.css"), modules, page::write, stream);
    }

    private void write(String slot, Writer out) throws IOException {
        if (slot.equals("data")) {
            PageData.write(outcome, drawing, out);
        } else {
            out.write(fill(slot));
        }
    }

    private String fill(String slot) {
        return switch (slot) {
            case "title" -> escaped(outcome.title());
            case "tiles" -> escaped(outcome.tiles().map(TileServer::origin).orElse(""));
            case "subtitle" -> convertible(List.of(verdict.subtitle()), List.of(converted.subtitle()));
            case "tone" -> new Headline(outcome).tone();
            case "headline" -> escaped(new Headline(outcome).text());
            case "findings" ->
                (verdict.violations().isEmpty() ? "" : "<ul>" + each("li", verdict.violations()) + "</ul>")
                        + convertible(verdict.paragraphs(), converted.paragraphs());
            case "before" -> each("p", verdict.beforeAndAfter());
            case "shares" -> escaped(verdict.sharesCaption());
            case "matrix" -> escaped(verdict.matrixCaption());
            case "notes" -> each("p", notes());
            default -> throw new IllegalStateException("page.html has an unknown slot: " + slot);
        };
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (drawing.plane().isLaidOut()) {
            notes.add("The input has no coordinates, so the drawing shows only what is joined to what.");
        }
        Report report = outcome.report();
        notes.add("Ratio " + report.ratio().rounded() + ", additive envy "
                + Figure.of(report.additive()).rounded() + ", proportionality "
                + report.proportionality().rounded() + ", border " + report.border() + ".");
        notes.add(origin());
        return notes;
    }

    private String origin() {
        Claim claim = outcome.claim();
        if (claim.algorithm().isEmpty()) {
            return "Checked by GraphCake.";
        }
        boolean hasMethod = !claim.method().isEmpty() && !claim.method().equals(claim.algorithm());
        String queries = outcome.queries()
                .map(asked -> ", with " + Wording.counted(asked.evals(), "EVAL") + " and "
                        + Wording.counted(asked.cuts(), "CUT"))
                .orElse("");
        return "Divided by " + claim.algorithm() + (hasMethod ? " (" + claim.method() + ")" : "")
                + (claim.exact() ? " in exact arithmetic" : " in doubles") + queries + ". Checked by GraphCake.";
    }

    private static String each(String tag, List<String> texts) {
        return texts.stream()
                .map(text -> "<" + tag + ">" + escaped(text) + "</" + tag + ">")
                .collect(Collectors.joining());
    }

    private static String convertible(List<String> texts, List<String> others) {
        StringBuilder paragraphs = new StringBuilder();
        for (int at = 0; at < texts.size(); at++) {
            String other =
                    texts.get(at).equals(others.get(at)) ? "" : " data-other=\"" + escaped(others.get(at)) + "\"";
            paragraphs.append("<p" + other + ">" + escaped(texts.get(at)) + "</p>");
        }
        return paragraphs.toString();
    }
}

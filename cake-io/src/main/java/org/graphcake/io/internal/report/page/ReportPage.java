package org.graphcake.io.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphcake.io.internal.report.map.Markup.escaped;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final String LEAFLET = "META-INF/resources/webjars/leaflet/1.9.4/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z]+)}}");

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
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        String template = own("page.html");
        int copied = 0;
        for (Matcher slot = SLOT.matcher(template); slot.find(); copied = slot.end()) {
            out.write(template, copied, slot.start() - copied);
            if (slot.group(1).equals("data")) {
                PageData.write(outcome, page.drawing, out);
            } else {
                out.write(page.fill(slot.group(1)));
            }
        }
        out.write(template.substring(copied));
        out.flush();
    }

    private String fill(String slot) throws IOException {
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
            case "styles" -> leaflet("dist/leaflet.css") + own("screen.css") + own("print.css");
            case "leaflet" ->
                "/* Leaflet\n" + leaflet("LICENSE") + "*/\n"
                        + leaflet("dist/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", "");
            case "modules" -> importMap();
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

    /** Maps each script's name to its source as a data URL, so that the browser loads native modules from the one file. */
    private static String importMap() throws IOException {
        StringJoiner imports = new StringJoiner(",\n", "{\"imports\": {\n", "\n}}");
        for (String name : own("modules.txt").lines().toList()) {
            byte[] source = (own(name) + "//# sourceURL=" + name).getBytes(UTF_8);
            imports.add("\"" + name + "\": \"data:text/javascript;base64,"
                    + Base64.getEncoder().encodeToString(source) + "\"");
        }
        return imports.toString();
    }

    private static String own(String name) throws IOException {
        try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Asks the class loader, since on the module path the webjar is a module apart. */
    private static String leaflet(String name) throws IOException {
        try (InputStream in = ReportPage.class.getClassLoader().getResourceAsStream(LEAFLET + name)) {
            if (in == null) {
                throw new IllegalStateException("the report needs org.webjars.npm:leaflet:1.9.4 on the class path");
            }
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}

package org.graphcake.io.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.graphcake.io.Finding;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.io.internal.format.write.PointList;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.io.internal.report.map.SvgMap;

/** The picture and the report of shares of vertices. */
public record VertexPage(Outcome outcome) {
    public void writeSvg(OutputStream out) throws IOException {
        SvgMap.write(outcome, PointList.vertexOwners(outcome), out);
    }

    public void writeHtml(OutputStream out) throws IOException {
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        writeSvg(picture);
        Summary summary = outcome.summary();
        StringBuilder findings = new StringBuilder("<dl>\n");
        for (Finding finding : summary.findings()) {
            findings.append(Markup.filled("<dt>%s</dt>", finding.topic()));
            finding.lines().forEach(line -> findings.append(Markup.filled("<dd>%s</dd>\n", line)));
        }
        String above = Markup.filled("<h2>%s</h2>\n", summary.headline()) + picture.toString(UTF_8);
        PageTemplate.writePlain(outcome.title(), above, summary.shares(), findings + "</dl>\n", out);
    }
}

package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.report.map.Markup.filled;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphcake.io.ComparisonTable;
import org.graphcake.io.ComparisonTable.Run;
import org.graphcake.io.Phrases;
import org.graphcake.verify.Figure;

/** A comparison as a page: its summary, and a strip plot of each main figure with a dot for every run. */
public final class ComparisonPage {
    private static final int LEFT = 190;
    private static final int WIDTH = 700;
    /** Infinite figures stand so far to the right of the axis. */
    private static final int BEYOND = 70;

    private static final int ROW = 36;
    private static final int TICKS = 4;
    /** Figures that span more than this factor get a logarithmic axis. */
    private static final int WIDE = 10;
    /** Multiples of the golden ratio spread the dots of a strip evenly, and the same way each time. */
    private static final double SPREAD = 0.6180339887;

    private ComparisonPage() {}

    public static void write(ComparisonTable table, OutputStream out) throws IOException {
        String plots =
                "<p>Each dot is one verified run; a red one is invalid or misses a guarantee. Hover for its instance.</p>\n"
                        + plot(table, table.lead(), table.moreIsBetter())
                        + plot(table, table.lead().equals("ratio") ? "additive" : "ratio", false);
        String title = "Algorithms on " + Phrases.counted(table.instanceCount(), "instance");
        PageTemplate.writePlain(title, "", table.summary(false), plots, out);
    }

    private static Figure figure(Run run, String measure) {
        return Objects.requireNonNull(run.figures().get(measure));
    }

    private static String plot(ComparisonTable table, String measure, boolean moreIsBetter) {
        DoubleSummaryStatistics finite = table.runs().stream()
                .mapToDouble(run -> figure(run, measure).doubleValue())
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = finite.getCount() == 0 ? 1 : finite.getMin();
        Axis axis = new Axis(least, finite.getMax() > least ? finite.getMax() : least + 1);
        Map<String, List<Run>> strips = table.byAlgorithm();
        int bottom = ROW * strips.size();
        String start =
                "<h2>%s (%s is better)</h2>\n<svg viewBox='0 0 1000 %s' font-size='14' role='img' aria-label='%1$s by algorithm'>\n";
        StringBuilder svg = new StringBuilder(filled(start, measure, moreIsBetter ? "more" : "less", bottom + 30));
        String rule = "<path d='M%s 0V%s' stroke='#dde1e5'/><text text-anchor='middle' x='%1$s' y='%s'>%s</text>\n";
        for (int tick = 0; tick <= TICKS; tick++) {
            BigDecimal value = new BigDecimal(axis.value((double) tick / TICKS), new MathContext(4));
            String label = value.stripTrailingZeros().toPlainString();
            svg.append(filled(rule, LEFT + WIDTH * tick / TICKS, bottom, bottom + 20, label));
        }
        if (finite.getCount() < table.runs().size()) {
            svg.append(filled(rule, LEFT + WIDTH + BEYOND, bottom, bottom + 20, "infinite"));
        }
        String dot = "<circle r='4' fill-opacity='.5' cx='%s' cy='%s' fill='%s'><title>%s: %s</title></circle>\n";
        int middle = ROW / 2;
        for (Map.Entry<String, List<Run>> strip : strips.entrySet()) {
            svg.append(filled("<text x='0' y='%s'>%s</text>\n", middle + 5, strip.getKey()));
            int at = 0;
            for (Run run : strip.getValue()) {
                Figure figure = figure(run, measure);
                double value = figure.doubleValue();
                double x = LEFT + (Double.isFinite(value) ? WIDTH * axis.part(value) : WIDTH + BEYOND);
                double y = middle + ((0.5 + at++ * SPREAD) % 1 - 0.5) * ROW / 2;
                String colour = run.verdict().equals("passed") ? "#1f6fd0" : "#d3180c";
                svg.append(filled(dot, x, y, colour, run.instance(), figure.rounded()));
            }
            middle += ROW;
        }
        return svg + "</svg>\n";
    }

    private record Axis(double least, double most) {
        boolean isLogarithmic() {
            return least > 0 && most > WIDE * least;
        }

        double part(double value) {
            return isLogarithmic()
                    ? StrictMath.log(value / least) / StrictMath.log(most / least)
                    : (value - least) / (most - least);
        }

        double value(double part) {
            return isLogarithmic() ? least * StrictMath.pow(most / least, part) : least + part * (most - least);
        }
    }
}

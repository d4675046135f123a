package org.graphcake.io.internal.report.page;

import static org.graphcake.io.internal.report.map.Markup.escaped;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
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
        StringBuilder body = new StringBuilder(PlainPage.table(table.summary(false)));
        body.append(
                "<p>Each dot is one verified run; a red one is invalid or misses a guarantee. Hover for its instance.</p>\n");
        for (String measure : List.of(table.lead(), table.lead().equals("ratio") ? "additive" : "ratio")) {
            boolean more = measure.equals(table.lead()) && table.moreIsBetter();
            body.append(
                    "<h2>" + measure + " (" + (more ? "more" : "less") + " is better)</h2>\n" + plot(table, measure));
        }
        PlainPage.write("Algorithms on " + Phrases.counted(table.instanceCount(), "instance"), body.toString(), out);
    }

    private static Figure figure(Run run, String measure) {
        return Objects.requireNonNull(run.figures().get(measure));
    }

    private static String plot(ComparisonTable table, String measure) {
        DoubleSummaryStatistics finite = table.runs().stream()
                .mapToDouble(run -> figure(run, measure).doubleValue())
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = finite.getCount() == 0 ? 1 : finite.getMin();
        Axis axis = new Axis(least, finite.getMax() > least ? finite.getMax() : least + 1);
        Map<String, List<Run>> strips = table.byAlgorithm();
        int bottom = ROW * strips.size();
        StringBuilder svg = new StringBuilder("<svg viewBox='0 0 1000 " + (bottom + 30)
                + "' font-size='14' role='img' aria-label='" + measure + " by algorithm'>\n");
        for (int tick = 0; tick <= TICKS + (finite.getCount() < table.runs().size() ? 1 : 0); tick++) {
            String label = tick > TICKS
                    ? "infinite"
                    : new BigDecimal(axis.value((double) tick / TICKS), new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString();
            int x = LEFT + (tick > TICKS ? WIDTH + BEYOND : WIDTH * tick / TICKS);
            svg.append("<path d='M" + x + " 0V" + bottom + "' stroke='#dde1e5'/><text text-anchor='middle' x='" + x
                    + "' y='" + (bottom + 20) + "'>" + label + "</text>\n");
        }
        int middle = ROW / 2;
        for (Map.Entry<String, List<Run>> strip : strips.entrySet()) {
            svg.append("<text x='0' y='" + (middle + 5) + "'>" + escaped(strip.getKey()) + "</text>\n");
            for (int at = 0; at < strip.getValue().size(); at++) {
                Run run = strip.getValue().get(at);
                double value = figure(run, measure).doubleValue();
                svg.append(String.format(
                        Locale.ROOT,
                        "<circle r='4' fill-opacity='.5' cx='%.1f' cy='%.1f' fill='%s'><title>%s: %s</title></circle>\n",
                        LEFT + (Double.isFinite(value) ? WIDTH * axis.part(value) : WIDTH + BEYOND),
                        middle + ((0.5 + at * SPREAD) % 1 - 0.5) * ROW / 2,
                        run.verdict().equals("passed") ? "#1f6fd0" : "#d3180c",
                        escaped(run.instance()),
                        figure(run, measure).rounded()));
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

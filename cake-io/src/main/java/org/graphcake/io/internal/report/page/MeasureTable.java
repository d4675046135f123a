package org.graphcake.io.internal.report.page;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.graphcake.io.Network;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** What each line of the page is worth in each measure, so that the page can add up any share. */
final class MeasureTable {
    /** Past this many figures for differing valuations, a line has only its owner's, and cannot be handed over. */
    private static final long MOST_FIGURES = 4_000_000;

    /** A measure whose total has more digits than this, either side of the point, is divided by a power of ten. */
    private static final int MOST_DIGITS = 15;

    /** Whether the page knows what every line is worth to every agent. */
    final boolean isComplete;

    private final Network network;
    private final List<Stretch> lines;
    private final List<Column> columns = new ArrayList<>();
    private final IdentityHashMap<Valuation, Integer> indexOf = new IdentityHashMap<>();

    /** Values are written times the scale, which makes those of whole edges whole numbers where it can. */
    private record Column(Valuation measure, String role, int exponent, long scale) {
        static Column of(Valuation measure, String role) {
            BigDecimal total = measure.total().toBigDecimal(MathContext.DECIMAL32);
            int digits = total.signum() == 0 ? 0 : total.precision() - total.scale();
            return Math.abs(digits) > MOST_DIGITS
                    ? new Column(measure, role, digits, 1)
                    : new Column(measure, role, 0, measure.isScaled() ? measure.scale() : 1);
        }

        double plain(Rational value) {
            if (exponent == 0) {
                return value.doubleValue();
            }
            return value.toBigDecimal(MathContext.DECIMAL128)
                    .scaleByPowerOfTen(-exponent)
                    .doubleValue();
        }

        Number valueOf(Stretch stretch) {
            if (stretch.owner() == Stretch.LEFT_OUT) {
                return 0;
            }
            if (exponent == 0 && measure.isScaled() && stretch.segment().isWhole()) {
                return measure.scaledValue(stretch.edge());
            }
            return plain(stretch.worth(measure).multiply(Rational.of(scale)));
        }
    }

    MeasureTable(Network network, List<Stretch> lines) {
        this.network = network;
        this.lines = lines;
        Instance instance = network.instance();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (indexOf.putIfAbsent(instance.valuation(agent), columns.size()) == null) {
                columns.add(Column.of(instance.valuation(agent), "value"));
            }
        }
        isComplete = columns.size() == 1 || (long) columns.size() * lines.size() <= MOST_FIGURES;
        for (Valuation balance : instance.plan().balances()) {
            columns.add(Column.of(balance, "balance"));
        }
    }

    int indexOf(int agent) {
        return indexOf.getOrDefault(network.instance().valuation(agent), 0);
    }

    /** Writes the member {@code measures}, and {@code ownValues} unless they are complete. */
    void write(Members out) throws IOException {
        out.objects("measures", columns, column -> {
            Interruption.check();
            out.put("name", column.measure.name());
            out.put("unit", network.unit(column.measure).orElse(""));
            out.put("role", column.role);
            out.put("exponent", column.exponent);
            out.put("scale", column.scale);
            out.put("total", column.plain(column.measure.total()));
            if (column.role.equals("value")) {
                out.put("cap", network.instance().plan().cap().map(column::plain));
            }
            if (isComplete || !column.role.equals("value")) {
                out.put("values", Lists.transform(lines, column::valueOf));
            }
        });
        if (!isComplete) {
            out.put(
                    "ownValues",
                    Lists.transform(
                            lines, line -> columns.get(indexOf(line.judge())).valueOf(line)));
        }
    }
}

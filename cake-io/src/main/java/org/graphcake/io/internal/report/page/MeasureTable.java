package org.graphcake.io.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.graphcake.io.Network;
import org.graphcake.io.internal.format.stretch.Stretch;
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

    private final Network network;
    private final LineTable lines;
    private final List<Column> columns = new ArrayList<>();
    private final IdentityHashMap<Valuation, Integer> indexOf = new IdentityHashMap<>();
    private final boolean complete;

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
            return exponent == 0
                    ? value.doubleValue()
                    : value.toBigDecimal(MathContext.DECIMAL128)
                            .scaleByPowerOfTen(-exponent)
                            .doubleValue();
        }

        void writeValue(Stretch stretch, JsonGenerator json) throws IOException {
            if (stretch.owner() == Stretch.LEFT_OUT) {
                json.writeNumber(0);
            } else if (exponent == 0 && measure.isScaled() && stretch.segment().isWhole()) {
                json.writeNumber(measure.scaledValue(stretch.edge()));
            } else {
                json.writeNumber(plain(stretch.worth(measure).multiply(Rational.of(scale))));
            }
        }
    }

    MeasureTable(Network network, LineTable lines) {
        this.network = network;
        this.lines = lines;
        Instance instance = network.instance();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (indexOf.putIfAbsent(instance.valuation(agent), columns.size()) == null) {
                columns.add(Column.of(instance.valuation(agent), "value"));
            }
        }
        complete = columns.size() == 1 || (long) columns.size() * lines.count() <= MOST_FIGURES;
        for (Valuation balance : instance.plan().balances()) {
            columns.add(Column.of(balance, "balance"));
        }
    }

    /** Returns whether the page knows what every line is worth to every agent. */
    boolean isComplete() {
        return complete;
    }

    int indexOf(int agent) {
        return indexOf.getOrDefault(network.instance().valuation(agent), 0);
    }

    /** Writes the member {@code measures}, and {@code ownValues} unless they are complete. */
    void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("measures");
        for (Column column : columns) {
            Interruption.check();
            json.writeStartObject();
            writeHeading(column, json);
            if (complete || !column.role().equals("value")) {
                json.writeArrayFieldStart("values");
                for (int line = 0; line < lines.count(); line++) {
                    column.writeValue(lines.stretch(line), json);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!complete) {
            json.writeArrayFieldStart("ownValues");
            for (int line = 0; line < lines.count(); line++) {
                Stretch stretch = lines.stretch(line);
                columns.get(indexOf(stretch.judge())).writeValue(stretch, json);
            }
            json.writeEndArray();
        }
    }

    private void writeHeading(Column column, JsonGenerator json) throws IOException {
        json.writeStringField("name", column.measure().name());
        json.writeStringField("unit", network.unit(column.measure()).orElse(""));
        json.writeStringField("role", column.role());
        json.writeNumberField("exponent", column.exponent());
        json.writeNumberField("scale", column.scale());
        json.writeNumberField("total", column.plain(column.measure().total()));
        Rational cap = network.instance().plan().cap().orElse(null);
        if (cap != null && column.role().equals("value")) {
            json.writeNumberField("cap", column.plain(cap));
        }
    }
}

package org.graphcake.io.internal.request.roads;

import static org.graphcake.io.InputOptions.SERVE_SPEED;
import static org.graphcake.io.InputOptions.SPEED;
import static org.graphcake.io.InputOptions.STOP_TIME;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.Option;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Unit;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;

/** Turns lengths, speeds and stops into the seconds that each edge takes, to the millisecond. */
final class DrivingTimes {
    private static final String TRAVEL = "travel time";
    private static final String SERVICE = "service time";
    private static final long MILLISECONDS = 1000;
    private static final double SECONDS_PER_METRE_AT_1_KMH = 3.6;
    private static final double KMH_PER_MPH = 1.609344;
    private static final Pattern SPEED_FORM = Pattern.compile("([0-9]++(?:[.,][0-9]*+)?) *+(mph|km/h|kmh|kph)?");

    private DrivingTimes() {}

    /** Starts roads whose costs are times. Lengths without a unit are taken for metres. */
    static Roads.Builder costs(ShapedNetwork network, Valuation lengths) {
        Reading reading = network.reading;
        Map<String, String> units = network.values.units();
        reading.refuse(lengths.name().equals("count"), SPEED, "the edges have no lengths");
        if (network.values.unitOf(lengths).isEmpty()) {
            reading.note(Wording.quoted(lengths.name())
                    + " is taken to be in metres; a header such as 'length (km)' says otherwise");
            units.put(lengths.name(), "m");
        }
        String unit = network.values.unitOf(lengths);
        Optional<Rational> inMetres = Unit.factor(unit, "m");
        reading.refuse(
                inMetres.isEmpty(),
                SPEED,
                Wording.quoted(lengths.name()) + " is in " + Wording.quoted(unit) + ", which is no length");
        double metres = inMetres.orElseThrow().doubleValue();
        double[] speeds = speeds(SPEED, network.kept, reading);
        double[] serving = reading.options().has(SERVE_SPEED) ? speeds(SERVE_SPEED, network.kept, reading) : speeds;
        List<Map.Entry<String, Rational>> stops = reading.options().all(STOP_TIME);
        boolean limited = Double.isNaN(kmh(reading.options().get(SPEED).orElseThrow()));
        Valuation.Builder travel = Valuation.builder(TRAVEL);
        Valuation.Builder service = Valuation.builder(SERVICE);
        for (int edge = 0; edge < speeds.length; edge++) {
            double atOneKmh = lengths.value(edge).doubleValue() * metres * SECONDS_PER_METRE_AT_1_KMH;
            // Nobody serves a street faster than its own speed allows.
            double seconds = atOneKmh / (limited ? Math.min(speeds[edge], serving[edge]) : serving[edge]);
            for (Map.Entry<String, Rational> stop : stops) {
                seconds += network.valuation(stop.getKey())
                        .value(edge)
                        .multiply(stop.getValue())
                        .doubleValue();
            }
            travel.set(edge, Math.round(atOneKmh / speeds[edge] * MILLISECONDS), MILLISECONDS);
            service.set(edge, Math.round(seconds * MILLISECONDS), MILLISECONDS);
        }
        units.putAll(Map.of(TRAVEL, "s", SERVICE, "s"));
        return Roads.builder(NetworkDraft.reduced(travel.build(speeds.length)))
                .service(NetworkDraft.reduced(service.build(speeds.length)))
                .timed(true);
    }

    private static double[] speeds(Option<String> option, NetworkDraft draft, Reading reading) {
        String given = reading.options().get(option).orElseThrow();
        double[] speeds = new double[draft.edgeCount()];
        if (kmh(given) > 0) {
            Arrays.fill(speeds, kmh(given));
            return speeds;
        }
        if (given.matches("[-+.0-9]+")) {
            throw reading.error(option, " " + given + " is no speed; give more than 0 km/h, or a column");
        }
        int column = reading.column(draft.table(), option, given);
        Arrays.setAll(speeds, edge -> kmh(draft.table().text(draft.row(edge), column)));
        double[] known =
                Arrays.stream(speeds).filter(speed -> speed > 0).sorted().toArray();
        if (known.length == 0) {
            throw reading.error(
                    option, " finds no speed in " + Wording.quoted(given) + "; give km/h, or a column of them");
        }
        double median = known[(known.length - 1) / 2];
        if (known.length < speeds.length) {
            reading.note(
                    Wording.quoted(given) + " has no speed for " + Wording.counted(speeds.length - known.length, "edge")
                            + "; they get the others' median, " + Wording.amount(median, "km/h"));
        }
        Arrays.setAll(speeds, edge -> speeds[edge] > 0 ? speeds[edge] : median);
        return speeds;
    }

    /** Reads 30 or 20 mph, and returns NaN for anything else. */
    private static double kmh(String text) {
        Matcher speed = SPEED_FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        return speed.matches()
                ? Double.parseDouble(speed.group(1).replace(',', '.'))
                        * ("mph".equals(speed.group(2)) ? KMH_PER_MPH : 1)
                : Double.NaN;
    }
}

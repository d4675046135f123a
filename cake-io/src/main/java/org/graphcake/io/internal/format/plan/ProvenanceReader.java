package org.graphcake.io.internal.format.plan;

import java.io.IOException;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.model.Provenance;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** Reads an allocation's {@code run}. Older files may use that name for anything, so another shape is passed over. */
final class ProvenanceReader {
    private ProvenanceReader() {}

    static @Nullable Provenance read(JsonInput json) throws IOException {
        Map<String, String> parameters = new HashMap<>();
        Map<String, String> run = new HashMap<>();
        readScalars(json, run, parameters);
        try {
            return new Provenance(
                    run.getOrDefault("version", ""),
                    Long.parseLong(run.getOrDefault("seed", "")),
                    Rational.parse(run.getOrDefault("epsilon", "")),
                    Rational.parse(run.getOrDefault("effort", ""))
                            .toBigDecimal(MathContext.DECIMAL128)
                            .doubleValue(),
                    Boolean.parseBoolean(run.get("improve")),
                    parameters);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static void readScalars(
            JsonInput json, Map<String, String> scalars, @Nullable Map<String, String> parameters) throws IOException {
        if (!json.isObject()) {
            json.skip();
            return;
        }
        for (String member : json.members()) {
            if (parameters != null && member.equals("parameters")) {
                readScalars(json, parameters, null);
            } else if (json.isObject() || json.isArray()) {
                json.skip();
            } else {
                scalars.put(member, json.token().isBoolean() ? Boolean.toString(json.bool()) : json.text());
            }
        }
    }
}

package org.graphcake.io.internal.format.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.text.ContentException;

/** Finds the PROJ text for a code such as EPSG:3857: among our corrections first, and then in Proj4J's tables. */
final class CrsCodes {
    private static final String REFUSED = "refused";

    private CrsCodes() {}

    /** Understands 3857, EPSG:3857, ESRI:102100, and the URNs and URLs of the OGC. Of a compound, takes the first part. */
    static String code(String name) {
        String upper = name.toUpperCase(Locale.ROOT)
                .replace(" ", "")
                .replaceFirst("^.*?(CRS,CRS:|CRS-COMPOUND\\?1=)", "")
                .replaceFirst("(?<=\\w)[,+&].*", "");
        if (upper.matches(".*(CRS:?84H?|^WGS_?(19)?84)")) {
            return Georeference.WGS84;
        }
        String number = upper.replaceFirst("^.*[:/#]", "").replaceFirst("\\.0$", "");
        return switch (number) {
            case "900913", "102100", "102113" -> "EPSG:3857";
            case "4979" -> Georeference.WGS84;
            case "CRS83" -> "EPSG:4269";
            case "CRS27" -> "EPSG:4267";
            // EPSG's codes end at 32767, and Esri's own lie above.
            default ->
                (upper.contains("ESRI") || number.matches("(3[3-9]|[4-9].|[1-9]..)...") ? "ESRI:" : "EPSG:") + number;
        };
    }

    /**
     * Returns the PROJ text for a code, or for PROJ text.
     *
     * @throws IllegalArgumentException if the system is known, and cannot be placed right
     */
    static Optional<String> parameters(String code) {
        if (code.startsWith("+init=")) {
            return parameters(code(code.substring("+init=".length()).split(" ", 2)[0]));
        }
        // Proj4J opens the file that a system names as its grid. A server must not let a request choose one.
        if (Boolean.getBoolean("graphcake.refuseGridFiles") && code.matches("(?s).*nadgrids=(?!@null(\\s|$)).*")) {
            throw new ContentException(
                    "the coordinate system names a grid file, and the app reads none; give ",
                    InputOptions.CRS,
                    " an EPSG code");
        }
        if (code.startsWith("+")) {
            return Optional.of(code);
        }
        if (!code.matches("(?i)(EPSG|ESRI):[0-9]{1,9}")) {
            return Optional.empty();
        }
        String upper = code.toUpperCase(Locale.ROOT);
        String number = upper.substring(upper.indexOf(':') + 1);
        String corrected = row("corrections.txt", upper + " ");
        if (corrected.equals(REFUSED)) {
            throw new ContentException(
                    "the coordinate system " + upper + " cannot be placed on the Earth here; convert the file with:"
                            + " ogr2ogr -t_srs EPSG:4326 network.gpkg FILE, or give ",
                    InputOptions.CRS.as("planar"));
        }
        if (!corrected.isEmpty()) {
            return parameters(corrected);
        }
        // Esri's table repeats EPSG's codes, with the definitions of long ago.
        if (upper.startsWith("ESRI") && Integer.parseInt(number) <= Short.MAX_VALUE) {
            return parameters("EPSG:" + number);
        }
        String listed = row("/proj4/nad/" + (upper.startsWith("ESRI") ? "esri" : "epsg"), "<" + number + "> ");
        return listed.contains("+proj")
                ? Optional.of(
                        listed.replace("<>", "").replace(" no_defs", "").strip().replaceAll(" +", " "))
                : Optional.empty();
    }

    /** Returns the rest of the line that starts so. A plain search takes a tenth of the time of Proj4J's own reader. */
    private static String row(String resource, String start) {
        try {
            String table = Resources.toString(Resources.getResource(CrsCodes.class, resource), ISO_8859_1) + "\n";
            int at = table.indexOf("\n" + start) + 1;
            return at == 0
                    ? ""
                    : table.substring(at + start.length(), table.indexOf('\n', at))
                            .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** A town of named streets on a slightly uneven grid, with blocks of about 95 m and up to 20 homes on each street. */
final class GridTown {
    private static final int MOST_HOMES = 20;

    private GridTown() {}

    /** Writes the town as GeoJSON, with so many junctions along each side. */
    static Path write(Path file, int side) throws IOException {
        Random random = new Random(side);
        String[] junctions = new String[side * side];
        for (int at = 0; at < junctions.length; at++) {
            int row = at / side;
            junctions[at] = String.format(
                    Locale.ROOT,
                    "[%.7f,%.7f]",
                    8.5 + 0.00125 * (at % side + 0.3 * random.nextDouble()),
                    47.3 + 0.00085 * (row + 0.3 * random.nextDouble()));
        }
        StringJoiner features = new StringJoiner(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "]}\n");
        for (int at = 0; at < junctions.length; at++) {
            if (at % side > 0) {
                features.add(street("Street " + at / side, junctions[at - 1], junctions[at], random));
            }
            if (at >= side) {
                features.add(street("Avenue " + at % side, junctions[at - side], junctions[at], random));
            }
        }
        return Files.writeString(file, features.toString());
    }

    private static String street(String name, String from, String to, Random random) {
        return "{\"type\":\"Feature\",\"properties\":{\"name\":\"" + name + "\",\"homes\":"
                + random.nextInt(MOST_HOMES + 1) + "},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[" + from
                + "," + to + "]}}";
    }
}

package org.graphcake.cli;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands on tiny files in the current folder. The launcher records the classes that this loads in a
 * class-data archive, from which later runs start several times faster.
 */
final class Rehearsal {
    private static final String STAR = "from,to,length,shops\nhub,a,1.5,1\nhub,b,1,3\nhub,c,1,2\n";

    private static final String STREET = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "High Street"},
              "geometry": {"type": "LineString", "coordinates": [[9.5, 47.1], [9.51, 47.11]]}}]}
            """;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("star.csv"), STAR);
        Files.writeString(Path.of("street.geojson"), STREET);
        for (String line : List.of(
                "divide star.csv --agents 2 -o shares.json -o shares.csv -o shares.html -o shares.svg",
                "verify star.csv shares.json --agents 2 --json",
                "verify star.csv shares.csv --agents 2 --require ratio<=2",
                "convert star.csv --agent a=length --agent b=shops -o star.json",
                "divide star.json -o shares.json --arithmetic double",
                "compare star.json",
                "generate grid --edges 2000 --agents 4 --values even -o grid.json",
                "compare grid.json --effort 0.05",
                "divide street.geojson --agents 2 -o shares.geojson -o shares.html",
                "divide --help")) {
            Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
            checkState(Cake.run(List.of(line.split(" ", -1)), silent) == Status.DONE, "'cake %s' failed", line);
        }
    }
}

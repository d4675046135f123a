package org.graphcake.cli;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/**
 * Runs the common commands on small files in the current folder. The launcher records the classes that this loads in a
 * class-data archive, from which later runs start several times faster.
 */
final class TrainingRun {
    private static final String STAR = "from,to,length,shops\nhub,a,1.5,1\nhub,b,1,3\nhub,c,1,2\n";

    private static final String STREET = """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "High Street"},
              "geometry": {"type": "LineString", "coordinates": [[9.5, 47.1], [9.51, 47.11]]}}]}
            """;

    /** An OpenStreetMap PBF in base 64: a block of streets with a diagonal, an island, and a relation. */
    private static final String EXTRACT = """
            AAAADQoJT1NNSGVhZGVyGDIQJhoueNrj4uBgEGCQYFBgUOLzL84NTs5IzU3UDTPQM1PicknNK071y09JLQYAhgkJPgAAAAwKB09T
            TURhdGEYoQEQxwEamwF42uPS5mLgYs/ITM8oT6zk4i5KLc5MSc0ryUzM4WLJS8xN5eL2AMopBJcUpaaWCJkKGXOxMYGBFgcXGyMY
            OAk09E8/yMywYA4jw4EdTEDKi7fh+pkoEH8+EDMIBUkJczAKMTEySzExsSgxcTA6MQNNAAoyoQqyMbFKCXEwowgysbAAxVhQxbiY
            hHiVuIEsRgYvRqYgRkYAaxcgAQ==
            """;

    /** Long enough for several blocks, and so for threads. */
    private static final int RING_EDGES = 20_000;

    private TrainingRun() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("star.csv"), STAR);
        Files.writeString(Path.of("street.geojson"), STREET);
        Files.write(Path.of("block.osm.pbf"), Base64.getMimeDecoder().decode(EXTRACT));
        Files.writeString(Path.of("ring.csv"), ring());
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
                "divide block.osm.pbf --agents 3 -o shares.html -o shares.csv",
                "divide block.osm.pbf --agents 2 --whole-edges --tolerance 2% -o shares.geojson",
                "divide ring.csv --agents 8 --effort 0.05 -o shares.json",
                "divide --help")) {
            Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
            checkState(Cake.run(List.of(line.split(" ", -1)), silent) == Status.DONE, "'cake %s' failed", line);
        }
    }

    /** Returns a ring with a chord at every tenth vertex. */
    private static String ring() {
        StringBuilder rows = new StringBuilder("from,to,length\n");
        for (int vertex = 0; vertex < RING_EDGES; vertex++) {
            rows.append(vertex + "," + (vertex + 1) % RING_EDGES + ",1.5\n");
            if (vertex % 10 == 0) {
                rows.append(vertex + "," + (vertex + 105) % RING_EDGES + ",7\n");
            }
        }
        return rows.toString();
    }
}

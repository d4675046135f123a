package org.graphcake.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.io.Option.Section;

/** The options that say which files a result goes to, and how it is shown. {@link Outcome#options} has their values. */
public final class OutputOptions {
    private static final List<Option<?>> DECLARED = new ArrayList<>();

    public static final Option<Path> OUTPUT = option("output", Syntax.FILE, Section.COMMON)
            .repeating()
            .help(
                    "Write a report (html), map (svg), shares (geojson), work lists (csv) or the allocation (json), by the extension.");
    public static final Option<String> TITLE = option("title", Syntax.TEXT, Section.REPORT)
            .setBy("Outcome.withTitle")
            .help("The heading of the report and the sheets. Default: the input's name.");
    public static final Option<String> UNITS = option("units", Syntax.choice(List.of("km", "mi")), Section.REPORT)
            .help("The lengths of the summary, the lists and the report. Default: km.");
    public static final Option<Path> MEETING_POINTS = option("meeting-points", Syntax.FILE, Section.REPORT)
            .repeating()
            .help("Write the points where shares meet, such as valves (.csv or .geojson).");
    public static final Option<Map.Entry<String, Path>> ITEMS = option(
                    "items", Syntax.pair("NAME=FILE", Syntax.FILE), Section.REPORT)
            .repeating()
            .help("Write each of those points with its agent and its street, in the order of work (.csv or .geojson).");
    public static final Option<Path> PER_AGENT = option("per-agent", Syntax.FILE.called("FOLDER"), Section.REPORT)
            .help("Write a page for each agent's phone into this folder, with GPX and KML beside it.");
    public static final Option<Optional<TileServer>> TILES = option(
                    "tiles", Syntax.of("URL", OutputOptions::tiles), Section.REPORT)
            .setBy("Outcome.withTiles")
            .help("The report's background map, as https://HOST/{z}/{x}/{y}.png, or 'none'. Default: OpenStreetMap's.");
    public static final Option<String> TILES_CREDIT = option("tiles-credit", Syntax.TEXT, Section.REPORT)
            .setBy("TileServer.withCredit")
            .help("The credit that those tiles must carry.");

    private OutputOptions() {}

    private static <T> Declaration<T> option(String name, Syntax<T> syntax, Section section) {
        return new Declaration<>(Option.of(name, syntax, section, ""), DECLARED);
    }

    /** Returns them all, in the order of the help. */
    public static List<Option<?>> all() {
        return List.copyOf(DECLARED);
    }

    private static Optional<TileServer> tiles(String address) {
        return address.equalsIgnoreCase("none") ? Optional.empty() : Optional.of(TileServer.of(address));
    }

    /** Returns the background map that the options choose, with its credit. */
    static Optional<TileServer> tiles(Options options, Optional<TileServer> otherwise) {
        Optional<TileServer> server = options.get(TILES).orElse(otherwise);
        if (options.has(TILES_CREDIT) && (!options.has(TILES) || server.isEmpty())) {
            throw InputException.of(TILES_CREDIT, " is for tiles of your own; give their address with ", TILES);
        }
        return server.map(tiles -> tiles.withCredit(options.get(TILES_CREDIT).orElse(tiles.credit())));
    }
}

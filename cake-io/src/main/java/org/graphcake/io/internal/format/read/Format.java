package org.graphcake.io.internal.format.read;

import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.jspecify.annotations.Nullable;

/**
 * The table of input formats: what each is called, the signatures that it is known by, and the options that apply to it.
 * A file's signatures are {@code bytes:} and its start, {@code xml:} and its root element, or {@link JsonSignatures}.
 */
enum Format {
    INSTANCE("an instance, which is already joined and measured", "json:format=cake-", "encoding"),
    CSV("CSV", "", "from nodes crs snap encoding"),
    XLSX("an Excel workbook", "", "from nodes crs snap layer"),
    NETWORKX("an edge list of NetworkX", "", "nodes crs snap encoding"),
    GRAPHML("GraphML", "xml:graphml;", "nodes crs snap encoding"),
    EPANET("an EPANET model", "", "crs snap encoding"),
    CARPLIB("a CARPLIB instance", "", "nodes crs encoding"),
    GEOJSON(
            "GeoJSON",
            "json:type=Feature;|json:type=FeatureCollection;|json:features/type|json:features/properties",
            "from crs snap encoding"),
    ESRI_JSON(
            "Esri JSON",
            "json:features/attributes|json:features/paths|json:features/rings|json:features/x;",
            "from crs snap encoding"),
    TOPOJSON("TopoJSON", "json:type=Topology;", "from crs snap layer encoding"),
    KML("KML", "xml:kml;|xml:Document;|xml:Folder;", "from snap encoding"),
    GPX("GPX", "xml:gpx;", "snap encoding"),
    SHAPEFILE("a shapefile", "bytes:\0\0'\n", "from crs snap encoding"),
    GEOPACKAGE("a GeoPackage", "bytes:SQLite format 3", "from crs snap layer"),
    OSM_XML("OpenStreetMap data", "xml:osm;", "ways snap encoding"),
    OSM_JSON("OpenStreetMap data", "json:elements/type|json:elements/error|json:osm3s", "ways snap encoding"),
    OSM_PBF("OpenStreetMap PBF", "", "ways snap");

    /** The options that only some formats take. A format that takes {@code from} takes {@code to}. */
    static final List<Option<?>> OPTIONS = List.of(
            InputOptions.FROM,
            InputOptions.TO,
            InputOptions.NODES,
            InputOptions.LAYER,
            InputOptions.WAYS,
            InputOptions.CRS,
            InputOptions.SNAP,
            InputOptions.ENCODING);

    final String description;
    private final String signatures;
    private final String options;

    Format(String description, String signatures, String options) {
        this.description = description;
        this.signatures = signatures;
        this.options = options;
    }

    /** Returns the first format that has the start of one of these signatures. */
    static @Nullable Format signed(List<String> found) {
        for (Format format : values()) {
            for (String own : List.of(format.signatures.split("\\|"))) {
                for (String signature : found) {
                    if (!own.isEmpty() && signature.startsWith(own)) {
                        return format;
                    }
                }
            }
        }
        return null;
    }

    boolean takes(Option<?> option) {
        return List.of(options.split(" ")).contains(option.equals(InputOptions.TO) ? "from" : option.name());
    }
}

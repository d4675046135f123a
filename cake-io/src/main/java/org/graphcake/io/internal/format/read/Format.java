package org.graphcake.io.internal.format.read;

import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.internal.format.draft.Reading;

/** The table of input formats: what each is called, and the options that apply to it. */
enum Format {
    INSTANCE("an instance, which is already joined and measured", "encoding"),
    CSV("CSV", "from to nodes crs snap encoding"),
    XLSX("an Excel workbook", "from to nodes crs snap layer"),
    NETWORKX("an edge list of NetworkX", "nodes crs snap encoding"),
    GRAPHML("GraphML", "nodes crs snap encoding"),
    EPANET("an EPANET model", "crs snap encoding"),
    CARPLIB("a CARPLIB instance", "nodes crs encoding"),
    GEOJSON("GeoJSON", "from to crs snap encoding"),
    ESRI_JSON("Esri JSON", "from to crs snap encoding"),
    TOPOJSON("TopoJSON", "from to crs snap layer encoding"),
    KML("KML", "from to snap encoding"),
    GPX("GPX", "snap encoding"),
    SHAPEFILE("a shapefile", "from to crs snap encoding"),
    GEOPACKAGE("a GeoPackage", "from to crs snap layer"),
    OSM_XML("OpenStreetMap data", "ways snap encoding"),
    OSM_JSON("OpenStreetMap data", "ways snap encoding"),
    OSM_PBF("OpenStreetMap PBF", "ways snap");

    /** The options that only some formats take. */
    private static final List<Option<?>> OPTIONS = List.of(
            InputOptions.FROM,
            InputOptions.TO,
            InputOptions.NODES,
            InputOptions.LAYER,
            InputOptions.WAYS,
            InputOptions.CRS,
            InputOptions.SNAP,
            InputOptions.ENCODING);

    private final String description;
    private final String options;

    Format(String description, String options) {
        this.description = description;
        this.options = options;
    }

    /** Refuses the options that this format has no use for. A layer may also be a member of an archive. */
    void checkOptions(Reading reading, boolean archived) {
        List<String> taken = List.of((archived ? options + " layer" : options).split(" "));
        for (Option<?> option : OPTIONS) {
            boolean useless = reading.options().has(option) && !taken.contains(option.name());
            reading.refuse(useless, option, "the file is " + description);
        }
    }
}

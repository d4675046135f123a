package org.graphcake.io.internal.format.read;

import com.google.common.io.Files;
import java.util.Locale;
import java.util.regex.Pattern;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/** The formats that are known and not read. Each is refused by name, and never taken for CSV. */
enum ForeignFormat {
    GEODATABASE("a file geodatabase", "", "gdbtable gdbtablx", ""),
    FLATGEOBUF("FlatGeobuf", "fgb\\x03", "fgb", ""),
    PARQUET("Parquet or GeoParquet", "PAR1[\\x00\\x15]", "parquet geoparquet", ""),
    ARROW("an Arrow or Feather file", "ARROW1\\x00", "", ""),
    DXF("a DXF drawing", "AutoCAD Binary DXF|(999\\s*\\R.*\\s*)*+0\\s*\\RSECTION", "dxf", ""),
    DGN("a MicroStation drawing", "", "dgn", ""),
    MAPINFO(
            "a MapInfo file",
            "(?i)!table|Version\\s+\\d+\\s*\\R\\s*(Charset|Delimiter|CoordSys|Columns)",
            "mif mid",
            ""),
    GML("GML", "(?s)<.*opengis.net/gml", "", ""),
    ARCINFO("an ArcInfo export", "EXP +\\d +/", "e00", ""),
    ACCESS("an Access database or personal geodatabase", "(?s)....Standard (Jet|ACE) DB", "", ""),
    ODS("an OpenDocument spreadsheet", "(?s)PK.{28}mimetypeapplication/vnd.oasis", "", "save it as .xlsx or CSV"),
    XLS(
            "an old or encrypted Excel workbook",
            "\\xd0\\xcf\\x11\\xe0",
            "",
            "save it as .xlsx or CSV, without a password"),
    DWG("a DWG drawing", "AC10\\d\\d\\x00", "", "save it as DXF, and convert that with: ogr2ogr network.gpkg FILE.dxf"),
    O5M("an o5m file", "\\xff\\xe0\\x04o5", "", "convert it with: osmium cat FILE -o network.osm.pbf"),
    OPL(
            "OpenStreetMap's OPL",
            "[nw]-?\\d+ (v\\d+ d[VD]|T\\S* [xN])",
            "opl",
            "convert it with: osmium cat FILE -o network.osm.pbf"),
    OSM_CHANGE(
            "a file of changes to OpenStreetMap",
            "(?s)<.*<osmChange|<osmChange",
            "",
            "apply it to its extract with osmium apply-changes"),
    PACKED(
            "packed with 7-Zip, RAR, xz, Zstandard or tar",
            "(?s)7z\\xbc\\xaf|Rar!\\x1a|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|.{257}ustar[\\x00 ]",
            "",
            "unpack it first"),
    WEB_PAGE("a web page", "(?i)<!doctype html|<html", "", "download the data itself, and not the page that shows it"),
    MATRIX_MARKET("a Matrix Market file", "(?i)%+MatrixMarket", "mtx", ForeignFormat.BY_NETWORKX),
    METIS("a METIS graph", "", "metis graph", ForeignFormat.BY_NETWORKX),
    ADJACENCY("an adjacency list", "", "adjlist", ForeignFormat.BY_NETWORKX),
    DIMACS("a DIMACS graph", "(c( .*)?\\R\\s*)*+p +[a-z]+ +\\d+ +\\d+", "", ForeignFormat.BY_NETWORKX),
    PAJEK("a Pajek network", "(?i)(%.*\\R\\s*)*+\\*(vertices|network)", "", ForeignFormat.BY_NETWORKX),
    GRAPH_GML(
            "the Graph Modelling Language",
            "((Creator|Version|#).*\\R\\s*)*+graph\\s*\\[",
            "",
            ForeignFormat.BY_NETWORKX),
    DOT(
            "a Graphviz file",
            "((//|#|/\\*).*\\R\\s*)*+(strict +)?(di)?graph\\b[^,;\\n{]*\\s*\\{",
            "",
            ForeignFormat.BY_NETWORKX),
    GEXF("GEXF", "(?s)<.*<gexf|<gexf", "", ForeignFormat.BY_NETWORKX),
    GDF("a GUESS graph", "nodedef>", "", ForeignFormat.BY_NETWORKX),
    LEDA("a LEDA graph", "(#.*\\R\\s*)*+LEDA.GRAPH", "", ForeignFormat.BY_NETWORKX),
    UCINET("a UCINET file", "(?i)dl\\s+n\\s*=", "", ForeignFormat.BY_NETWORKX),
    STEINER("a SteinLib or PACE graph", "(?i)33D32945|SECTION Graph", "", ForeignFormat.BY_NETWORKX),
    TRIVIAL("the Trivial Graph Format", "", "tgf", ForeignFormat.BY_NETWORKX),
    TNTP("a TNTP traffic network", "<NUMBER OF", "", ForeignFormat.AS_TABLE),
    SUMO("a SUMO or MATSim network", "(?s)<.*<net(work)?[ >]", "", ForeignFormat.AS_TABLE),
    NODE_LINK("a graph in node-link JSON", "", "", ForeignFormat.BY_NETWORKX),
    CYTOSCAPE("Cytoscape's JSON, or an empty answer from Overpass", "", "", ForeignFormat.BY_NETWORKX);

    private static final String AS_TABLE = "save its edges as CSV with the columns from, to and length";
    private static final String BY_NETWORKX = "save it as GraphML, as NetworkX, igraph and Gephi can, or " + AS_TABLE;

    private final String description;
    private final String start;
    private final String extensions;
    private final String remedy;

    /** The start is a pattern for the file's first bytes. Without a remedy of its own, GDAL converts the format. */
    ForeignFormat(String description, String start, String extensions, String remedy) {
        this.description = description;
        this.start = start;
        this.extensions = " " + extensions + " ";
        this.remedy = remedy;
    }

    /** Throws if the file starts as one of these does. */
    static void refuseByStart(String head, Reading reading) {
        for (ForeignFormat format : values()) {
            if (!format.start.isEmpty()
                    && Pattern.compile(format.start).matcher(head).lookingAt()) {
                throw format.refusal(reading);
            }
        }
    }

    /** Returns the format that a file's name suggests, for content that says nothing. */
    static @Nullable ForeignFormat named(String fileName) {
        String extension = Files.getFileExtension(fileName).toLowerCase(Locale.ROOT);
        for (ForeignFormat format : values()) {
            if (!extension.isEmpty() && format.extensions.contains(" " + extension + " ")) {
                return format;
            }
        }
        return null;
    }

    InputException refusal(Reading reading) {
        return refusal(reading, reading.file().name());
    }

    /** GDAL finds the data by this path, or for a geodatabase by its folder. */
    InputException refusal(Reading reading, String path) {
        String source = this == GEODATABASE ? path.replaceFirst("[/\\\\][^/\\\\]*$", "") : path;
        return reading.error("this is " + description + ", which is not read; "
                + (remedy.isEmpty() ? "convert it with: ogr2ogr network.gpkg " + Message.shellWord(source) : remedy));
    }
}

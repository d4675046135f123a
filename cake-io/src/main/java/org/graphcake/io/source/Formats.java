package org.graphcake.io.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.draft.Reading;
import org.graphcake.io.draft.Source;
import org.graphcake.io.text.InputFile;
import org.graphcake.io.text.JsonInput;
import org.graphcake.io.text.TextFile;
import org.graphcake.io.text.Wording;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its content, refuses the options that the format has no use for, and reads it. */
public final class Formats {
    private static final int HEAD_LENGTH = 4096;
    private static final String KNOWN =
            "give CSV, GeoJSON, OpenStreetMap XML or PBF, GraphML, a shapefile, a GeoPackage or cake-instance/1";

    /** Finds the file that has the same name as the one being read, but another extension. */
    interface Siblings {
        @Nullable
        InputFile withExtension(String extension);
    }

    private enum Format {
        INSTANCE("an instance, which is already joined and measured", ""),
        CSV("CSV", "--from --nodes --crs --snap --encoding"),
        GEOJSON("GeoJSON", "--from --crs --snap --encoding"),
        SHAPEFILE("a shapefile", "--from --crs --snap --encoding"),
        GEOPACKAGE("a GeoPackage", "--from --crs --snap --layer"),
        GRAPHML("GraphML", "--nodes --crs --snap --encoding"),
        OSM_XML("OpenStreetMap data", "--ways --snap --encoding"),
        OSM_PBF("OpenStreetMap PBF", "--ways --snap");

        private final String description;
        private final String flags;

        Format(String description, String flags) {
            this.description = description;
            this.flags = flags;
        }
    }

    private final Reading reading;
    private final boolean archived;

    private Formats(Reading reading, boolean archived) {
        this.reading = reading;
        this.archived = archived;
    }

    public static Source read(Reading reading) {
        return new Formats(reading, false).read(new Neighbours(reading.file().path()));
    }

    /** Reads the member that {@code --layer} has already chosen from an archive. */
    static Source readMember(Reading reading, Siblings siblings) {
        return new Formats(reading, true).read(siblings);
    }

    private Source read(Siblings siblings) {
        byte[] head = reading.file().head(16);
        if (InputFile.startsWith(head, "PK\3\4") && !archived) {
            return Archive.read(reading);
        }
        if (InputFile.startsWith(head, "SQLite format 3")) {
            return GeoPackage.read(accept(Format.GEOPACKAGE));
        }
        if (head.length == 16 && head[0] == 0 && head[4] == 10 && head[6] == 'O' && head[7] == 'S') {
            return OsmPbf.read(accept(Format.OSM_PBF));
        }
        String name = reading.file().name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".dbf") || name.endsWith(".shx") || name.endsWith(".prj") || name.endsWith(".cpg")) {
            InputFile shapes = siblings.withExtension("shp");
            if (shapes == null) {
                throw reading.error(
                        "this is one part of a shapefile, and its .shp is missing; put it beside this file");
            }
            return Shapefile.read(accept(Format.SHAPEFILE).in(shapes), siblings);
        }
        return InputFile.startsWith(head, Shapefile.MAGIC)
                ? Shapefile.read(accept(Format.SHAPEFILE), siblings)
                : readText(siblings);
    }

    private Source readText(Siblings siblings) {
        TextFile text = reading.text(XmlInput.declaredEncoding(reading.file()));
        String head = text.head(HEAD_LENGTH).stripLeading();
        if (TextFile.isBinary(head)) {
            throw reading.error("this is a binary file of no known format; " + KNOWN + " (save a spreadsheet as CSV)");
        }
        if (head.startsWith("<")) {
            String root = XmlInput.read(text, XmlInput::name);
            return switch (root) {
                case "osm" -> OsmXml.read(text, accept(Format.OSM_XML));
                case "graphml" -> GraphMl.read(text, accept(Format.GRAPHML));
                default -> throw reading.error("this is XML that starts with " + Wording.quoted(root) + "; " + KNOWN);
            };
        }
        if (head.startsWith("{") || (head.startsWith("[") && head.matches("(?s)\\[\\s*[\\[{\\]\"].*"))) {
            return isGeoJson(text)
                    ? GeoJson.read(text, accept(Format.GEOJSON))
                    : InstanceInput.read(text, accept(Format.INSTANCE));
        }
        if ((head.startsWith("/") || head.startsWith("`")) && head.contains("{")) {
            throw reading.file().error("line 1", "JSON cannot start with a comment or a code fence; remove it");
        }
        return CsvNetwork.read(text, accept(Format.CSV), siblings);
    }

    private boolean isGeoJson(TextFile text) {
        return JsonInput.read(text, json -> {
            if (json.isArray()) {
                return true;
            }
            for (String member = json.nextMember(); member != null; member = json.nextMember()) {
                switch (member) {
                    case "format", "edges", "valuations", "agents" -> {
                        return false;
                    }
                    case "type", "features", "geometry" -> {
                        return true;
                    }
                    default -> json.skip();
                }
            }
            throw reading.error("this JSON has neither 'edges' nor 'features'; " + KNOWN);
        });
    }

    private Reading accept(Format format) {
        ReadOptions options = reading.options();
        check(format, "--from", options.from().isPresent());
        check(format, "--nodes", options.nodes().isPresent());
        check(format, "--layer", options.layer().isPresent() && !archived);
        check(format, "--ways", options.ways().isPresent());
        check(format, "--crs", options.crs().isPresent());
        check(format, "--snap", options.snap().isPresent());
        check(format, "--encoding", options.encoding().isPresent() && format != Format.INSTANCE);
        if (options.to().isPresent() && !format.flags.contains("--from")) {
            check(format, "--to", true);
        }
        return reading;
    }

    private void check(Format format, String flag, boolean given) {
        reading.refuse(given && !format.flags.contains(flag), flag, "the file is " + format.description);
    }

    private record Neighbours(@Nullable Path path) implements Siblings {
        @Override
        public @Nullable InputFile withExtension(String extension) {
            if (path != null) {
                String stem = Archive.stem(path.getFileName().toString());
                for (String spelling : new String[] {extension, extension.toUpperCase(Locale.ROOT)}) {
                    Path sibling = path.resolveSibling(stem + "." + spelling);
                    if (Files.isRegularFile(sibling)) {
                        return InputFile.of(sibling);
                    }
                }
            }
            return null;
        }
    }
}

package org.graphcake.io.internal.format.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.gis.Shapefile;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.ZipArchive;

/** Finds the network in a zip archive. */
record Archive(ZipArchive zip, List<String> names, Reading reading) {
    /** In order of preference: a table beside a shapefile is seldom the network. */
    private static final List<String> KINDS = List.of(
            "shp|gpkg|geojson|topojson|graphml|osm|pbf|inp", "kml|gpx", "json", "csv|tsv|edgelist", "xlsx", "txt|xml");

    private static boolean hasKind(String name, String kind) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.(" + kind + ")");
    }

    /** GDAL's KMZ has a first file that only links to the layers beside it. */
    private boolean isTableOfContents(String name) {
        String head = TextFile.of(zip.member(name), null).head(1 << 16);
        return head.contains("NetworkLink")
                && !head.contains("Placemark")
                && names.stream().filter(other -> hasKind(other, "kml")).count() > 1;
    }

    /** The tables and notes that come with a GIS file of a foreign format are not the network. */
    private void refuseForeign() {
        for (String name : reading.options().layer().isPresent() ? List.<String>of() : names) {
            ForeignFormat format = ForeignFormat.named(name);
            if (format != null) {
                throw format.refusal(reading, "/vsizip/" + reading.file().name() + "/" + name);
            }
        }
    }

    String choose() {
        if (names.contains("content.xml")) {
            throw reading.error("this is an office document of no known kind; save its table as .xlsx or CSV");
        }
        List<String> all = new ArrayList<>();
        List<String> best = List.of();
        for (String kind : KINDS) {
            List<String> found = names.stream()
                    .filter(name -> hasKind(name, kind))
                    .filter(name ->
                            !hasKind(name, "shp") || reading.wantsShapes() || Shapefile.holdsLines(zip.member(name)))
                    .filter(name -> !hasKind(name, "kml") || !isTableOfContents(name))
                    .toList();
            if (best.isEmpty() && found.isEmpty() && kind.equals(KINDS.get(1))) {
                refuseForeign();
            }
            all.addAll(found);
            best = best.isEmpty() ? found : best;
        }
        if (best.isEmpty()) {
            throw reading.error("the archive holds no file of lines or edges, only " + Wording.listed(names)
                    + "; unpack it and name the network's file");
        }
        String layer = reading.options().layer().orElse(null);
        if (layer == null || (best.size() == 1 && hasKind(best.get(0), "gpkg|xlsx|topojson"))) {
            if (best.size() > 1) {
                throw reading.error(
                        "the archive holds several networks; choose one of " + Wording.listed(best) + " with ",
                        InputOptions.LAYER);
            }
            String chosen = best.get(0);
            List<String> others = all.stream()
                    .filter(name -> !name.equals(chosen) && !hasKind(name, "txt|xml"))
                    .toList();
            if (layer == null && !others.isEmpty()) {
                reading.note(
                        "read " + Wording.quoted(chosen) + " in the archive, and passed over " + Wording.listed(others)
                                + "; ",
                        InputOptions.LAYER,
                        " names another");
            }
            return chosen;
        }
        for (String name : all) {
            String base = name.substring(name.lastIndexOf('/') + 1);
            if (Stream.of(name, base, Siblings.stem(name), Siblings.stem(base)).anyMatch(layer::equalsIgnoreCase)) {
                return name;
            }
        }
        throw reading.error(
                InputOptions.LAYER,
                " names " + Wording.quoted(layer) + ", which is no network in the archive; choose from "
                        + Wording.listed(all));
    }
}

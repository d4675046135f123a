package org.graphcake.io.internal.format.read;

import java.util.List;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.gis.GeoPackage;
import org.graphcake.io.internal.format.gis.Gpx;
import org.graphcake.io.internal.format.gis.JsonFeatures;
import org.graphcake.io.internal.format.gis.Kml;
import org.graphcake.io.internal.format.gis.ServerErrors;
import org.graphcake.io.internal.format.gis.Shapefile;
import org.graphcake.io.internal.format.gis.TopoJson;
import org.graphcake.io.internal.format.graph.Carplib;
import org.graphcake.io.internal.format.graph.Epanet;
import org.graphcake.io.internal.format.graph.GraphMl;
import org.graphcake.io.internal.format.graph.NetworkxEdgeList;
import org.graphcake.io.internal.format.instance.InstanceInput;
import org.graphcake.io.internal.format.osm.OsmJson;
import org.graphcake.io.internal.format.osm.OsmPbf;
import org.graphcake.io.internal.format.osm.OsmXml;
import org.graphcake.io.internal.format.table.CsvNetwork;
import org.graphcake.io.internal.format.table.HeaderRow;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.text.ZipArchive;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.format.xlsx.Workbook;

/** Tells a file's format by its content, refuses the options that the format has no use for, and reads it. */
public final class Formats {
    private static final int HEAD_LENGTH = 4096;
    static final String KNOWN =
            "give CSV, .xlsx, GeoJSON, Esri JSON, TopoJSON, KML, GPX, a shapefile, a GeoPackage, OpenStreetMap data, GraphML, EPANET or cake-instance/1";

    private final Reading reading;
    private final TextFile text;

    /** The file's first bytes, each as one character. */
    private final String bytes;

    private Formats(Reading reading) {
        this.reading = reading;
        this.bytes = reading.file().head(HEAD_LENGTH);
        this.text = reading.text(XmlInput.declaredEncoding(bytes));
    }

    public static Source read(Reading reading) {
        return new Formats(reading).read(new Siblings.OnDisk(reading.file().path()), false);
    }

    /** Throws unless the file is a whole answer from Overpass. */
    public static void checkOverpass(Reading reading) {
        Formats file = new Formats(reading);
        switch (file.ofText()) {
            case OSM_XML -> new OsmXml(file.text, reading).check();
            case OSM_JSON -> new OsmJson(file.text, reading).check();
            default -> throw ServerErrors.failure(file.text.head(HEAD_LENGTH), reading.file());
        }
    }

    private Source read(Siblings siblings, boolean archived) {
        if (!bytes.startsWith(ZipArchive.MAGIC)) {
            return read(ofContent(), siblings, archived);
        }
        ForeignFormat.refuseByStart(bytes, reading);
        try (ZipArchive zip = new ZipArchive(reading.file())) {
            if (Workbook.isOfficeDocument(zip)) {
                return read(Format.XLSX, siblings, archived);
            }
            if (archived) {
                throw reading.error("this is an archive within an archive; unpack the outer one first");
            }
            String chosen = new Archive(zip, zip.names(), reading).choose();
            return new Formats(reading.in(zip.member(chosen)))
                    .read(extension -> zip.find(Siblings.stem(chosen) + "." + extension), true);
        }
    }

    /** A switch, because a table of lambdas would cost a short run more than its reading does. */
    private Source read(Format format, Siblings siblings, boolean archived) {
        format.checkOptions(reading, archived);
        if (reading.options().nodes().isPresent()) {
            reading.landmarks().nodeFile =
                    readNodeFile(InputFile.of(reading.options().nodes().get()));
        }
        return switch (format) {
            case INSTANCE -> InstanceInput.read(text, reading);
            case CSV -> CsvNetwork.read(CsvFile.open(text, new HeaderRow(reading)), reading, siblings);
            case NETWORKX -> NetworkxEdgeList.read(text, reading);
            case GEOJSON -> JsonFeatures.read(text, reading, false);
            case XLSX -> CsvNetwork.read(Workbook.table(reading, new HeaderRow(reading)), reading, siblings);
            case CARPLIB -> Carplib.read(text, reading);
            case EPANET -> Epanet.read(text, reading);
            case ESRI_JSON -> JsonFeatures.read(text, reading, true);
            case TOPOJSON -> TopoJson.read(text, reading);
            case KML -> Kml.read(text, reading);
            case GPX -> Gpx.read(text, reading);
            case OSM_JSON -> new OsmJson(text, reading).read();
            case SHAPEFILE -> Shapefile.read(reading, siblings);
            case GEOPACKAGE -> GeoPackage.read(reading, siblings);
            case GRAPHML -> GraphMl.read(text, reading);
            case OSM_XML -> new OsmXml(text, reading).read();
            case OSM_PBF -> new OsmPbf(reading).read();
        };
    }

    /** It may be in any format that holds points. */
    private Landmarks.NodeFile readNodeFile(InputFile file) {
        ReadOptions.Builder options =
                ReadOptions.builder().threads(reading.options().threads());
        reading.options().decimalMark().ifPresent(options::decimalMark);
        reading.options().encoding().filter(encoding -> !ZipArchive.holds(file)).ifPresent(options::encoding);
        Reading nodes = new Reading(file, options.build(), reading.notes(), new Landmarks(), Reading.Purpose.POINTS);
        return new Landmarks.NodeFile(nodes, read(nodes));
    }

    private Format ofContent() {
        if (bytes.startsWith("SQLite format 3")) {
            return Format.GEOPACKAGE;
        }
        if (bytes.startsWith("\0") && bytes.startsWith("\n", 4) && bytes.startsWith("OS", 6)) {
            return Format.OSM_PBF;
        }
        return bytes.startsWith(Shapefile.MAGIC) || Shapefile.isSideFile(reading.file()) ? Format.SHAPEFILE : ofText();
    }

    private Format ofText() {
        String head = text.head(HEAD_LENGTH).stripLeading();
        if (TextFile.isBinary(head)) {
            refuseForeign("");
            throw reading.error("this is a binary file of no known format; " + KNOWN);
        }
        if (head.startsWith("<")) {
            return ofXml(head);
        }
        if (head.startsWith("{") || (head.startsWith("[") && head.matches("(?s)\\[\\s*[\\[{\\]\"].*"))) {
            return JsonInput.read(text, json -> JsonSignatures.format(json, reading));
        }
        if (Carplib.starts(head)) {
            return Format.CARPLIB;
        }
        if (Epanet.starts(head)) {
            return Format.EPANET;
        }
        if (!startsWithEnds(head)) {
            refuseForeign(head);
        }
        if (NetworkxEdgeList.starts(head)) {
            return Format.NETWORKX;
        }
        if ((head.startsWith("/") || head.startsWith("`")) && head.contains("{")) {
            throw reading.file().error("line 1", "JSON cannot start with a comment or a code fence; remove it");
        }
        return Format.CSV;
    }

    private Format ofXml(String head) {
        String root = head.regionMatches(true, 0, "<!doctype html", 0, 14)
                ? "html"
                : head.startsWith("<NUMBER OF") ? "" : XmlInput.read(text, XmlInput::name);
        return switch (root) {
            case "graphml" -> Format.GRAPHML;
            case "kml", "Document", "Folder" -> Format.KML;
            case "gpx" -> Format.GPX;
            case "osm" -> Format.OSM_XML;
            default -> {
                ServerErrors.checkPage(root, head, reading.file());
                refuseForeign(head);
                throw reading.error("this is XML that starts with " + Wording.quoted(root) + "; " + KNOWN);
            }
        };
    }

    /** Spares the usual edge list the patterns of all the foreign formats. */
    private static boolean startsWithEnds(String head) {
        String line = head.substring(0, Math.max(0, head.indexOf('\n')));
        return EndColumns.find(List.of(line.replace(';', ',').replace('\t', ',').split(",")), ReadOptions.NONE)
                .exist();
    }

    private void refuseForeign(String head) {
        ForeignFormat.refuseByStart(head, reading);
        ForeignFormat.refuseByStart(bytes, reading);
        ForeignFormat named = ForeignFormat.named(reading.file().name());
        if (named != null) {
            throw named.refusal(reading);
        }
    }
}

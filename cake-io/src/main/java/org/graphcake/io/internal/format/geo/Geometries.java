package org.graphcake.io.internal.format.geo;

import java.util.Locale;
import org.graphcake.io.internal.format.text.Wording;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Reads geometries in well-known text and binary, and adds their lines to a list. Heights and measures are dropped. */
public final class Geometries {
    private final Lines lines;
    private String crs = "";

    public Geometries(Lines lines) {
        this.lines = lines;
    }

    /** Returns the coordinate system that the geometries named, which is empty if none did. */
    public String crs() {
        return crs;
    }

    /** Adds WKT, with or without PostGIS's {@code SRID=4326;} before it, or WKB in hexadecimal. */
    public void addText(String text) {
        if (text.startsWith("0") && text.matches("\\p{XDigit}++")) {
            addBinary(WKBReader.hexToBytes(text));
            return;
        }
        int semicolon = text.toUpperCase(Locale.ROOT).startsWith("SRID=") ? text.indexOf(';') : -1;
        if (semicolon > 0) {
            declare(text.substring("SRID=".length(), semicolon));
        }
        try {
            WKTReader reader = new WKTReader();
            // A ring that is not closed, or a line of one point, is no reason to refuse the file.
            reader.setFixStructure(true);
            addBinary(new WKBWriter().write(reader.read(text.substring(semicolon + 1))));
        } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
            throw new IllegalArgumentException(
                    "the geometry " + Wording.quoted(text)
                            + " is no WKT of points, lines or areas; correct it, or if it is curved, straighten it with ogr2ogr -nlt CONVERT_TO_LINEAR",
                    e);
        }
    }

    public void addBinary(byte[] bytes) {
        declare(Integer.toString(Wkb.read(bytes, lines)));
    }

    private void declare(String srid) {
        if (!srid.equals("0")) {
            if (!crs.isEmpty() && !crs.equals(srid)) {
                throw new IllegalArgumentException(
                        "SRID " + srid + " follows SRID " + crs + "; export all rows in one coordinate system");
            }
            crs = srid;
        }
    }
}

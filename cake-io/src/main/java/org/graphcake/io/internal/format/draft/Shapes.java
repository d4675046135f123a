package org.graphcake.io.internal.format.draft;

import org.graphcake.io.internal.format.geo.Lines;

/**
 * A file's features as they stand, points and areas too, for a file that is not the network: addresses, or zones. A
 * {@link Reading} that has one of these gets it filled, in place of a network.
 */
public final class Shapes {
    private AttributeTable table = new AttributeTable("row");
    private Lines lines = new Lines();
    private int[] rowOfLine = {};
    private String crs = "";
    private boolean degreesExpected;
    private boolean semicolons;
    private boolean isTable;
    private boolean filled;
    private boolean wantsZones;

    /** Asks for areas and lines, where a format that holds all sorts of things would give its buildings. */
    public Shapes ofZones() {
        wantsZones = true;
        return this;
    }

    public boolean wantsZones() {
        return wantsZones;
    }

    /** Takes what a reader found. The coordinates are still the file's own, in the system that it names, if any. */
    public void fill(AttributeTable newTable, Lines newLines, int[] rows, String newCrs, boolean degrees) {
        table = newTable;
        lines = newLines;
        rowOfLine = rows;
        crs = newCrs;
        degreesExpected = degrees;
        filled = true;
    }

    /** Records that the file is a table. Semicolons between its cells suggest decimal commas. */
    public void markTable(boolean hasSemicolons) {
        isTable = true;
        semicolons = hasSemicolons;
    }

    /** Returns false if the file's format holds only networks, so that its reader made one. */
    public boolean isFilled() {
        return filled;
    }

    public AttributeTable table() {
        return table;
    }

    /** Returns every feature's parts: lines, rings, and points as lines of one point. */
    public Lines lines() {
        return lines;
    }

    /** Returns the row of a part. The parts of one row stand together. */
    public int row(int line) {
        return rowOfLine[line];
    }

    public String crs() {
        return crs;
    }

    public boolean degreesExpected() {
        return degreesExpected;
    }

    public boolean isTable() {
        return isTable;
    }

    public boolean hasSemicolons() {
        return semicolons;
    }
}

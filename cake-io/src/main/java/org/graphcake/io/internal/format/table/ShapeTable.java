package org.graphcake.io.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Wkb;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.format.topology.Features;

/** Reads a table whose rows have shapes, as WKT, as WKB or by the coordinates of their ends, or that is no network. */
final class ShapeTable {
    private static final String SRID = "(?is)(SRID=\\d+;)?\\s*";

    /** Compiled only for a table with a long cell. */
    private static final class Forms {
        static final Pattern LINE = Pattern.compile(SRID + "(MULTI)?LINESTRING\\s*[ZM]*\\s*\\(.*"
                + "|0(10[25]0000[0-9A-F]{2}|0[0-9A-F]{2}00000[25])[0-9A-F]{70,}+");
        static final Pattern SHAPE =
                Pattern.compile(SRID + "((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\s*[ZM]*\\s*\\(.*"
                        + "|0[01]0[0-7]0000[0-9A-F]{34,}+");
    }

    private ShapeTable() {}

    /** The geometry is a column, or -1. */
    static Source read(CsvFile csv, int geometry, Reading reading, Siblings siblings) {
        Features features = new Features(csv.rowNoun(), reading);

        int[] columns = features.table().addColumns(csv.header(), List.of(geometry), reading);
        csv.forEachRow(row -> {
            features.table().addRow(columns, row);
            if (geometry >= 0 && !Decimals.isMissing(row.text(geometry))) {
                CsvRow.refuseUncalculated(row.text(geometry));
                int srid = Wkb.readText(row.text(geometry), features.lines());
                features.declare(srid == 0 ? List.of() : List.of(Integer.toString(srid)));
            }
            features.endFeature();
        });
        boolean degrees = false;
        if (geometry < 0 && !reading.wantsShapes()) {
            CoordinateColumns ends = CoordinateColumns.ofEnds(
                    csv.header(), reading.options().crs().isPresent());
            features.replaceLines(ends.read(features.table(), csv.separator() == ';', reading));
            degrees = ends.degrees();
        }
        String crs = features.declared().isEmpty() && !degrees ? systemBeside(siblings, reading) : features.declared();
        return features.finishTable(crs, degrees, csv.separator() == ';');
    }

    /** Returns whether a cell holds a line, as WKT or as hexadecimal WKB. */
    static boolean isLine(String cell) {
        return cell.length() > 16 && Forms.LINE.matcher(cell).matches();
    }

    /** Returns the column of shapes, or -1. One called "geometry" may be empty, and they may stand under any name. */
    static int geometryColumn(CsvFile csv, Reading reading) {
        List<String> header = csv.header();
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            for (String cell : csv.firstCells(column)) {
                if (reading.wantsShapes() ? Forms.SHAPE.matcher(cell).matches() : isLine(cell)) {
                    filled.add(header.get(column));
                    break;
                }
            }
        }
        int named = Columns.firstIn(header, HeaderRow.GEOMETRY_KEYS);
        if (!filled.isEmpty()) {
            String chosen = named >= 0 && filled.contains(header.get(named)) ? header.get(named) : filled.get(0);
            if (filled.size() > 1) {
                reading.note("of the columns " + Wording.listed(filled) + ", which all hold shapes, "
                        + Wording.quoted(chosen) + " was read; to read another, delete that one");
            }
            return header.indexOf(chosen);
        }
        if (named < 0 || reading.wantsShapes()) {
            return -1;
        }
        // With nothing else to go by, the lines may start further down.
        List<String> cells = csv.firstCells(named);
        boolean awaited = cells.stream().allMatch(Decimals::isMissing)
                && !EndColumns.find(header, reading.options()).exist();
        return awaited || cells.stream().anyMatch(cell -> cell.endsWith(")")) ? named : -1;
    }

    /** GDAL and QGIS write a .prj beside a table. A shapefile of the same name owns it, and may be in another system. */
    private static String systemBeside(Siblings siblings, Reading reading) {
        String system = reading.options().crs().isPresent() || siblings.withExtension("shp") != null
                ? ""
                : siblings.text("prj");
        if (!system.isEmpty()) {
            reading.note(
                    "the coordinate system is that of the .prj beside the file; if it is wrong, give ",
                    InputOptions.CRS);
        }
        return system;
    }
}

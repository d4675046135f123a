package org.graphcake.io.internal.format.table;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Geometries;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.format.topology.Features;

/** Reads a CSV file that is not the network: any rows, with their shapes if a column holds WKT or WKB. */
final class ShapeTable {
    private static final Pattern SHAPE = Pattern.compile(
            "(?is)(SRID=\\d+;)?\\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\s*[ZM]*\\s*\\(.*"
                    + "|0[01]0[0-7]0000[0-9A-F]{34,}+");

    /** A header below a title is known by one of these. */
    private static final List<String> HEADER_KEYS =
            List.of("piece", "wkt", "geometry", "geom", "lat", "latitude", "northing", "id", "edgeid");

    private ShapeTable() {}

    /** The system is the one to go by if the geometries name none. */
    static Source read(CsvFile csv, Reading reading, String system) {

        int geometry = shapeColumn(csv);
        Features features = new Features(new AttributeTable(csv.rowNoun()), reading);
        Geometries geometries = new Geometries(features.lines());
        int[] columns = features.table().addColumns(csv.header(), List.of(geometry));
        csv.forEachRow(row -> {
            features.table().addRow(columns, row);
            if (geometry >= 0 && !Decimals.isMissing(row.text(geometry))) {
                geometries.addText(row.text(geometry));
            }
            features.endFeature();
        });
        if (reading.shapes() != null) {
            reading.shapes().markTable(csv.separator() == ';');
        }
        return features.finish(geometries.crs().isEmpty() ? system : geometries.crs(), false);
    }

    static boolean isHeader(List<String> cells, Reading reading) {
        boolean known = !Collections.disjoint(Columns.keys(cells), HEADER_KEYS)
                || Columns.keys(cells).containsAll(List.of("x", "y"));
        return cells.size() == 1
                ? known && cells.get(0).chars().allMatch(Character::isLetter)
                : known || EndColumns.find(cells, reading.options()).exist();
    }

    private static int shapeColumn(CsvFile csv) {
        for (List<String> row : csv.firstRows()) {
            for (int column = 0; column < Math.min(row.size(), csv.header().size()); column++) {
                if (SHAPE.matcher(row.get(column)).matches()) {
                    return column;
                }
            }
        }
        return -1;
    }
}

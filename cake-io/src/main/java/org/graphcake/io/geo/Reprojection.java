package org.graphcake.io.geo;

import java.util.Optional;
import org.graphcake.io.text.Wording;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.io.Proj4FileReader;

/** All that touches Proj4J, which a file in WGS 84 never loads. */
final class Reprojection {
    /** Proj4J has no grid for NAD27; this is the mean shift for the contiguous United States. */
    private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

    private Reprojection() {}

    /** Returns the PROJ text for a code such as EPSG:3857, or for PROJ text. */
    static Optional<String> parameters(String code) {
        if (code.startsWith("+init=")) {
            return parameters(code.substring("+init=".length()).split(" ", 2)[0]);
        }
        if (code.startsWith("+")) {
            return Optional.of(code);
        }
        if (!code.matches("(?i)(EPSG|ESRI):[0-9]{1,9}")) {
            return Optional.empty();
        }
        String[] parameters = new Proj4FileReader().getParameters(code);
        return parameters == null ? Optional.empty() : Optional.of(String.join(" ", parameters));
    }

    static void toWgs84(Lines lines, String parameters) {
        CoordinateTransform transform = transform(parameters);
        ProjCoordinate result = new ProjCoordinate();
        for (int point = 0; point < lines.pointCount(); point++) {
            try {
                transform.transform(new ProjCoordinate(lines.x(point), lines.y(point)), result);
            } catch (Proj4jException | IllegalStateException e) {
                result.x = Double.NaN;
            }
            if (!Double.isFinite(result.x + result.y)) {
                throw new IllegalArgumentException("the point (" + lines.x(point) + ", " + lines.y(point)
                        + ") lies outside its coordinate system; name the right one with --crs");
            }
            lines.move(point, result.x, result.y);
        }
    }

    private static CoordinateTransform transform(String parameters) {
        String usable = parameters.replace("+datum=NAD27", NAD27).replaceAll(" \\+(type|vunits|geoidgrids)=\\S+", "");
        try {
            CRSFactory factory = new CRSFactory();
            return new CoordinateTransformFactory()
                    .createTransform(
                            factory.createFromParameters("source", usable),
                            factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the coordinate system " + Wording.quoted(parameters) + " cannot be used (" + e.getMessage()
                            + "); export the file in WGS 84, or give --crs planar",
                    e);
        }
    }
}

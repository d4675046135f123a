package org.graphcake.io.internal.format.crs;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** Settles what a file's coordinates mean, and moves them to WGS 84 where it can. */
public final class Georeference {
    public static final String WGS84 = "EPSG:4326";

    /** Stands for the system of a drawing whose numbers are known to be no degrees, though they may look so. */
    public static final String SCHEMATIC = "schematic";

    /** Degrees are kept to nine places, a tenth of a millimetre, which is above the noise of exports. */
    private static final double STEPS_PER_DEGREE = 1e9;

    private static final Message NAME_IT = Message.of(
            "name the coordinate system with ", InputOptions.CRS, ", as in ", InputOptions.CRS.as("EPSG:25832"));

    private Georeference() {}

    /**
     * Converts the lines in place.
     *
     * @param crs a code, PROJ text, WKT or "planar"; empty if nobody says
     * @param degreesExpected whether the format or the columns' names suggest degrees
     * @throws IllegalArgumentException with the cause and the remedy
     */
    public static Space locate(Lines lines, String crs, boolean degreesExpected, Consumer<Message> notes) {
        if (lines.pointCount() == 0) {
            return Space.NONE;
        }
        if (crs.isBlank() || crs.equals(SCHEMATIC)) {
            return crs.isBlank() ? guess(lines, degreesExpected, notes) : unknownPlane(notes);
        }
        String text = crs.strip();
        if (text.equalsIgnoreCase("planar")) {
            return Space.PLANE;
        }
        if (text.contains("[")) {
            return fromWkt(lines, new WktCrs(text), notes);
        }
        String code = text.startsWith("+") ? text : text.equals(WGS84) ? WGS84 : CrsCodes.code(text);
        if (!code.equals(WGS84)) {
            String parameters = CrsCodes.parameters(code).orElse(null);
            if (parameters == null) {
                throw new ContentException(
                        "the coordinate system " + Wording.quoted(text) + " is not known; give ",
                        InputOptions.CRS,
                        " with an EPSG code, PROJ text or 'planar'");
            }
            Reprojection.toWgs84(lines, parameters);
        }
        return onEarth(lines);
    }

    private static Space fromWkt(Lines lines, WktCrs crs, Consumer<Message> notes) {
        if (!crs.isPlainDegrees()) {
            String parameters = crs.parameters(notes).orElse(null);
            if (parameters == null) {
                lines.scale(crs.metresPerUnit());
                notes.accept(Message.of(
                        "the coordinate system " + Wording.quoted(crs.name())
                                + " cannot be placed on the Earth, so lengths are measured on its plane; for true lengths, ",
                        NAME_IT));
                return Space.PLANE_IN_METRES;
            }
            lines.scale(crs.isGeographic() ? crs.degreesPerUnit() : 1);
            Reprojection.toWgs84(lines, parameters.replace(Reprojection.GRADS, ""));
        }
        return onEarth(lines);
    }

    private static Space guess(Lines lines, boolean degreesExpected, Consumer<Message> notes) {
        if (fitsDegrees(lines)
                && (degreesExpected
                        || !IntStream.range(0, lines.pointCount()).allMatch(point -> isCoarse(lines, point)))) {
            if (!degreesExpected) {
                notes.accept(Message.of(
                        "no coordinate system is given, and the coordinates were taken for longitude and"
                                + " latitude; if they are not, give ",
                        InputOptions.CRS,
                        " with an EPSG code or 'planar'"));
            }
            return onEarth(lines);
        }
        return unknownPlane(notes);
    }

    private static Space unknownPlane(Consumer<Message> notes) {
        notes.accept(Message.of(
                "no coordinate system is given, so the coordinates were taken as a plane in an unknown unit;"
                        + " for metres and a place on the map, ",
                NAME_IT));
        return Space.PLANE;
    }

    /** Returns whether the point has at most one decimal, as in a sketch but in no survey. */
    public static boolean isCoarse(Lines lines, int point) {
        return Math.rint(lines.x(point) * 10) / 10 == lines.x(point)
                && Math.rint(lines.y(point) * 10) / 10 == lines.y(point);
    }

    /** Longitudes may run to 360, as they do in maps of the Pacific. */
    public static boolean fitsDegrees(Lines lines) {
        double[] box = lines.bounds();
        return fitsDegrees(box[0], box[1]) && fitsDegrees(box[2], box[3]);
    }

    public static boolean fitsDegrees(double x, double y) {
        return x >= -180.001 && x <= 360 && Math.abs(y) <= 90;
    }

    private static Space onEarth(Lines lines) {
        if (!fitsDegrees(lines)) {
            throw new ContentException(
                    "the coordinates should be longitude and latitude, but lie beyond"
                            + " them; put longitude first, or ",
                    NAME_IT);
        }
        for (int point = 0; point < lines.pointCount(); point++) {
            lines.move(point, rounded(lines.x(point)), rounded(lines.y(point)));
        }
        return Space.EARTH;
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
}

package org.graphcake.io.internal.format.crs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * The inverse of Hotine's oblique Mercator, by the formulas of EPSG's methods 9812 and 9815. Proj4J's own ignores where
 * the grid starts and how it is turned, and misses by up to thousands of kilometres.
 */
final class ObliqueMercator extends Projection {
    private static final long serialVersionUID = 1;
    private static final int ROUNDS = 8;

    /** EPSG's A, B and H, with A in units of the equator's radius. */
    private final double sphereRadius;

    private final double sphereExponent;
    private final double sphereFactor;
    private final double azimuthAtEquator;
    private final double longitudeAtEquator;
    private final double gridAngle;
    private final double centreOffset;

    ObliqueMercator(Projection given, String parameters) {
        Reprojection.copyFrame(given, this);
        setPrimeMeridian(Double.toString(Math.toDegrees(offsetOf(given))));
        initialize();
        double latitude = given.getProjectionLatitude();
        double azimuth = angle(parameters, "alpha", Double.NaN);
        if (Double.isNaN(azimuth)) {
            throw new IllegalArgumentException("an oblique Mercator through two points is not supported");
        }
        double sine = StrictMath.sin(latitude);
        double cosine = StrictMath.cos(latitude);
        double squeeze = 1 - es * sine * sine;
        sphereExponent = Math.sqrt(1 + es * StrictMath.pow(cosine, 4) / (1 - es));
        sphereRadius = sphereExponent * given.getScaleFactor() * Math.sqrt(1 - es) / squeeze;
        double d = Math.max(1, sphereExponent * Math.sqrt((1 - es) / squeeze) / cosine);
        double g = Math.copySign(Math.sqrt(d * d - 1), latitude);
        sphereFactor = (d + g)
                * StrictMath.pow(StrictMath.tan(Math.PI / 4 - latitude / 2) / flattening(latitude), sphereExponent);
        azimuthAtEquator = StrictMath.asin(StrictMath.sin(azimuth) / d);
        longitudeAtEquator = angle(parameters, "lonc", 0)
                - StrictMath.asin(Math.max(-1, Math.min(1, g * StrictMath.tan(azimuthAtEquator)))) / sphereExponent;
        gridAngle = angle(parameters, "gamma", azimuth);
        centreOffset = parameters.contains("+no_uoff") || parameters.contains("+no_off")
                ? 0
                : Math.copySign(sphereRadius / sphereExponent * StrictMath.atan(g / StrictMath.cos(azimuth)), latitude);
    }

    private static double offsetOf(Projection given) {
        ProjCoordinate origin = new ProjCoordinate(0, 0);
        given.getPrimeMeridian().toGreenwich(origin);
        return origin.x;
    }

    private static double angle(String parameters, String name, double fallback) {
        Matcher value = Pattern.compile("\\+" + name + "=(\\S+)").matcher(parameters);
        return value.find() ? Math.toRadians(Double.parseDouble(value.group(1))) : fallback;
    }

    /** Returns what the ellipsoid adds to a sphere's Mercator at this latitude. */
    private double flattening(double latitude) {
        double part = Math.sqrt(es) * StrictMath.sin(latitude);
        return StrictMath.pow((1 - part) / (1 + part), Math.sqrt(es) / 2);
    }

    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate result) {
        double across = (x * StrictMath.cos(gridAngle) - y * StrictMath.sin(gridAngle)) * sphereExponent / sphereRadius;
        double along = (y * StrictMath.cos(gridAngle) + x * StrictMath.sin(gridAngle) + centreOffset)
                * sphereExponent
                / sphereRadius;
        double s = -StrictMath.sinh(across);
        double v = StrictMath.sin(along);
        double u =
                (v * StrictMath.cos(azimuthAtEquator) + s * StrictMath.sin(azimuthAtEquator)) / StrictMath.cosh(across);
        double t = StrictMath.pow(sphereFactor / Math.sqrt((1 + u) / (1 - u)), 1 / sphereExponent);
        result.y = 0;
        for (int round = 0; round < ROUNDS; round++) {
            result.y = Math.PI / 2 - 2 * StrictMath.atan(t * flattening(result.y));
        }
        result.x = Math.IEEEremainder(
                longitudeAtEquator
                        - StrictMath.atan2(
                                        s * StrictMath.cos(azimuthAtEquator) - v * StrictMath.sin(azimuthAtEquator),
                                        StrictMath.cos(along))
                                / sphereExponent,
                2 * Math.PI);
        return result;
    }
}

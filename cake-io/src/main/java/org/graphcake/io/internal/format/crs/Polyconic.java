package org.graphcake.io.internal.format.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/** The inverse of the polyconic projection. Proj4J's own takes the Earth for a sphere, and misses by kilometres. */
final class Polyconic extends Projection {
    private static final long serialVersionUID = 1;
    private static final int HALVINGS = 50;

    private final double[] series;

    Polyconic(Projection given) {
        setEllipsoid(given.getEllipsoid());
        setFalseEasting(given.getFalseEasting());
        setFalseNorthing(given.getFalseNorthing());
        setFromMetres(given.getFromMetres());
        setProjectionLatitude(given.getProjectionLatitude());
        setProjectionLongitude(given.getProjectionLongitude());
        initialize();
        series = ProjectionMath.enfn(es);
    }

    /** Each parallel is drawn as a circle, and no two cross, so bisection finds the one through the point. */
    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate result) {
        double fromEquator = y + meridianArc(projectionLatitude);
        double south = -Math.PI / 2;
        double north = Math.PI / 2;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (south + north) / 2;
            double rise = fromEquator - meridianArc(middle);
            if ((x * x + rise * rise) * curvature(middle) < 2 * rise) {
                south = middle;
            } else {
                north = middle;
            }
        }
        double latitude = (south + north) / 2;
        double bend = curvature(latitude);
        result.x =
                StrictMath.atan2(x * bend, 1 - (fromEquator - meridianArc(latitude)) * bend) / StrictMath.sin(latitude);
        result.y = latitude;
        return result;
    }

    private double meridianArc(double latitude) {
        return ProjectionMath.mlfn(latitude, StrictMath.sin(latitude), StrictMath.cos(latitude), series);
    }

    /** Returns that of the parallel's circle on the map. */
    private double curvature(double latitude) {
        double sine = StrictMath.sin(latitude);
        return StrictMath.tan(latitude) * Math.sqrt(1 - es * sine * sine);
    }
}

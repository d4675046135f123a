package org.graphcake.io.internal.format.crs;

import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.EquidistantConicProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.ObliqueMercatorProjection;
import org.locationtech.proj4j.proj.PlateCarreeProjection;
import org.locationtech.proj4j.proj.PolyconicProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.SinusoidalProjection;

/** The way in to Proj4J, which a file in WGS 84 never loads. */
final class Reprojection {
    /** Proj4J has no grid for NAD27; this is the mean shift for the contiguous United States. */
    private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

    /** Our own mark for longitude and latitude in grads, which PROJ text cannot express. */
    static final String GRADS = " +units=grad";

    private Reprojection() {}

    static void toWgs84(Lines lines, String parameters) {
        lines.scale(parameters.contains(GRADS) ? 0.9 : 1);
        CoordinateTransform transform = transform(parameters.replace(GRADS, ""));
        ProjCoordinate result = new ProjCoordinate();
        boolean krovak = parameters.contains("+proj=krovak");
        for (int point = 0; point < lines.pointCount(); point++) {
            double x = lines.x(point);
            double y = lines.y(point);
            // Krovak's first form counts south and west, in either order; in its lands the southing is the larger.
            boolean southWest = krovak && x > 0 && y > 0;
            try {
                transform.transform(
                        southWest ? new ProjCoordinate(-Math.min(x, y), -Math.max(x, y)) : new ProjCoordinate(x, y),
                        result);
            } catch (Proj4jException | IllegalStateException e) {
                result.x = Double.NaN;
            }
            if (!Double.isFinite(result.x + result.y)) {
                throw new ContentException(
                        "the point (" + x + ", " + y + ") lies outside its coordinate system; name the right one with ",
                        InputOptions.CRS);
            }
            lines.move(point, result.x, result.y);
        }
    }

    private static CoordinateTransform transform(String parameters) {
        String usable = inProj4jTerms(parameters);
        try {
            CRSFactory factory = new CRSFactory();
            CoordinateReferenceSystem source = factory.createFromParameters("source", usable);
            Projection projection = source.getProjection();
            if (isMisread(projection) || usable.contains("+R_A")) {
                throw new IllegalArgumentException("this form of the projection is not supported");
            }
            mend(projection, usable);
            if (projection instanceof PolyconicProjection) {
                Projection own = new Polyconic(projection);
                source = new CoordinateReferenceSystem("source", source.getParameters(), source.getDatum(), own);
            }
            return new CoordinateTransformFactory()
                    .createTransform(source, factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException | NoSuchElementException e) {
            throw new ContentException(
                    "the coordinate system " + Wording.quoted(parameters) + " cannot be used (" + e.getMessage()
                            + "); export the file in WGS 84, or give ",
                    InputOptions.CRS.as("planar"));
        }
    }

    /** Corrects the parameters that Proj4J takes in another sense than PROJ does. */
    private static void mend(Projection projection, String parameters) {
        if (parameters.contains("+proj=stere ")
                && !parameters.contains("+lat_ts")
                && Math.abs(projection.getProjectionLatitudeDegrees()) > 90 - 1e-9) {
            // Without a latitude of true scale, it takes the equator and not the pole.
            projection.setTrueScaleLatitude(projection.getProjectionLatitude());
            projection.initialize();
        } else if (projection instanceof MercatorProjection && projection.getTrueScaleLatitude() != 0) {
            // It ignores the latitude of true scale, but takes the scale that this gives the equator.
            double sine = StrictMath.sin(projection.getTrueScaleLatitude());
            double squeeze = 1 - projection.getEllipsoid().getEccentricitySquared() * sine * sine;
            projection.setScaleFactor(Math.sqrt((1 - sine * sine) / squeeze));
        } else if (projection instanceof ObliqueMercatorProjection) {
            if (!parameters.contains("+alpha=")) {
                throw new IllegalArgumentException("an oblique Mercator through two points is not supported");
            }
            // It leaves a grid unturned unless told its angle, and misplaces the centre from which most grids count.
            if (!parameters.contains("+gamma=")) {
                projection.setGamma(projection.getAlpha());
            }
            projection.setNoUoff(true);
            projection.initialize();
            if (!parameters.contains("+no_uoff")) {
                ProjCoordinate centre = new ProjCoordinate(projection.getLonC(), projection.getProjectionLatitude());
                projection.projectRadians(centre, centre);
                projection.setFalseEasting(2 * projection.getFalseEasting() - centre.x / projection.getFromMetres());
                projection.setFalseNorthing(2 * projection.getFalseNorthing() - centre.y / projection.getFromMetres());
                projection.initialize();
            }
        }
    }

    /** Spells out the names that Proj4J lacks, and the inverse flattening, which it takes for the flattening itself. */
    private static String inProj4jTerms(String parameters) {
        String text = parameters
                .replace("+datum=NAD27", NAD27)
                .replace("+ellps=clrk80ign", "+a=6378249.2 +b=6356515")
                .replace("+ellps=GSK2011", "+a=6378136.5 +rf=298.2564151")
                .replace("+ellps=PZ90", "+a=6378136 +rf=298.25784")
                .replace("+units=link", "+to_meter=0.201168")
                .replace("+units=ch", "+to_meter=20.1168")
                .replaceAll(" \\+(type|vunits|geoidgrids)=\\S+", "");
        Matcher radius = Pattern.compile("\\+a=([0-9.]+)").matcher(text);
        Matcher inverse = Pattern.compile("\\+rf=([0-9.]+)").matcher(text);
        return radius.find() && inverse.find()
                ? text.replace(
                        inverse.group(),
                        "+b=" + Double.parseDouble(radius.group(1)) * (1 - 1 / Double.parseDouble(inverse.group(1))))
                : text;
    }

    /** Returns whether Proj4J would ignore a parameter, and put the lines kilometres off. */
    private static boolean isMisread(Projection projection) {
        return projection instanceof EquidistantConicProjection
                || (projection instanceof SinusoidalProjection
                        && projection.getEllipsoid().getEccentricitySquared() > 0)
                || (projection instanceof PlateCarreeProjection && projection.getTrueScaleLatitude() != 0);
    }
}

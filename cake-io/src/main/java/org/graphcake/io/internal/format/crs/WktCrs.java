package org.graphcake.io.internal.format.crs;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** Turns a coordinate system's well-known text, in the forms of ESRI and of the OGC, into PROJ text. */
final class WktCrs {
    private static final double DEGREE = Math.PI / 180;

    /** By the start of the method's name, the longer before the shorter. */
    private static final Map<String, String> PROJECTIONS = table("""
            transversemercatorsouth=tmerc transversemercator=tmerc gausskruger=tmerc lambertconformalconic=lcc
            lambertconicconformal=lcc albers=aea mercatorauxiliarysphere=webmerc popularvisualisation=webmerc
            mercator=merc doublestereographic=sterea obliquestereographic=sterea lambertazimuthalequalarea=laea
            cassini=cass krovak=krovak polyconic=poly americanpolyconic=poly newzealandmapgrid=nzmg
            swissobliquecylindrical=somerc hotineobliquemercatortwo= hotineobliquemercator=omerc
            rectifiedskeworthomorphic=omerc azimuthalequidistant=aeqd polarstereographicvariantc=
            polarstereographic=stere stereographic=stere equidistantcylindrical=eqc equirectangular=eqc platecarree=eqc
            behrmann=cea cylindricalequalarea=cea lambertcylindricalequalarea=cea""");

    private static final Map<String, String> PARAMETERS = table("""
            falseeasting=x_0 eastingatfalseorigin=x_0 eastingatprojectioncentre=x_0 falsenorthing=y_0
            northingatfalseorigin=y_0 northingatprojectioncentre=y_0 centralmeridian=lon_0 longitudeof=lon_0
            latitudeof1st=lat_1 latitudeof2nd=lat_2 standardparallel1=lat_1 standardparallel2=lat_2 latitudeofpseudo=
            latitudeofstandard=lat_1
            latitudeof=lat_0 scalefactor=k_0 azimuth=alpha rectifiedgridangle=gamma anglefromrectified=gamma
            xyplanerotation=gamma""");

    /** ESRI's text names a datum but not its shift. These are the EPSG systems that have the shift, the longer
     * names before the shorter. */
    private static final Map<String, String> DATUMS = table("""
            mgi1901=3906 tokyo1892= osgb=4277
            ordnancesurveyofgreat=4277 northamerican1927=4267 northamericandatum1927=4267 amersfoort=4289
            deutscheshauptdreiecksnetz=4314 ch1903=4149 european1950=4230 europeandatum1950=4230 mgi=4312
            militargeographische=4312 belge1972=4313 reseaunationalbelge1972=4313 ntf=4275
            nouvelletriangulationfrancaise=4275 tokyo=4301 sjtsk=4156 montemario=4265 pulkovo1942=4284 tm65=4299
            tm75=4300 hungarian1972=4237 newzealand1949=4272 australian1966=4202 australian1984=4203 rt1990=4124
            kkj=4123 lisbon=4207 datum73=4274 ggrs1987=4121 hongkong1980=4611 southamerican1969=4618 israel=4141
            luxembourg1930=4181 greekgeodetic=4121 vietnam2000=4756 fatuiva=4688""");

    private final WktNode root;
    private final String datumName;

    /** Reads the text, and keeps its horizontal part. */
    WktCrs(String text) {
        WktNode whole = WktNode.parse(text);
        root = whole.first("PROJCS", "PROJCRS")
                .or(() -> whole.first("GEOGCS", "GEOGCRS", "GEODCRS"))
                .orElse(whole);
        datumName = root.nameOf("DATUM", "ENSEMBLE").replaceFirst("^D_", "");
    }

    private static Map<String, String> table(String pairs) {
        return Splitter.onPattern("\\s+").withKeyValueSeparator('=').split(pairs);
    }

    private static String lookUp(Map<String, String> table, String name) {
        String key = Wording.key(name);
        return table.entrySet().stream()
                .filter(entry -> key.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    String name() {
        return root.value(0);
    }

    boolean isGeographic() {
        return root.keyword().startsWith("GEO");
    }

    /** Returns whether the coordinates are degrees on WGS 84, or on a datum within a metre or two of it. */
    boolean isPlainDegrees() {
        return isGeographic() && isModern() && primeMeridian() == 0 && Math.abs(degreesPerUnit() - 1) < 1e-6;
    }

    private boolean isModern() {
        return root.first("SPHEROID", "ELLIPSOID")
                .filter(shape -> shape.number(1) == 6_378_137
                        && lookUp(DATUMS, datumName).isEmpty())
                .isPresent();
    }

    double metresPerUnit() {
        return root.unit(1, root.child("AXIS").orElse(root).unit(1, 1));
    }

    double degreesPerUnit() {
        WktNode axis = root.child("AXIS")
                .filter(node -> node.child("ANGLEUNIT").isPresent())
                .orElse(root);
        WktNode base = root.first("GEOGCS").orElse(isGeographic() ? axis : null);
        double factor = base == null ? 1 : base.unit(DEGREE, 1);
        return Math.abs(factor - 1) < 1e-9 ? 1 : factor;
    }

    private double primeMeridian() {
        return root.first("PRIMEM")
                .map(node -> node.number(1) * node.unit(DEGREE, 1))
                .orElse(0.0);
    }

    /** Returns PROJ text, or nothing if the projection is not known. */
    Optional<String> parameters(Consumer<Message> notes) {
        Optional<String> byCode =
                root.child("AUTHORITY", "ID").flatMap(id -> CrsCodes.parameters(id.value(0) + ":" + id.value(1)));
        if (byCode.isPresent()) {
            return byCode;
        }
        if (isGeographic()) {
            return Optional.of("+proj=longlat " + datum(notes));
        }
        String method = Wording.key(root.nameOf("PROJECTION", "METHOD"));
        String projection = lookUp(PROJECTIONS, method);
        if (projection.equals("merc") && Wording.key(name()).matches(".*(pseudo|web)mercator.*")) {
            projection = "webmerc";
        }
        if (projection.isEmpty() || (countsWest() && !projection.equals("krovak") && !method.contains("south"))) {
            return Optional.empty();
        }
        Map<String, Double> values = values();
        StringBuilder text = new StringBuilder("+proj=" + adapt(projection, method, values) + " ");
        values.put("to_meter", metresPerUnit());
        values.forEach((key, value) -> text.append("+" + key + "=" + plain(value) + " "));
        return Optional.of(
                text + (projection.equals("webmerc") ? "+a=6378137 +b=6378137 +nadgrids=@null" : datum(notes)));
    }

    /** The grids of the Austrian cadastre count south and west, which Esri's text for them does not say. */
    private boolean countsWest() {
        return Wording.key(datumName).matches("(gusterberg|ststephen).*")
                || root.all("AXIS").stream().anyMatch(axis -> axis.value(1).equalsIgnoreCase("west"));
    }

    private Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (WktNode parameter : root.all("PARAMETER")) {
            String key = lookUp(PARAMETERS, parameter.value(0));
            switch (key) {
                case "" -> {}
                case "k_0" -> values.put(key, parameter.number(1) * parameter.unit(1, 1));
                case "x_0", "y_0" -> values.put(key, parameter.number(1) * parameter.unit(1, metresPerUnit()));
                default -> values.put(key, parameter.number(1) * parameter.unit(DEGREE, degreesPerUnit()));
            }
        }
        return values;
    }

    /** Renames the parameters that PROJ calls otherwise in this projection, and returns PROJ's name for it. */
    private static String adapt(String projection, String method, Map<String, Double> values) {
        switch (projection) {
            case "lcc" -> values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
            case "merc", "webmerc" -> {
                rename(values, "lat_1", "lat_ts");
                return "merc";
            }
            case "tmerc" -> {
                return method.contains("south") ? "tmerc +axis=wsu" : projection;
            }
            case "stere" -> {
                if (method.contains("pol")) {
                    // The one latitude given is that of true scale, and its sign tells the pole.
                    rename(values, "lat_0", "lat_ts");
                    rename(values, "lat_1", "lat_ts");
                    values.put("lat_0", Math.copySign(90, values.getOrDefault("lat_ts", 90.0)));
                }
            }
            case "eqc", "cea" -> {
                values.putIfAbsent("lat_1", method.equals("behrmann") ? 30.0 : 0.0);
                rename(values, "lat_1", "lat_ts");
            }
            case "krovak" -> values.remove("gamma");
            case "omerc" -> {
                if (Math.abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-9) {
                    values.remove("alpha");
                    values.remove("gamma");
                    return "somerc";
                }
                rename(values, "lon_0", "lonc");
                values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
                return method.endsWith("center") || method.endsWith("variantb") ? "omerc" : "omerc +no_uoff";
            }
            default -> {}
        }
        return projection;
    }

    private static void rename(Map<String, Double> values, String from, String to) {
        Double value = values.remove(from);
        if (value != null) {
            values.put(to, value);
        }
    }

    private String datum(Consumer<Message> notes) {
        WktNode shape = root.first("SPHEROID", "ELLIPSOID").orElseThrow(WktNode::damaged);
        double radius = shape.number(1) * shape.unit(1, 1);
        double polarRadius = shape.number(2) == 0 ? radius : radius * (1 - 1 / shape.number(2));
        String ellipsoid = "+a=" + plain(radius) + " +b=" + plain(polarRadius);
        String meridian = primeMeridian() == 0 ? "" : " +pm=" + plain(primeMeridian());
        Optional<WktNode> shift = root.first("TOWGS84");
        if (shift.isPresent()) {
            return ellipsoid + " +towgs84=" + String.join(",", shift.get().values()) + meridian;
        }
        Optional<String> known = CrsCodes.parameters("EPSG:" + lookUp(DATUMS, datumName));
        if (known.isEmpty() && !isModern()) {
            notes.accept(Message.of(
                    "the datum " + Wording.quoted(datumName) + " is not known: lengths are right, but the map"
                            + " may lie a few hundred metres off; give ",
                    InputOptions.CRS,
                    " with the EPSG code to place it"));
        }
        return known.map(text -> text.replace("+proj=longlat ", "")).orElse(ellipsoid) + meridian;
    }

    private static String plain(double value) {
        if (!Double.isFinite(value)) {
            throw WktNode.damaged();
        }
        return BigDecimal.valueOf(value).toPlainString();
    }
}

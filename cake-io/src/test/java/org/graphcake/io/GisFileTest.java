package org.graphcake.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Shapefiles and GeoPackages. */
class GisFileTest extends ReadingFixture {
    private static final String GRS80 =
            "GEOGCS['GCS',DATUM['D_North_American_1983',SPHEROID['GRS_1980',6378137.0,298.257222101]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]]";

    /** Writes a shapefile with heights, of one feature in two parts and one that is deleted. */
    private Path shapefile(String stem, int type, double x, double y, double step) {
        ByteBuffer shape = ByteBuffer.allocate(164).order(ByteOrder.LITTLE_ENDIAN);
        shape.putInt(type).position(36).putInt(2).putInt(4).putInt(0).putInt(2);
        for (double steps : new double[] {0, 1, 1, 2}) {
            shape.putDouble(x + steps * step).putDouble(y);
        }
        ByteBuffer shapes = ByteBuffer.allocate(100 + 2 * (8 + shape.capacity()));
        shapes.putInt(9994)
                .putInt(24, shapes.capacity() / 2)
                .put(32, (byte) type)
                .position(100);
        for (int number = 1; number <= 2; number++) {
            shapes.putInt(number).putInt(shape.capacity() / 2).put(shape.array());
        }
        ByteBuffer table = ByteBuffer.allocate(97 + 2 * 13).order(ByteOrder.LITTLE_ENDIAN);
        table.putInt(4, 2).putShort(8, (short) 97).putShort(10, (short) 13);
        table.put(32, "NAME".getBytes(UTF_8)).put(43, (byte) 'C').put(48, (byte) 6);
        table.put(64, "HOMES".getBytes(UTF_8)).put(75, (byte) 'N').put(80, (byte) 6);
        table.put(96, "\r Café   10.00*Gone     1.0".getBytes(ISO_8859_1));
        file(stem + ".dbf", table.array());
        return file(stem + ".shp", shapes.array());
    }

    /** The index starts with the same bytes as the shapes. */
    @Test
    void readsAShapefileThatIsNamedByItsIndex() {
        assertThat(written(read(sample("l38.shx"), options()))).isEqualTo(written(read(sample("l38.shp"), options())));
    }

    @Test
    void readsAShapefileUnderAnyOfItsNames() throws IOException {
        Path shapes = shapefile("roads", 13, 0.01, 0, 0.01);
        Path system = file("roads.prj", json(GRS80));
        Path table = folder.resolve("roads.dbf");
        for (Path file : List.of(shapes, table, zip(shapefile("wells", 1, 0, 0, 1), shapes, table, system))) {
            Network network = read(file, options());
            assertThat(values(network)).containsExactly(1113.195, 1113.195);
            assertThat(network.edges().attributes(1)).isEqualTo(Map.of("NAME", "Café", "HOMES", BigDecimal.TEN));
        }
        file("roads.cpg", "ANSI 1251");
        assertThat(read(shapes, options()).edges().name(0)).contains("Cafй");
    }

    @ParameterizedTest
    @CsvSource({
        "0,874,Caf\u0e49",
        "0,OEM 866,Caf\u0449",
        "0,ISO 88597,Caf\u03b9",
        "0,28595,Caf\u0449",
        "0,LDID/38,Caf\u0449",
        "0,10000,Caf\u00c8",
        "125,,Caf\u05d9",
        "204,,Caf\u00e9",
        "125,System,Caf\u05d9"
    })
    void readsTheCodePageThatEitherPartNames(int language, String codePage, String name) throws IOException {
        Path shapes = shapefile("roads", 3, 0, 0, 1);
        byte[] table = Files.readAllBytes(folder.resolve("roads.dbf"));
        table[29] = (byte) language;
        file("roads.dbf", table);
        file("roads.cpg", codePage == null ? "" : codePage);
        assertThat(read(shapes, options()).edges().name(0)).contains(name);
    }

    @Test
    void notesACodePageThatIsUnknownOrWrong() {
        Path shapes = shapefile("roads", 3, 0, 0, 1);
        file("roads.cpg", "895");
        assertNoted(read(shapes, options()), "'895' is not known");
        file("roads.cpg", "UTF-8");
        assertNoted(read(shapes, options()), "does not fit the code page UTF-8");
    }

    @Test
    void takesShapesInTheOrderOfTheIndex() throws IOException {
        Path shapes = shapefile("roads", 3, 0, 0, 1);
        byte[] edit = Files.readAllBytes(shapefile("edit", 3, 0, 0, 5));
        byte[] old = Files.readAllBytes(shapes);
        ByteBuffer both = ByteBuffer.allocate(old.length + 172).put(old).put(edit, 100, 172);
        file("roads.shp", both.putInt(24, both.capacity() / 2).array());
        assertRefused(shapes, options(), ".shx");
        file(
                "roads.shx",
                ByteBuffer.allocate(116)
                        .putInt(24, 58)
                        .position(100)
                        .putInt(old.length / 2)
                        .putInt(82)
                        .putInt(136)
                        .putInt(82)
                        .array());
        assertThat(values(read(shapes, options()))).containsExactly(5.0, 5.0);
    }

    @Test
    void takesInTheLogOfAGeoPackageBehindALinkAndWritesNothing() throws IOException {
        Path real = Files.createDirectory(folder.resolve("real"));
        try (ZipFile zip = new ZipFile(sample("wal.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.copy(
                        zip.getInputStream(entry), real.resolve(entry.getName().replaceFirst(".*\\.", "roads.")));
            }
        }
        List<String> before = List.of(real.toFile().list());
        assertThat(total(read(
                        Files.createSymbolicLink(folder.resolve("link.gpkg"), real.resolve("roads.gpkg")), options())))
                .isEqualTo(476.666);
        assertThat(real.toFile().list()).containsExactlyInAnyOrderElementsOf(before);
    }

    @Test
    void asksWhichShapefileOfAnArchive() throws IOException {
        Path zip = zip(shapefile("roads", 3, 0, 0, 1), shapefile("rails", 3, 0, 0, 2));
        assertRefused(zip, options(), "ReadOptions.layer", "rails.shp", "roads.shp");
        assertThat(values(read(zip, options().layer("rails")))).startsWith(2.0, 2.0);
    }

    @Test
    void refusesShapefilesThatAreNoNetworkOrCutShort() throws IOException {
        assertRefused(shapefile("parcels", 5, 0, 0, 1), options(), "points or areas");
        assertRefused(cutShort(shapefile("roads", 3, 0, 0, 1), 10), options(), "roads.shp", "cut short");
        Path shapes = shapefile("roads", 3, 0, 0, 1);
        cutShort(folder.resolve("roads.dbf"), 3);
        assertRefused(shapes, options(), "roads.dbf", "cut short");
    }

    /** At a projection's origin, its scale is the stated factor. Each line runs 200 units east from there. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Transverse_Mercator          | Latitude_Of_Origin  | 0.5 | 0.3048 | 121.92
    Lambert_Conformal_Conic      | Latitude_Of_Origin  | 1   | 0.3048 | 60.96
    Double_Stereographic         | Latitude_Of_Origin  | 0.8 | 1      | 250
    Lambert_Azimuthal_Equal_Area | latitude_of_center  | 1   | 1      | 200
    """)
    void placesEsriProjections(String method, String latitude, double scale, double unit, double metres) {
        Path shapes = shapefile("roads", 3, 7000, 9000, 100);
        file("roads.prj", projected(method, latitude, scale, unit));
        Network network = read(shapes, options());
        assertThat(network.edges().line(0)).startsWith(new double[] {-100, 40}, within(1e-7));
        assertThat(total(network)).isCloseTo(metres, within(0.005));
    }

    private static String projected(String method, String latitude, double scale, double unit) {
        return json("PROJCS['Local'," + GRS80 + ",PROJECTION['" + method
                + "'],PARAMETER['False_Easting',7000],PARAMETER['False_Northing',9000],PARAMETER['Central_Meridian',-100],PARAMETER['Scale_Factor',"
                + scale + "],PARAMETER['" + latitude + "',40],UNIT['Unit'," + unit + "]]");
    }

    /** The projected positions are GDAL's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Transverse_Mercator_South_Orientated | Scale_Factor        | 1   | -100120.87  | 2877217.61  | 21 | -26
    Stereographic_South_Pole             | Standard_Parallel_1 | -71 | 819391.62   | 1419227.92  | 50 | -75
    Stereographic_North_Pole             | Standard_Parallel_1 | 70  | 816939.75   | -1414981.15 | 50 | 75
    Polar_Stereographic                  | latitude_of_origin  | 90  | 279405.13   | -483943.87  | 50 | 85
    Equidistant_Cylindrical              | Standard_Parallel_1 | 0   | -667916.94  | 5565974.54  | 14 | 50
    Behrmann                             | False_Easting       | 0   | -578917.68  | 5614050.10  | 14 | 50
    Mercator                             | Standard_Parallel_1 | 42  | -497104.57  | 4773336.58  | 14 | 50
    """)
    void placesProjectionsAwayFromTheirOrigin(
            String method, String parameter, double value, double x, double y, double longitude, double latitude) {
        Path shapes = shapefile("roads", 3, x, y, 100);
        file(
                "roads.prj",
                json("PROJCS['Local'," + GRS80 + ",PROJECTION['" + method + "'],PARAMETER['Central_Meridian',20],"
                        + "PARAMETER['" + parameter + "'," + value + "],UNIT['Meter',1]]"));
        assertThat(read(shapes, options()).edges().line(0))
                .startsWith(new double[] {longitude, latitude}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    EPSG:3388 | -82755.6492 | 3709690.3998 | 50    | 41
    EPSG:3140 | 756417.5302 | 647966.6233 | 178.4 | -18.1
    EPSG:5513 | 1041424.2754 | 744125.8629 | 14.4  | 50.1
    """)
    void placesSystemsThatProj4jAloneMisreads(String code, double x, double y, double longitude, double latitude) {
        assertThat(read(shapefile("roads", 3, x, y, 100), options().crs(code))
                        .edges()
                        .line(0))
                .startsWith(new double[] {longitude, latitude}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    EPSG:5880 | 5941370.776 | 7762340.373  | -45 | -20
    EPSG:5880 | 4332878.037 | 10311316.793 | -60 | 2.8
    EPSG:5880 | 5445277.963 | 10000000     | -50 | 0
    EPSG:5472 | 1120414.422 | 1123363.647  | -80 | 8.5
    """)
    void placesThePolyconicOnTheEllipsoid(String code, double x, double y, double longitude, double latitude) {
        assertThat(read(shapefile("roads", 3, x, y, 100), options().crs(code))
                        .edges()
                        .line(0))
                .startsWith(new double[] {longitude, latitude}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ESRI:102005", "+proj=eqc +lat_ts=60 +datum=WGS84"})
    void refusesSystemsThatItWouldMisplace(String crs) {
        assertRefused(shapefile("roads", 3, 0, 0, 100), options().crs(crs), "not supported", "WGS 84");
    }

    @Test
    void measuresAnUnknownProjectionOnItsPlane() {
        Path shapes = shapefile("roads", 3, 0, 0, 100);
        file("roads.prj", projected("Novel", "Latitude_Of_Origin", 1, 0.3048));
        Network network = read(shapes, options());
        assertThat(total(network)).isEqualTo(60.96);
        assertThat(network.coordinates()).isEqualTo(Coordinates.PLANAR);
        assertNoted(network, "'Local' cannot be placed");
        file("roads.prj", "PROJCS[\"Local\",");
        assertRefused(shapes, options(), "damaged", "ReadOptions.crs");
    }

    @Test
    void shiftsAnOldDatumAsItsCodeDoes() {
        Path shapes = shapefile("roads", 3, -0.1, 51.5, 0.01);
        file("roads.prj", json("GEOGCS['GCS',DATUM['D_OSGB_1936',SPHEROID['Airy_1830',6377563.396,299.3249646]]]"));
        double[] line = read(shapes, options()).edges().line(0);
        assertThat(line)
                .isEqualTo(read(shapes, options().crs("EPSG:4277")).edges().line(0));
        assertThat(line[0]).isCloseTo(-0.1016, within(1e-4));
    }

    private Path geoPackage(String... layers) throws SQLException, ParseException {
        return geoPackage(new WKBWriter(3).write(new WKTReader().read("MULTILINESTRING Z((0 0 5, 1000 0 5))")), layers);
    }

    private Path geoPackage(byte[] line, String... layers) throws SQLException {
        Path file = folder.resolve("my town?.gpkg");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                Statement sql = database.createStatement()) {
            sql.execute(
                    "CREATE TABLE gpkg_spatial_ref_sys AS SELECT 1 srs_id, 'EPSG' organization, 3857 organization_coordsys_id, 'undefined' definition");
            sql.execute(
                    "CREATE TABLE gpkg_geometry_columns AS SELECT 'plots' table_name, 'geom' column_name, 'POLYGON' geometry_type_name, 1 srs_id");
            for (String layer : layers) {
                sql.execute("INSERT INTO gpkg_geometry_columns VALUES ('" + layer + "', 'geom', 'MULTILINESTRING', 1)");
                sql.execute("CREATE TABLE '" + layer + "' (geom BLOB, name TEXT, width REAL, lit BOOLEAN)");
                sql.execute("INSERT INTO '" + layer + "' VALUES (X'4750000101000000" + WKBWriter.toHex(line) + "', '"
                        + layer + "', 2.5, 1), (NULL, NULL, NULL, NULL)");
            }
        }
        return file;
    }

    @Test
    void readsTheLayerOfLines() throws Exception {
        Path file = geoPackage("main roads");
        for (Path form : List.of(file, zip(file))) {
            Network network = read(form, options());
            assertThat(values(network)).containsExactly(1000.0);
            assertThat(network.edges().attributes(0))
                    .isEqualTo(Map.of("name", "main roads", "width", new BigDecimal("2.5"), "lit", true));
        }
        assertRefused(cutShort(file, 5000), options(), "no readable GeoPackage");
    }

    /** A compound curve: 100 straight, then three quarters of a circle of radius 100, either way round. */
    @ParameterizedTest
    @CsvSource({"1", "-1"})
    void followsArcs(int side) throws SQLException {
        ByteBuffer curve = ByteBuffer.allocate(107).put((byte) 0).putInt(9).putInt(2);
        curve.put((byte) 0)
                .putInt(2)
                .putInt(2)
                .putDouble(0)
                .putDouble(0)
                .putDouble(100)
                .putDouble(0);
        curve.put((byte) 0).putInt(8).putInt(3).putDouble(100).putDouble(0);
        curve.putDouble(0).putDouble(100 * side).putDouble(0).putDouble(-100 * side);
        Network network = read(geoPackage(curve.array(), "roads"), options().crs("planar"));
        assertThat(values(network)).hasSize(1);
        assertThat(total(network)).isCloseTo(100 + 150 * Math.PI, within(0.01));
    }

    @Test
    void namesTheDamagedFeature() throws SQLException {
        assertRefused(
                geoPackage(new byte[] {1, 2, 0, 0, 0, -1, -1, -1, 127}, "roads"), options(), "feature 1", "damaged");
    }

    @Test
    void asksWhichLayer() throws Exception {
        Path file = geoPackage("roads", "rails");
        assertRefused(file, options(), "'rails', 'roads' with ReadOptions.layer");
        assertRefused(file, options().layer("trams"), "'trams'", "'plots'");
        assertThat(read(file, options().layer("Rails")).edges().name(0)).contains("rails");
    }
}

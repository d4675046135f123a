package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.graphcake.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format is told by its content, and read or refused by name. */
class FormatsTest extends ReadingFixture {
    /** The files that total 628.488 were written from one GeoJSON file by GDAL, topojson-server and Terraformer. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            foreign-member.geojson, 3, 628.488, High Street
            gdal.kmz,               3, 628.488, High Street
            gdal-tracks.gpx,        3, 628.488, High Street
            gdal-routes.gpx,        3, 628.488, High Street
            gdal.xlsx,              3, 628.488, High Street
            quantized.topojson,     3, 628.488, High Street
            terraformer.json,       3, 628.488, High Street
            overlap.osm.pbf,        2, 286.44,  ''
            lowclip.osm.pbf,        1, 286.44,  ''
            tagsgeom.osm,           1, 134.618, ''
            overpass.json,          1, 71.696,  Ash St
            wal.zip,                2, 476.666, High Street
            c932.shp,               1, 134.618, ①髙島通り
            l38.shp,                1, 134.618, Улица
            ed.shp,                 3, 878.57,  High Street
            nan.graphml,            2, 4,       ''
            esri.json,              2, 143.392, Ash St
            streets.kml,            6, 652.634, Ash St
            pipes.inp,              2, 200,     ''
            """)
    void readsTheSamples(String file, int edges, double total, String firstName) {
        Network network = read(sample(file), options());
        assertThat(names(network)).hasSize(edges).startsWith(firstName);
        assertThat(total(network)).isEqualTo(total);
    }

    @Test
    void notesWhatTheSamplesLack() {
        assertNoted(read(sample("lowclip.osm.pbf"), options()), "outside the extract");
        assertNoted(read(sample("nan.graphml"), options()), "vertex 'a'");
    }

    @Test
    void isNotMisledByForeignMembers() {
        String line = feature("LineString", "[0,0],[0.01,0]", "");
        assertThat(total(read(json("{'edges':[{'id':1}],'agents':3,'spatialReference':{},'features':[" + line + "]}"))))
                .isEqualTo(1113.195);
        assertThat(total(read(
                        json("{'type':'roads','edges':[{'id':'a','from':'1','to':'2'}],'valuations':{'v':{'a':5}}}"))))
                .isEqualTo(5);
    }

    @Test
    void readsKmlWithItsDataTracksAndLooseSpaces() {
        String kml = """
                <kml xmlns:gx='gx'><Document><name>Town</name><NetworkLink/><Folder><name>North</name>
                <Placemark><ExtendedData><Data name='homes'><displayName>Homes</displayName><value>4</value></Data></ExtendedData>
                  <MultiGeometry><Point><coordinates>5,5</coordinates></Point><LineString><coordinates>
                    0, 0, 12
                    0.01,0,15 </coordinates></LineString>
                  <Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder>
                <Placemark><gx:Track><when>2020</when><gx:coord>0.01 0 3</gx:coord><gx:coord/><gx:coord>0.03 0 3</gx:coord></gx:Track></Placemark>
                </Document></kml>""";
        assertThat(values(read(kml))).containsExactly(1113.195, 2226.39);
        assertNoted(read(kml), "1 link");
        assertThat(values(read(kml, options().where("folder", List.of("North")).value("homes"))))
                .containsExactly(4.0);
        assertRefused(kml.replace("0.01,0,15", "0,01,0,0,15"), options(), "line 5", "is no position");
    }

    @Test
    void doesNotDrawAGpxTrackAcrossItsGaps() {
        Network network = read(
                "<gpx><wpt lat='1' lon='1'/><trk><name>Walk</name><trkseg><trkpt lat='0' lon='0'><name>p</name></trkpt><trkpt lat='0' lon='0.01'/></trkseg>"
                        + "<trkseg><trkpt lat='0' lon='0.03'/><trkpt lat='0' lon='0.04'/></trkseg></trk><rte><rtept lat='0' lon='0.01'/><rtept lat='0' lon='0.03'/></rte></gpx>");
        assertThat(values(network)).containsExactly(1113.195, 1113.195, 2226.39);
        assertThat(names(network)).containsExactly("Walk", "Walk", "");
        assertNoted(network, "both tracks and routes");
    }

    @Test
    void readsEsriJsonInItsOwnSystemAndNotesThatItIsCutOff() {
        String set = json(
                "{'features':[{'geometry':{'hasM':true,'paths':[[[0,0,null],[1000,0,null]]]},'attributes':{'a':1}},{'attributes':{},'geometry':{'x':'NaN','y':null}}],"
                        + "'spatialReference':{'wkid':102100,'latestWkid':3857},'exceededTransferLimit':true}");
        assertThat(values(read(set))).containsExactly(1000.0);
        assertNoted(read(set), "incomplete");
        assertNoted(
                read(lines("[0,0],[1,1]").replaceFirst("}$", json(",'properties':{'exceededTransferLimit':true}}"))),
                "incomplete");
        assertRefused(set.replace("paths", "curvePaths"), options(), "returnTrueCurves");
    }

    @Test
    void followsTheArcsOfTopoJson() {
        String topology = json(
                "{'objects':{'land':{'type':'Polygon','arcs':[[0,1]]},'roads':{'geometries':[{'arcs':[0,-2],'type':'LineString','properties':{'name':'Elm'}},{'type':null}],"
                        + "'type':'GeometryCollection'}},'arcs':[[[0,0],[1,0],[2,0]],[[3,4],[0,-4]]],'transform':{'scale':[2,1],'translate':[1000,0]},'type':'Topology'}");
        Network network = read(topology);
        assertThat(network.edges().line(0)).containsExactly(1000, 0, 1002, 0, 1006, 0, 1006, 4);
        assertNoted(network, "'roads' of 'land', 'roads'");
        assertRefused(topology.replace("-2", "-3"), options(), "no arc -3");
        assertRefused(topology.replace("Polygon", "MultiLineString"), options(), "ReadOptions.layer");
    }

    @Test
    void readsEpanetWithItsPumpsBendsAndUnits() {
        String model = """
                ; a comment
                [TITLE]
                [a town
                [Junctions]
                a 1
                "b 2" 1 ;high
                [TANKS]
                t 5
                [PIPES]
                p a "b 2" 12.5 100 130 CV
                [PUMPS]
                u t a HEAD 1
                [VERTICES]
                p 500 900
                [COORDINATES]
                a 0 0
                "b 2" 1000 0
                t -5 0
                [OPTIONS]
                Units lps
                """;
        Network network = read(model);
        assertThat(ends(network.edges())).containsExactly("a-b 2", "t-a");
        assertThat(values(network)).containsExactly(12.5, 0.0);
        assertThat(network.edges().line(0)).containsExactly(0, 0, 500, 900, 1000, 0);
        assertThat(network.unit(0)).contains("m");
        assertNoted(network, "[END]");
        assertThat(read(sample("pipes.inp"), options()).unit(0)).contains("ft");
        assertRefused(model.replace("u t a", "u t c"), options(), "line 12", "'c'");
        assertRefused(model.replace("PIPES", "CONDUITS"), options(), "SWMM");
    }

    @Test
    void takesEpanetsCoordinatesForDegreesOnlyIfThePipesCouldSpanThem() {
        for (String name : List.of("unit.inp", "status.inp")) {
            Network schematic = read(reading(name), options());
            assertThat(schematic.coordinates()).isEqualTo(Coordinates.PLANAR);
            assertThat(schematic.notes()).noneMatch(note -> note.contains("disagrees"));
        }
        Network surveyed = read("[PIPES]\n1 a b 365\n[COORDINATES]\na 9.001 27.85\nb 9.001 27.851\n[END]\n");
        assertThat(surveyed.coordinates()).isEqualTo(Coordinates.WGS84);
        assertThat(surveyed.notes()).noneMatch(note -> note.contains("disagrees"));
    }

    /** Each file has one point beside the first street, and all but the GPX have one area beside the second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | <kml><Placemark><Point><coordinates>0.005,0.0001</coordinates></Point></Placemark><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>0.014,0 0.016,0 0.015,0.001 0.014,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>
            0 | <gpx><wpt lat='0.0001' lon='0.005'><name>Well</name></wpt></gpx>
            1 | {'spatialReference':{'wkid':4326},'features':[{'geometry':{'x':0.005,'y':0.0001}},{'geometry':{'rings':[[[0.014,0],[0.016,0],[0.015,0.001],[0.014,0]]]}}]}
            1 | {'type':'Topology','transform':{'scale':[0.001,0.001],'translate':[0,0]},'arcs':[[[14,0],[2,0],[-1,1],[-1,-1]]],'objects':{'a':{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[5,0]},{'type':'Polygon','arcs':[[0]]}]}}}
            """)
    void handsOverPointsAndAreas(double areas, String text) {
        Network network = read(
                lines("[0,0],[0.01,0]", "[0.01,0],[0.02,0]"),
                options()
                        .planning(Planning.NONE.withPoints("homes", file("homes", json(text))))
                        .value("homes"));
        assertThat(values(network)).containsExactly(1.0, areas);
    }

    @Test
    void readsTheSheetThatHoldsEdges() throws IOException {
        Network network = read(sample("blocks.xlsx"), options());
        assertThat(ends(network.edges())).containsExactly("1-2", "2-3", "3-4");
        assertThat(network.instance().valuation(0).total()).isEqualTo(Rational.parse("2.134"));
        assertThat(names(network)).startsWith("Große, \"alte\" Straße");
        assertNoted(network, "hides 1 row");
        assertThat(total(read(
                        zip(sample("blocks.xlsx")), options().layer("blocks").decimalMark(','))))
                .isEqualTo(2.134);
        assertRefused(sample("blocks.xlsx"), options().value("Homes"), "sheet 'Blocks', row 5", "'many'");
        assertRefused(sample("blocks.xlsx"), options().layer("Pipes"), "'Read me', 'Blocks'");
        assertRefused(sample("formula.xlsx"), options(), "cell C2", "no stored result");
        assertRefused(cutShort(sample("blocks.xlsx"), 200), options(), "damaged");
    }

    private Path workbookWith(String sheet) throws IOException {
        Path copy =
                Files.copy(sample("formula.xlsx"), folder.resolve("book.xlsx"), StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem parts = FileSystems.newFileSystem(copy)) {
            Files.writeString(parts.getPath("xl/worksheets/sheet1.xml"), sheet);
        }
        return copy;
    }

    @Test
    void holdsTheNewFormatsToTheLimits() throws IOException {
        String entity =
                "<!DOCTYPE x [<!ENTITY e SYSTEM '" + file("outside.txt", "text").toUri() + "'>]>";
        String deep = "<Folder>".repeat(200) + "</Folder>".repeat(200);
        for (String root : List.of("kml", "gpx")) {
            assertRefused(entity + "<" + root + "><name>&e;</name></" + root + ">", options(), "entity");
            assertRefused("<" + root + ">" + deep + "</" + root + ">", options(), "100 deep");
        }
        assertRefused(workbookWith(entity + "<worksheet>&e;</worksheet>"), options(), "entity");
        assertRefused(workbookWith("<worksheet>" + deep + "</worksheet>"), options(), "100 deep");
        assertRefused(workbookWith("<worksheet>" + " ".repeat(33 << 20) + "</worksheet>"), options(), "200 times");
        assertRefused(
                json("{'type':'Topology','arcs':[[" + "[0,0],[1,1],".repeat(1000)
                        + "[0,0]]],'objects':{'a':{'type':'LineString','arcs':[" + "0,".repeat(1000) + "0]}}}"),
                options(),
                "50 times");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            input   | `  0~SECTION~  2~HEADER`                           | DXF drawing, which is not read; convert it with: ogr2ogr network.gpkg
            input   | 999~written by a CAD program~0~SECTION             | DXF
            input   | PAR1^^                                             | GeoParquet
            a.fgb   | ^^^^^^                                             | FlatGeobuf
            input   | Version 300~Charset "Neutral"~Delimiter ","        | MapInfo
            input   | <a xmlns:gml="http://www.opengis.net/gml/3.2"/>    | GML
            input   | <!DOCTYPE html><html><br></html>                   | web page
            input   | %%MatrixMarket matrix coordinate pattern~2 2 1~1 2 | Matrix Market
            input   | c roads~p sp 2 1~a 1 2 3                           | DIMACS
            input   | *Vertices 2~*Edges~1 2                             | Pajek
            input   | graph [~node [ id 1 ]~]                            | Graph Modelling
            input   | digraph {~a -> b~}                                 | Graphviz
            a.graph | 3 3~2 3~1 3~1 2                                    | METIS
            input   | {"nodes": [], "links": []}                         | node-link
            """)
    void refusesOtherFormatsByName(String name, String text, String message) {
        assertRefused(file(name, text.replace('~', '\n').replace('^', '\0')), options(), message);
    }

    @Test
    void refusesTheSamplesOfOtherFormats() throws IOException {
        assertRefused(sample("matrix.mtx"), options(), "Matrix Market");
        assertRefused(sample("streets.gdb.zip"), options(), "file geodatabase", "ogr2ogr", "s.gdb");
        assertRefused(
                Files.createDirectory(folder.resolve("my town.gdb")),
                options(),
                "file geodatabase",
                "ogr2ogr network.gpkg '");
        assertRefused(zip(file("plan.dxf", ""), file("layers.csv", "from,to\n1,2\n")), options(), "DXF", "/vsizip/");
    }
}

package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The positions and what they mean are PROJ's. bench/crs/check tries every system that it knows. */
class CoordinateSystemTest extends ReadingFixture {
    private Network read(String system, double x, double y) {
        return read(
                "wkt\n\"LINESTRING(" + x + " " + y + "," + (x + 0.01) + " " + y + ")\"\n",
                options().crs(system));
    }

    @ParameterizedTest
    @CsvSource({
        "malaya.gpkg,1567.877",
        "etrs89-3d.gpkg,628.488",
        "compound-crs.geojson,628.488",
        "lambert93-v2b.geojson,1332.373"
    })
    void measuresTheSamples(String file, double total) {
        assertThat(total(read(sample(file), options()))).isEqualTo(total);
    }

    @Test
    void placesMalaya() {
        assertThat(read(sample("malaya.gpkg"), options()).edges().line(0))
                .startsWith(new double[] {101.69, 3.14}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:4807          | 0.20939364 | 51.57960602 | 2.525    | 46.4216
            EPSG:3078          | 484736.10  | 509558.60   | -86.1921 | 45.1376
            EPSG:29873         | 541502.54  | 486625.77   | 114.563  | 4.3964
            EPSG:3078+5703     | 484736.10  | 509558.60   | -86.1921 | 45.1376
            http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/3078&2=http://www.opengis.net/def/crs/EPSG/0/5703 | 484736.10 | 509558.60 | -86.1921 | 45.1376
            EPSG:9518          | 3.6        | 3.6         | 3.6      | 3.6
            ESRI:102018        | 317614.79  | -5048342.57 | 3.6      | 46.8
            103300             | 186365.93  | 180681.25   | -89.5036 | 44.9916
            +proj=tmerc +lon_0=105 +k=0.9996 +x_0=500000 +a=6378137 +rf=298.257223563 | 500000 | 0 | 105 | 0
            +proj=tmerc +lon_0=105 +k=0.9996 +x_0=500000 +ellps=WGS84 +nadgrids=@grids/optional.gsb | 500000 | 0 | 105 | 0
            GEOGCRS["NTF",DATUM["NTF",ELLIPSOID["Clarke",6378249.2,293.466021]],PRIMEM["Paris",2.5969213,ANGLEUNIT["grad",0.0157079632679489]],AXIS["lat",north,ANGLEUNIT["grad",0.0157079632679489]]] | 0.20939364 | 51.57960602 | 2.525 | 46.4216
            GEOGCS["NTF",DATUM["NTF",SPHEROID["Clarke",6378249.2,293.466021]],PRIMEM["Paris",2.33722917],UNIT["grad",0.0157079632679489],AUTHORITY["EPSG","4807"]] | 0.20939364 | 51.57960602 | 2.525 | 46.4216
            """)
    void placesGradsObliqueGridsAndNewerCodes(String system, double x, double y, double longitude, double latitude) {
        assertThat(read(system, x, y).edges().line(0)).startsWith(new double[] {longitude, latitude}, within(2e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:8044", "+proj=sinu +datum=WGS84", "+proj=merc +h=5 +datum=WGS84"})
    void refusesWhatItWouldMisplace(String system) {
        assertThatThrownBy(() -> read(system, 1000, 1000))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("planar");
    }
}

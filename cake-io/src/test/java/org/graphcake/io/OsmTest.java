package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.graphcake.io.ReadOptions.Ways;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsmTest extends ReadingFixture {
    private static final String XML = """
    <?xml version="1.0" encoding="UTF-8"?>
    <osm version="0.6">
      <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="99"/><nd ref="4"/>
        <tag k="highway" v="residential"/><tag k="name" v="Große Straße"/></way>
      <way id="11"><nd ref="2"/><nd ref="4"/><tag k="highway" v="footway"/></way>
      <way id="12"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/><tag k="access" v="private"/></way>
      <way id="13"><nd ref="1"/><nd ref="4"/><tag k="highway" v="pedestrian"/><tag k="area" v="yes"/></way>
      <way id="14" action="delete"><nd ref="1"/><nd ref="4"/><tag k="highway" v="primary"/></way>
      <way id="15"><nd ref="4"/><nd ref="5" lat="0.02" lon="0.01"/><tag k="railway" v="tram"/></way>
      <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.01"><tag k="highway" v="crossing"/></node>
      <node id="3" lat="0" lon="0.02"/><node id="4" lat="0.01" lon="0.01"/>
    </osm>
    """;

    private static void assertHighStreet(Network network) {
        assertThat(ends(network.edges())).containsExactly("1-3");
        assertThat(values(network)).containsExactly(2226.39);
        assertThat(network.edges().name(0)).contains("Große Straße");
        assertThat(network.credit()).contains("© OpenStreetMap contributors");
        assertNoted(network, "1 way", "outside the extract");
    }

    @Test
    void readsPublicRoadsByDefault() {
        assertHighStreet(read(XML));
    }

    @Test
    void choosesWays() {
        assertThat(ends(read(XML, options().ways(Ways.HIGHWAYS)).edges())).containsExactly("1-2", "2-3", "2-4", "3-4");
        assertThat(ends(read(XML, options().ways(Ways.RAIL)).edges())).containsExactly("4-5");
        assertThat(ends(read(XML, options().ways(Ways.HIGHWAYS).where("highway", List.of("footway")))
                        .edges()))
                .containsExactly("2-4");
        assertRefused(XML, options().ways(Ways.POWER), "ReadOptions.ways(POWER)");
    }

    @Test
    void readsPackedAndRecodedXml() throws IOException {
        assertHighStreet(read(file("a.osm", gzip(XML.getBytes(UTF_8))), options()));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
            out.write(XML.getBytes(UTF_8));
        }
        assertHighStreet(read(file("a.bz2", packed.toByteArray()), options()));
        assertHighStreet(
                read(file("b.osm", XML.replace("UTF-8", "IBM850").getBytes(Charset.forName("IBM850"))), options()));
        assertRefused(cutShort(folder.resolve("a.bz2"), 20), options(), "a.bz2");
        assertRefused(cutShort(folder.resolve("a.osm"), 20), options(), "cut short");
    }

    @Test
    void refusesDamagedXml() {
        assertRefused(XML.substring(0, XML.length() - 20), options(), "line 11", "cut short");
        assertRefused(XML.replace("lon=\"0.02\"", "lon=\"east\""), options(), "line 11", "'east'");
        assertRefused("<svg/>", options(), "'svg'");
    }

    @Test
    void resolvesNoEntities() {
        Path outside = file("outside.txt", "text from another file");
        String declared =
                "<!DOCTYPE osm [<!ENTITY other SYSTEM \"" + outside.toUri() + "\">]><osm><remark>&other;</remark>";
        assertRefused(XML.replace("<osm version=\"0.6\">", declared), options(), "entity");
        assertHighStreet(read(XML.replace("<osm ", "<!DOCTYPE osm SYSTEM \"" + outside.toUri() + "\"><osm ")));
    }

    @Test
    void namesTheLineWhereADtdIsCutOff() {
        assertRefused(
                file("cut.osm", "<?xml version='1.0'?>\n<!DOCTYPE osm [\n<!ENTITY a 'b"),
                options(),
                "line 3",
                "cut short");
    }

    @Test
    void readsPbf() throws IOException {
        assertHighStreet(read(pbf("DenseNodes"), options()));
        assertRefused(cutShort(pbf("DenseNodes"), 5), options(), "cut short");
        assertRefused(pbf("Unheard"), options(), "Unheard");
    }

    @ParameterizedTest
    @ValueSource(strings = {"history.osh", "history.osh.pbf"})
    void readsTheLastStateOfAHistory(String name) {
        Network network = read(sample(name), options());
        assertThat(values(network)).containsExactly(1113.195);
        assertThat(names(network)).containsExactly("New");
        assertNoted(network, "3 repeated or outdated ways");
    }

    @Test
    void countsOnceAWayThatTwoExtractsClipDifferently() {
        String way = "<way id='7'>%s<tag k='highway' v='primary'/></way>";
        String nodes = IntStream.range(1, 5)
                .mapToObj(id -> "<node id='" + id + "' lat='0' lon='0.0" + id + "'/>")
                .collect(Collectors.joining());
        Network network = read("<osm>" + way.formatted("<nd ref='1'/><nd ref='2'/><nd ref='3'/>") + nodes
                + way.formatted("<nd ref='2'/><nd ref='3'/><nd ref='4'/>") + "<way id='7'><nd ref='1'/></way></osm>");
        assertThat(ends(network.edges())).containsExactly("1-3", "3-4");
    }

    @Test
    void joinsWaysWhoseNodesHaveOnlyPlaces() {
        String xml =
                "<osm><way id='1'><nd/><nd lat='0' lon='0'/><nd lat='0' lon='0.01'/><nd lat='0' lon='0.02'/><tag k='highway' v='road'/></way>"
                        + "<way id='2'><nd lat='0' lon='0.01'/><nd lat='-0.01' lon='0.01'/><tag k='highway' v='road'/></way></osm>";
        String json = json(
                "{'elements':[{'id':1,'type':'way','geometry':[null,{'lat':0,'lon':0},{'lat':0,'lon':0.01},{'lat':0,'lon':0.02}],'tags':{'highway':'road'}},"
                        + "{'type':'way','id':2,'tags':{'highway':'road'},'geometry':[{'lat':0,'lon':0.01},{'lat':-0.01,'lon':0.01}]}],'remark':'runtime remark: slow'}");
        for (String text : List.of(xml, json)) {
            assertThat(ends(read(text).edges())).containsExactly("1-2", "2-3", "2-4");
            assertNoted(read(text), "1 way lie outside");
        }
        assertNoted(read(json), "incomplete", "slow");
    }

    private Path pbf(String feature) throws IOException {
        Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
        Stream.of("", "highway", "residential", "name", "Große Straße")
                .forEach(text -> strings.addS(ByteString.copyFromUtf8(text)));
        Osmformat.PrimitiveBlock.Builder block =
                Osmformat.PrimitiveBlock.newBuilder().setStringtable(strings);
        block.addPrimitivegroupBuilder()
                .getDenseBuilder()
                .addAllId(List.of(1L, 1L))
                .addAllLat(List.of(0L, 0L))
                .addAllLon(List.of(0L, 100_000L));
        block.addPrimitivegroupBuilder().addNodesBuilder().setId(3).setLat(0).setLon(200_000);
        block.addPrimitivegroupBuilder()
                .addWaysBuilder()
                .setId(10)
                .addAllKeys(List.of(1, 3))
                .addAllVals(List.of(2, 4))
                .addAllRefs(List.of(1L, 1L, 1L, 96L));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeBlock(
                out,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures(feature)
                        .build()
                        .toByteArray());
        writeBlock(out, "OSMData", block.build().toByteArray());
        return file("town.pbf", out.toByteArray());
    }

    private static void writeBlock(OutputStream out, String type, byte[] content) throws IOException {
        ByteString.Output packed = ByteString.newOutput();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(content);
        }
        Fileformat.Blob blob = Fileformat.Blob.newBuilder()
                .setRawSize(content.length)
                .setZlibData(packed.toByteString())
                .build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        new DataOutputStream(out).writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }
}

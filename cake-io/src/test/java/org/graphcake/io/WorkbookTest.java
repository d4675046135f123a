package org.graphcake.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes a sheet differ from a CSV file, and archives that are packed in unusual ways. */
class WorkbookTest extends ReadingFixture {
    /** Styles 1 to 5. */
    private static final List<String> FORMATS =
            List.of("dd/mm/yyyy", "0.000", "&quot;MH&quot;000", "0.0\\ &quot;km&quot;", "#,##0\\ &quot;m&quot;");

    /** Rows are parted by ~ and cells by commas. A cell is text, a number, number@style, or =stored result of a formula. */
    private Path workbook(String rows, String... merges) throws IOException {
        StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows.split("~", -1)) {
            sheet.append("<row>");
            for (String cell : row.split(",", -1)) {
                sheet.append(
                        cell.startsWith("=")
                                ? "<c><f>A1</f><v>" + cell.substring(1) + "</v></c>"
                                : cell.matches("[0-9.]+(@.)?")
                                        ? (cell.contains("@") ? cell : cell + "@0")
                                                .replaceFirst("(.*)@(.)", "<c s='$2'><v>$1</v></c>")
                                        : "<c t='inlineStr'><is><r><t>" + cell
                                                + "</t></r><rPh><t>guide</t></rPh></is></c>");
            }
            sheet.append("</row>");
        }
        sheet.append("</sheetData><mergeCells>");
        Arrays.stream(merges).forEach(range -> sheet.append("<mergeCell ref='" + range + "'/>"));
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
        for (int at = 0; at < FORMATS.size(); at++) {
            codes.append("<numFmt numFmtId='" + (164 + at) + "' formatCode='" + FORMATS.get(at) + "'/>");
            styles.append("<xf numFmtId='" + (164 + at) + "'/>");
        }
        Path copy = file("book.xlsx", Files.readAllBytes(reading("ids.xlsx")));
        try (FileSystem parts = FileSystems.newFileSystem(copy)) {
            Files.writeString(parts.getPath("xl/worksheets/sheet1.xml"), sheet + "</mergeCells></worksheet>");
            Files.writeString(
                    parts.getPath("xl/styles.xml"),
                    "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>");
        }
        return copy;
    }

    @ParameterizedTest
    @CsvSource({"cr,600", "side,600.5", "atan2,666", "iso-date,600.5", "strict,600.5", "other,600.5"})
    void readsTheSamples(String name, double total) {
        Network network = read(reading(name + ".xlsx"), options());
        assertThat(ends(network.edges())).containsExactly("a-b", "b-c", "c-a");
        assertThat(total(network)).isEqualTo(total);
    }

    @Test
    void refusesAnUncalculatedFormulaOnlyWhereItIsNeeded() throws IOException {
        assertRefused(reading("formula-zero.xlsx"), options(), "sheet 'Sheet1', row 3", "cell C3 was never calculated");
        assertThatThrownBy(() -> zones(sample("formula-owners.xlsx"), "crew"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("formula-owners.xlsx", "cell B2 was never calculated");
        assertRefused(workbook("from,to~a,=0"), options(), "cell B2 was never calculated");
        assertRefused(reading("grid.geojson"), counting(workbook("lon,lat~8.5,=0")), "cell B2 was never calculated");
        Network network = read(workbook("from,to,length,check~a,b,=0,=~b,c,=5,=0"), options());
        assertThat(values(network)).containsExactly(0.0, 5.0);
        assertNoted(network, "2 formulas", "cell D2");
    }

    @Test
    void givesAMergedCellToEachOfItsRows() throws IOException {
        assertThat(total(read(reading("merged.xlsx"), options().where("district", List.of("North")))))
                .isEqualTo(600);
        Network hub = read(
                workbook("Title~from,to,length~hub,a,1~,b,2~~c,a,4", "A1:C1", "A3:A5", "B4:B5", "C4:C5"), options());
        assertThat(ends(hub.edges())).containsExactly("hub-a", "hub-b", "c-a");
        Network twoRows = read(workbook("from,to,length,~,,m,ft~a,b,10,33", "A1:A2", "B1:B2", "C1:D1"), options());
        assertThat(values(twoRows)).containsExactly(10.0);
        assertThat(twoRows.unit(0)).contains("m");
        assertThat(zoneSizes(
                        workbook(
                                "id,zone~"
                                        + IntStream.rangeClosed(1, 40)
                                                .mapToObj(id -> id + (id == 1 ? ",A" : id == 11 ? ",B" : ""))
                                                .collect(Collectors.joining("~")),
                                "B2:B11",
                                "B12:B41"),
                        "zone"))
                .isEqualTo(Map.of("A", 10, "B", 30));
    }

    @Test
    void readsNumbersAsTheirCellsShowThem() throws IOException {
        assertThat(read(reading("ids.xlsx"), options()).instance().graph().edgeId(0))
                .isEqualTo("1.001");
        Path book = workbook("id,from,to,length,paved~1.01@2,7@3,MH008,1.25@4,44197@1~1.01,8@3,9@3,500@5,43831.5@1");
        Network network = read(book, options().decimalMark(','));
        assertThat(network.instance().graph().edgeId(0)).isEqualTo("1.010");
        assertThat(ends(network.edges())).containsExactly("MH007-MH008", "MH008-MH009");
        assertThat(values(network)).containsExactly(1.25, 0.5);
        assertThat(network.edges().attributes(0)).containsEntry("paved", "2021-01-01");
        assertThat(network.edges().attributes(1)).containsEntry("paved", "2020-01-01T12:00");
    }

    @Test
    void passesOverRemarksBesideTheTable() throws IOException {
        assertNoted(read(reading("side.xlsx"), options()), "1 cell beside the table", "G3");
        assertNoted(read(sample("footnote.xlsx"), options()), "1 cell beside the table", "A5");
        Network network = read(workbook("Notes,,from,to,length~,,a,b,1~see map~,,#b,b,2~,,,,,,sum,3"), options());
        assertThat(ends(network.edges())).containsExactly("a-b", "#b-b");
        Path nodes = workbook("id,x,y~a,0,0,,moved~b_x000D_,3,4");
        assertThat(total(read("from,to\na,b\n", options().nodes(nodes).crs("planar"))))
                .isEqualTo(5);
    }

    @Test
    void readsACsvFileThatLandedInOneColumn() throws IOException {
        assertThat(total(read(workbook("from;to;length~a;\"b\";1.5~b;c;2"), options())))
                .isEqualTo(3.5);
    }

    @Test
    void readsEveryCommonMethodOfPacking() throws IOException {
        assertThat(total(read(sample("lzma.zip"), options()))).isEqualTo(300.5);
        assertThat(total(read(sample("bzip2.zip"), options()))).isEqualTo(300.5);
        // Deflate64 reads a stream of Deflate alike, unless it repeats 258 bytes at once.
        assertThat(total(read(repacked(9), options()))).isEqualTo(300.5);
        assertRefused(repacked(98), options(), "PPMD", "unpack it");
    }

    private Path repacked(int method) throws IOException {
        byte[] bytes = Files.readAllBytes(zip(file("edges.csv", "from,to,length\na,b,100\nb,c,200.5\n")));
        bytes[8] = (byte) method;
        bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 10] = (byte) method;
        return file("repacked.zip", bytes);
    }

    @Test
    void saysWhatItPassesOverInAnArchive() throws IOException {
        Path zip = zip(file("a.geojson", lines("[0,0],[0.01,0]")), file("b.csv", "from,to\na,b\n"));
        assertNoted(read(zip, options()), "passed over 'export/b.csv'");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void namesTheLimitOnColumns(String separator) {
        assertRefused(
                "from" + separator + "to" + (separator + "x").repeat(16_383) + "\n",
                options(),
                "line 1",
                "more than 16384 columns");
    }

    @Test
    void readsXmlWithAPrefixThatIsNeverDeclared() {
        assertThat(total(read(reading("xsi.kml"), options()))).isEqualTo(151.258);
        String track =
                "<gpx xsi:schemaLocation='x'><g:rte><g:rtept lat='47.3' lon='8.5'/><g:rtept lat='47.3' lon='8.502'/></g:rte></gpx>";
        assertThat(total(read(track))).isEqualTo(151.258);
    }
}

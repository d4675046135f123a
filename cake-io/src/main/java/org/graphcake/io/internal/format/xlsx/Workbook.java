package org.graphcake.io.internal.format.xlsx;

import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.draft.Layers;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.XmlInput;
import org.graphcake.io.internal.format.text.ZipArchive;

/** The parts of a workbook that its sheets share. Names are told without namespaces, so Strict Open XML reads alike. */
public final class Workbook {
    private static final int SURVEYED_ROWS = 50;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Link(String type, String target) {}

    final ZipArchive zip;
    final List<String> strings = new ArrayList<>();

    /** By a cell's style. */
    final List<NumberFormat> formats = new ArrayList<>();

    /** Programs that cannot calculate store 0 for each formula, and set this for the next spreadsheet program. */
    boolean asksForCalculation;

    boolean datesFrom1904;

    private final Reading reading;
    private final Map<String, String> partOfSheet = new LinkedHashMap<>();
    private final List<String> visibleSheets = new ArrayList<>();

    private Workbook(ZipArchive zip, Reading reading) {
        this.zip = zip;
        this.reading = reading;
        String main = links("").values().stream()
                .filter(link -> link.type.endsWith("/officeDocument"))
                .map(Link::target)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw reading.error("this is a binary workbook (.xlsb); save it as .xlsx or CSV");
        }
        Map<String, Link> links = links(main);
        read(main, xml -> readSheets(xml, links));
        for (Link link : links.values()) {
            if (link.type.endsWith("/sharedStrings") && zip.find(link.target) != null) {
                read(link.target, xml -> xml.children().forEach(item -> strings.add(richText(xml))));
            } else if (link.type.endsWith("/styles") && zip.find(link.target) != null) {
                read(link.target, xml -> formats.addAll(NumberFormat.ofStyles(xml)));
            }
        }
    }

    /** Returns whether an archive is an office document, of which only workbooks are read. */
    public static boolean isOfficeDocument(ZipArchive zip) {
        return zip.find("[Content_Types].xml") != null || zip.find("xl/workbook.xml") != null;
    }

    /** Returns the sheet that the options name, or else the only visible one with a header that passes the test. */
    public static CsvFile table(Reading reading, Predicate<List<String>> isHeader) {
        try (ZipArchive zip = new ZipArchive(reading.file())) {
            Workbook book = new Workbook(zip, reading);
            return book.sheet(book.choose(isHeader), reading).whole(isHeader);
        }
    }

    private String choose(Predicate<List<String>> isHeader) {
        List<String> filled = new ArrayList<>();
        List<String> likely = new ArrayList<>();
        for (String name : reading.options().layer().isPresent() ? List.<String>of() : visibleSheets) {
            try {
                CsvFile head = sheet(name, new Reading(reading.file(), reading.options()))
                        .head(SURVEYED_ROWS, isHeader);
                filled.addAll(head == null ? List.of() : List.of(name));
                likely.addAll(head != null && isHeader.test(head.header()) ? List.of(name) : List.of());
            } catch (InputException e) {
                // Its fault matters only if it is the sheet to read, and is then met again.
                filled.add(name);
            }
        }
        if (filled.isEmpty() && reading.options().layer().isEmpty()) {
            throw reading.error(
                    "the workbook's visible sheets are empty; export it again, or name a hidden sheet with ",
                    InputOptions.LAYER);
        }
        return Layers.choose(List.copyOf(partOfSheet.keySet()), likely.isEmpty() ? filled : likely, reading);
    }

    private Sheet sheet(String name, Reading sheetReading) {
        return new Sheet(this, name, Objects.requireNonNull(partOfSheet.get(name)), sheetReading);
    }

    void read(String name, Consumer<XmlInput> body) {
        InputFile part = zip.find(name);
        if (part == null) {
            throw reading.error("the workbook is damaged: it lacks its part " + name + "; copy or save it again");
        }
        XmlInput.read(TextFile.of(part, null), xml -> {
            body.accept(xml);
            return xml;
        });
    }

    /** Returns the parts that a part refers to, by the ids of the references. */
    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (zip.find(name) != null) {
            read(name, xml -> {
                for (String item : xml.children()) {
                    String target = xml.attribute("Target");
                    String path = Files.simplifyPath(target.startsWith("/") ? target : "/" + folder + target);
                    if (item.equals("Relationship")) {
                        links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path.substring(1)));
                    }
                }
            });
        }
        return links;
    }

    private void readSheets(XmlInput xml, Map<String, Link> links) {
        if (!xml.name().equals("workbook")) {
            throw reading.error("this office document is no Excel workbook; save its table as .xlsx or CSV");
        }
        for (String section : xml.children()) {
            asksForCalculation |= xml.isSet("fullCalcOnLoad") || xml.isSet("forceFullCalc");
            datesFrom1904 |= xml.isSet("date1904");
            for (String item : section.equals("sheets") ? xml.children() : List.<String>of()) {
                Link link = links.get(xml.attribute("id"));
                if (item.equals("sheet") && link != null && link.type.endsWith("/worksheet")) {
                    String name = unescaped(xml.attribute("name"));
                    partOfSheet.put(name, link.target);
                    visibleSheets.addAll(xml.attribute("state").endsWith("idden") ? List.of() : List.of(name));
                }
            }
        }
    }

    /** Joins a text's runs, which differ in font. The phonetic guides beside them are no part of it. */
    static String richText(XmlInput xml) {
        StringBuilder text = new StringBuilder();
        for (String part : xml.children()) {
            text.append(part.equals("t") ? unescaped(xml.spacedText()) : part.equals("r") ? richText(xml) : "");
        }
        return text.toString();
    }

    /** A character that XML cannot hold, such as a carriage return, is written as _x000D_. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}

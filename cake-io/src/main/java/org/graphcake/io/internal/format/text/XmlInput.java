package org.graphcake.io.internal.format.text;

import com.google.common.collect.AbstractIterator;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graphcake.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML with no DTD, and so with no entities but the predefined ones, and nothing fetched from elsewhere. Names are
 * told without their prefixes, so one that is never declared, as in ArcGIS's KML, does no harm.
 */
public final class XmlInput {
    private static final int DEPTH = 100;
    private static final int LONGEST = 10_000_000;

    private final InputFile file;
    private final XMLStreamReader reader;

    /** The blank lines before the declaration, which the parser would refuse. */
    private int skippedLines;

    private int charactersSinceEvent;
    private int depth;
    private boolean isBeforeRoot;

    private XmlInput(InputFile file, PushbackReader text) throws IOException {
        this.file = file;
        int first = text.read();
        for (; Character.isWhitespace(first); first = text.read()) {
            skippedLines += first == '\n' ? 1 : 0;
        }
        text.unread(first);
        try {
            reader = factory().createXMLStreamReader(new FilterReader(text) {
                /** The parser holds a tag or a comment whole, and has no limit on its length. */
                @Override
                public int read(char[] buffer, int offset, int length) throws IOException {
                    checkLength(charactersSinceEvent);
                    int count = in.read(buffer, offset, length);
                    // If it met the end inside a DTD, the parser would print to the terminal and forget the line.
                    if (count < 0 && isBeforeRoot) {
                        throw new ContentException("the XML is cut short before its first element; export it again");
                    }
                    charactersSinceEvent += Math.max(count, 0);
                    return count;
                }
            });
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** Returns the code page that an XML declaration in a file's first bytes names. Unicode is told by the bytes instead. */
    public static @Nullable Charset declaredEncoding(String head) {
        if (!head.startsWith("<?xml")) {
            return null;
        }
        Matcher name = Pattern.compile("[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf)([A-Za-z][\\w-]*)")
                .matcher(head);
        return name.lookingAt() && Charset.isSupported(name.group(1)) ? Charset.forName(name.group(1)) : null;
    }

    /**
     * Runs the body on the root element. Bad syntax, and any IllegalArgumentException from the body, becomes an
     * InputException with a line.
     */
    public static <T> T read(TextFile text, Function<XmlInput, T> body) {
        try (PushbackReader in = new PushbackReader(text.open())) {
            XmlInput xml = new XmlInput(text.file(), in);
            try {
                xml.isBeforeRoot = true;
                xml.nextChild(0);
                xml.isBeforeRoot = false;
                return body.apply(xml);
            } catch (IllegalArgumentException e) {
                throw text.file().error("line " + xml.line(), e);
            }
        } catch (IOException e) {
            throw text.file().failure(e);
        }
    }

    /** Does the same, and reads on from the root's end, so that a second document is not lost in silence. */
    public static void readWhole(TextFile text, Consumer<XmlInput> body) {
        read(text, xml -> {
            body.accept(xml);
            return xml.nextChild(0);
        });
    }

    private InputException failure(XMLStreamException e) {
        if (e.getNestedException() instanceof IOException cause) {
            return file.failure(cause);
        }
        // The parser's own words follow the machine's language, so they are left out.
        return file.error(
                e.getLocation() == null ? "" : "line " + (e.getLocation().getLineNumber() + skippedLines),
                "the XML is cut short or malformed here, uses an entity of its own, or nests more than " + DEPTH
                        + " deep; correct it, or export it again");
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        String limits = "http://www.oracle.com/xml/jaxp/properties/";
        factory.setProperty(limits + "maxElementDepth", DEPTH);
        // These limits count every &amp; in the file, and a city has more than recent JDKs allow.
        factory.setProperty(limits + "totalEntitySizeLimit", 0);
        factory.setProperty(limits + "maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    private int next() {
        charactersSinceEvent = 0;
        try {
            int event = reader.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            return event;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static void checkLength(int length) {
        if (length > LONGEST) {
            throw new ContentException("a tag, text or comment has more than " + LONGEST + " characters; shorten it");
        }
    }

    /** Goes through the children of the current element, by name. What the caller leaves of a child is skipped. */
    public Iterable<String> children() {
        int parent = depth;
        return () -> new AbstractIterator<>() {
            @Override
            protected @Nullable String computeNext() {
                return nextChild(parent) ? name() : endOfData();
            }
        };
    }

    private boolean nextChild(int parent) {
        int event;
        do {
            event = next();
        } while (event == XMLStreamConstants.START_ELEMENT
                ? depth > parent + 1
                : depth >= parent && event != XMLStreamConstants.END_DOCUMENT);
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Reads to the element's end, and returns its own text without the spaces around it. */
    public String text() {
        return spacedText().strip();
    }

    public String spacedText() {
        StringBuilder text = new StringBuilder();
        int own = depth;
        for (int event = next(); depth >= own; event = next()) {
            if (depth == own && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                checkLength(text.append(reader.getText()).length());
            }
        }
        return text.toString();
    }

    public String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns an attribute, which is empty if it is missing. */
    public String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    public boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    public String required(String attribute) {
        String value = attribute(attribute);
        if (value.isEmpty()) {
            throw new ContentException("a <" + name() + "> lacks '" + attribute + "'; add it");
        }
        return value;
    }

    public static double real(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new ContentException(Wording.quoted(text) + " is not a number; correct it");
        }
    }

    public int line() {
        return reader.getLocation().getLineNumber() + skippedLines;
    }
}

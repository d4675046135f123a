package org.graphcake.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams XML with no DTD, and so with no entities but the predefined ones, and nothing fetched from elsewhere. */
public final class XmlInput {
    private static final int DEPTH = 100;
    private static final int LONGEST = 10_000_000;

    /** Reads a document, starting on its root element. */
    public interface Body<T> {
        T read(XmlInput xml) throws XMLStreamException;
    }

    /** The parser holds a tag or a comment whole, and has no limit on its length. */
    private static final class Rationed extends FilterReader {
        private int sinceEvent;

        Rationed(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            checkLength(sinceEvent);
            int count = in.read(buffer, offset, length);
            sinceEvent += Math.max(count, 0);
            return count;
        }
    }

    private final Rationed characters;
    private final XMLStreamReader reader;

    private XmlInput(Reader in) throws XMLStreamException {
        this.characters = new Rationed(in);
        this.reader = factory().createXMLStreamReader(characters);
    }

    /** Returns the code page that the file's XML declaration names. Unicode is told by the bytes instead. */
    public static @Nullable Charset declaredEncoding(InputFile file) {
        String head = new String(file.head(200), ISO_8859_1);
        if (!head.startsWith("<?xml")) {
            return null;
        }
        Matcher name = Pattern.compile("[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf)([A-Za-z][\\w-]*)")
                .matcher(head);
        return name.lookingAt() && Charset.isSupported(name.group(1)) ? Charset.forName(name.group(1)) : null;
    }

    /** Runs the body. Bad syntax, and any IllegalArgumentException from it, becomes an InputException with a line. */
    public static <T> T read(TextFile text, Body<T> body) {
        int skippedLines = 0;
        try (PushbackReader in = new PushbackReader(text.open())) {
            int first = in.read();
            for (; Character.isWhitespace(first); first = in.read()) {
                skippedLines += first == '\n' ? 1 : 0;
            }
            in.unread(first);
            XmlInput xml = new XmlInput(in);
            try {
                xml.nextChild();
                return body.read(xml);
            } catch (IllegalArgumentException e) {
                throw text.file().error("line " + (xml.line() + skippedLines), String.valueOf(e.getMessage()));
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw text.file().failure(cause);
            }
            // The parser's own words follow the machine's language, so they are left out.
            throw text.file()
                    .error(
                            e.getLocation() == null
                                    ? ""
                                    : "line " + (e.getLocation().getLineNumber() + skippedLines),
                            "the XML is cut short or malformed here, uses an entity of its own, or nests more than "
                                    + DEPTH + " deep; correct it, or export it again");
        } catch (IOException e) {
            throw text.file().failure(e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // Names are told without their prefixes, so one that is never declared, as in ArcGIS's KML, does no harm.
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

    private int next() throws XMLStreamException {
        characters.sinceEvent = 0;
        return reader.next();
    }

    private static void checkLength(int length) {
        if (length > LONGEST) {
            throw new IllegalArgumentException(
                    "a tag, text or comment has more than " + LONGEST + " characters; shorten it");
        }
    }

    /** Moves to the next child of the element being read, or returns false at that element's end. */
    public boolean nextChild() throws XMLStreamException {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    public void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild() ? 1 : -1;
        }
    }

    /** Reads on from the root's end, so that a second document is not lost in silence. */
    public void expectEnd() throws XMLStreamException {
        while (reader.hasNext()) {
            next();
        }
    }

    /** Reads to the element's end, and returns its own text without the spaces around it. */
    public String text() throws XMLStreamException {
        return spacedText().strip();
    }

    public String spacedText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                skip();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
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
            throw new IllegalArgumentException("a <" + name() + "> lacks '" + attribute + "'; add it");
        }
        return value;
    }

    public static double real(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(Wording.quoted(text) + " is not a number; correct it", e);
        }
    }

    public int line() {
        return reader.getLocation().getLineNumber();
    }
}

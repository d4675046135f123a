package org.graphcake.io.internal.format.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/** Reads the dBASE table of a shapefile, one row for each shape. */
final class Dbf {
    private static final int ENTRY_BYTES = 32;
    private static final int LANGUAGE_AT = 29;

    private record Field(char type, int offset, int length) {}

    private final Reading reading;
    private final AttributeTable table;
    private final InputStream in;
    private final List<Field> fields = new ArrayList<>();
    private final int[] columns;
    private final int rowBytes;
    private final @Nullable Charset charset;
    private final boolean utf8First;
    private long rowsLeft;

    /** The note for text that must be taken for Windows-1252, until it is given. */
    private @Nullable Message guessNote;

    /** Reads the header. {@code codePage} is the text of the .cpg file, or empty. */
    Dbf(InputStream in, Reading reading, String codePage, AttributeTable table) throws IOException {
        this.in = in;
        this.reading = reading;
        this.table = table;
        ByteBuffer head = ByteBuffer.wrap(InputFile.take(in, ENTRY_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        rowsLeft = Integer.toUnsignedLong(head.getInt(4));
        rowBytes = head.getChar(10);
        String language = CodePages.ofLanguage(head.get(LANGUAGE_AT) & 0xff);
        String declared = codePage.isEmpty() ? language : codePage;
        Charset named = reading.options().encoding().orElse(CodePages.named(declared));
        charset = named != null ? named : CodePages.named(language);
        guessNote = TextFile.guessNote(
                charset != null
                        ? "some text does not fit the code page " + charset.name() + ","
                        : declared.isEmpty()
                                ? reading.file().name() + " is not UTF-8"
                                : "the code page " + Wording.quoted(declared) + " is not known,");
        // Old libraries write the byte for a DOS code page whatever their text is.
        utf8First = charset == null
                || (codePage.isEmpty()
                        && reading.options().encoding().isEmpty()
                        && List.of("437", "850").contains(declared));
        byte[] entries = InputFile.take(in, head.getChar(8) - ENTRY_BYTES);
        List<String> names = new ArrayList<>();
        int offset = 1;
        for (int at = 0; at + ENTRY_BYTES <= entries.length && entries[at] != '\r'; at += ENTRY_BYTES) {
            names.add(text(entries, at, 11));
            fields.add(new Field((char) entries[at + 11], offset, entries[at + 16] & 0xff));
            offset += entries[at + 16] & 0xff;
        }
        if (offset > rowBytes) {
            throw new IOException("its columns are wider than its rows");
        }
        columns = table.addColumns(names, List.of(), reading);
    }

    long rowsLeft() {
        return rowsLeft;
    }

    /** Adds the next row to the table, or returns false if it is marked as deleted. */
    boolean addRow(int number) throws IOException {
        expectRows(rowsLeft-- > 0);
        byte[] row = InputFile.take(in, rowBytes);
        if (row[0] == '*') {
            return false;
        }
        table.beginRow(number);
        for (int at = 0; at < columns.length; at++) {
            Field field = fields.get(at);
            addCell(columns[at], field.type(), text(row, field.offset(), field.length()));
        }
        return true;
    }

    private void addCell(int column, char type, String text) {
        switch (text.isEmpty() || (type == 'L' && text.equals("?")) ? ' ' : type) {
            case ' ' -> {}
            case 'N', 'F' -> table.addNumber(column, text.startsWith("*") ? "" : withoutPadding(text));
            case 'D' ->
                table.addText(column, text.equals("00000000") ? "" : text.replaceFirst("^(....)(..)(..)$", "$1-$2-$3"));
            case 'L' -> table.addBoolean(column, "TtYy".contains(text));
            default -> table.addText(column, text);
        }
    }

    private static String withoutPadding(String number) {
        boolean isPadded = number.indexOf('.') > 0 && CharMatcher.anyOf("eE").matchesNoneOf(number);
        return isPadded
                ? CharMatcher.is('.').trimTrailingFrom(CharMatcher.is('0').trimTrailingFrom(number))
                : number;
    }

    private String text(byte[] bytes, int offset, int width) {
        int length = 0;
        while (length < width && bytes[offset + length] != 0) {
            length++;
        }
        String plain = new String(bytes, offset, length, ISO_8859_1);
        if (CharMatcher.ascii().matchesAllOf(plain) && plain.indexOf(0x1b) < 0) {
            return plain.strip();
        }
        String text = utf8First ? decoded(bytes, offset, length, UTF_8, length == width) : null;
        text = text == null && charset != null ? decoded(bytes, offset, length, charset, length == width) : text;
        if (text == null && guessNote != null) {
            reading.note(guessNote);
            guessNote = null;
        }
        return (text == null ? new String(bytes, offset, length, TextFile.windows1252()) : text).strip();
    }

    /** Returns null if the bytes do not fit. A full field may end within a character, which is dropped. */
    private @Nullable String decoded(byte[] bytes, int offset, int length, Charset encoding, boolean full) {
        CharBuffer text = CharBuffer.allocate(2 * length);
        boolean mayBeCut = full && encoding.equals(charset);
        CoderResult result = encoding.newDecoder().decode(ByteBuffer.wrap(bytes, offset, length), text, !mayBeCut);
        return result.isError() ? null : text.flip().toString();
    }

    void expectRows(boolean asMany) {
        if (!asMany) {
            throw reading.error(
                    "it does not have one row for each shape; put the .shx beside it if the shapes were edited, or export the shapefile again");
        }
    }
}

package org.graphcake.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/**
 * A file of text. Its encoding is settled by its byte-order mark, else by the caller, else by its bytes: what is not
 * Unicode is taken for Windows-1252, with a note.
 */
public final class TextFile {
    /** The most characters in a line, or in a cell of a table. */
    public static final int LONGEST_LINE = 1 << 24;

    /** The encodings that a byte-order mark can name. That of UTF-16LE is the start of that of UTF-32LE. */
    private static final List<Charset> UNICODE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private final InputFile file;
    private final @Nullable Charset charset;
    private final int markLength;
    private final List<Message> notes;
    private boolean guessed;

    private TextFile(InputFile file, @Nullable Charset charset, int markLength, List<Message> notes) {
        this.file = file;
        this.charset = charset;
        this.markLength = markLength;
        this.notes = notes;
    }

    public static TextFile of(InputFile file, @Nullable Charset encoding) {
        return of(file, encoding, new ArrayList<>());
    }

    /** Returns text that adds to the notes if reading it takes a guess. */
    public static TextFile of(InputFile file, @Nullable Charset encoding, List<Message> notes) {
        String head = file.head(4);
        for (Charset marked : UNICODE) {
            String mark = new String("\ufeff".getBytes(marked), ISO_8859_1);
            if (head.startsWith(mark)) {
                // UTF-8 with a mark often has text in another encoding pasted into it.
                return new TextFile(file, marked.equals(UTF_8) ? null : marked, mark.length(), notes);
            }
        }
        // Without a mark, UTF-16 shows by a zero in every other byte.
        boolean wide = encoding == null && head.indexOf(0) >= 0 && head.matches("(\0[^\0]|[^\0]\0){2}");
        return new TextFile(file, wide ? (head.charAt(0) == 0 ? UTF_16BE : UTF_16LE) : encoding, 0, notes);
    }

    public InputFile file() {
        return file;
    }

    /** Opens the text after its byte-order mark. Bytes that do not fit a known encoding are an IOException. */
    public Reader open() throws IOException {
        return decode(openBytes());
    }

    public InputStream openBytes() throws IOException {
        InputStream in = file.open();
        in.skipNBytes(markLength);
        return in;
    }

    /** Returns whether digits and line ends are known to be the bytes that they are in ASCII. */
    public boolean extendsAscii() {
        return charset == null
                || List.of("UTF-8", "US-ASCII", "ISO-8859-1", "windows-1252").contains(charset.name());
    }

    public Reader decode(InputStream in) {
        return charset == null ? new MixedReader(in, this) : new InputStreamReader(in, charset.newDecoder());
    }

    /** Returns the first characters, or all if there are fewer. */
    public String head(int length) {
        StringBuilder head = new StringBuilder();
        char[] block = new char[Math.min(length, 1 << 12)];
        try (Reader in = open()) {
            for (int count = 0; count >= 0 && head.length() < length; count = in.read(block)) {
                head.append(block, 0, count);
            }
            return head.substring(0, Math.min(length, head.length()));
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Takes a line without the spaces around it, and its number from 1. */
    public interface LineAction {
        void accept(String line, long number);
    }

    /** Hands over each line. An IllegalArgumentException from the action becomes an InputException at that line. */
    public void forEachLine(LineAction action) {
        long number = 1;
        StringBuilder line = new StringBuilder();
        try (Reader in = new BufferedReader(open())) {
            for (int c = in.read(), before = 0; before >= 0; before = c, c = in.read()) {
                if (c >= 0 && c != '\n' && c != '\r') {
                    line.append((char) c);
                } else if (c != '\n' || before != '\r') {
                    action.accept(trimmed(line), number);
                    line.setLength(0);
                    number++;
                }
                if (line.length() > LONGEST_LINE) {
                    throw new IllegalArgumentException(
                            "the line has more than " + LONGEST_LINE + " characters; shorten it");
                }
            }
        } catch (IllegalArgumentException e) {
            throw file.error("line " + number, e);
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    public void note(Object note) {
        notes.add(Message.of(note).mapText(Wording::printable));
    }

    /** Returns the first line of a file's head that is neither empty nor a comment with this mark, if there is one. */
    public static String firstLine(String head, String commentMark) {
        return head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith(commentMark))
                .findFirst()
                .orElse("");
    }

    /** Judges by a file's head. Fixed-width exports leave zeros after a text, but none in the first line. */
    public static boolean isBinary(String head) {
        int zero = head.indexOf(0);
        return zero >= 0 && (head.lastIndexOf('\n', zero) < 0 || head.indexOf(1) >= 0);
    }

    /** Returns whether any byte read so far was taken for Windows-1252. */
    boolean isGuessed() {
        return guessed;
    }

    char guess(byte stray) {
        if (!guessed) {
            guessed = true;
            note(guessNote(file.name() + " is not UTF-8"));
        }
        char guess = new String(new byte[] {stray}, windows1252()).charAt(0);
        // Five bytes have no character there, and must not make two ids equal.
        return guess == 0xfffd ? (char) (stray & 0xff) : guess;
    }

    public static Charset windows1252() {
        return Charset.forName("windows-1252");
    }

    public static Message guessNote(String reason) {
        return Message.of(reason + " and was read as Windows-1252; if names look wrong, give ", InputOptions.ENCODING);
    }

    /** Removes the spaces at both ends, invisible ones included. */
    public static String trimmed(CharSequence text) {
        return CharMatcher.forPredicate(TextFile::isSpace).trimFrom(text);
    }

    /** Also what only looks like nothing: no-break and zero-width spaces, and the end-of-file mark of DOS. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
    }
}

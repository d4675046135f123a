package org.graphcake.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file whose encoding is settled: by its byte-order mark, else by the caller, else by its bytes. Text that is not
 * Unicode is taken for Windows-1252, with a note.
 */
public final class TextFile {
    private static final int BLOCK = 1 << 16;

    private final InputFile file;
    private final Charset charset;
    private final int markLength;
    private final boolean guessed;

    private TextFile(InputFile file, Charset charset, int markLength, boolean guessed) {
        this.file = file;
        this.charset = charset;
        this.markLength = markLength;
        this.guessed = guessed;
    }

    public static TextFile of(InputFile file, @Nullable Charset encoding) {
        byte[] head = file.head(4);
        if (InputFile.startsWith(head, "\u00ef\u00bb\u00bf")) {
            return new TextFile(file, UTF_8, 3, false);
        }
        if (InputFile.startsWith(head, "\u00ff\u00fe\0\0") || InputFile.startsWith(head, "\0\0\u00fe\u00ff")) {
            return new TextFile(file, Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        if (InputFile.startsWith(head, "\u00ff\u00fe") || InputFile.startsWith(head, "\u00fe\u00ff")) {
            return new TextFile(file, head[0] == (byte) 0xff ? UTF_16LE : UTF_16BE, 2, false);
        }
        if (encoding != null) {
            return new TextFile(file, encoding, 0, false);
        }
        if (head.length == 4 && (head[0] == 0) != (head[1] == 0) && (head[2] == 0) != (head[3] == 0)) {
            return new TextFile(file, head[0] == 0 ? UTF_16BE : UTF_16LE, 0, false);
        }
        boolean unicode = isUtf8(file);
        return new TextFile(file, unicode ? UTF_8 : windows1252(), 0, !unicode);
    }

    public static Charset windows1252() {
        return Charset.forName("windows-1252");
    }

    /** Judges by the first block that is not plain ASCII. */
    private static boolean isUtf8(InputFile file) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        byte[] block = new byte[BLOCK];
        CharBuffer decoded = CharBuffer.allocate(BLOCK + 4);
        try (InputStream in = file.open()) {
            for (int count = in.readNBytes(block, 0, BLOCK); count > 0; count = in.readNBytes(block, 0, BLOCK)) {
                boolean failed = decoder.reset()
                        .decode(ByteBuffer.wrap(block, 0, count), decoded.clear(), count < BLOCK)
                        .isError();
                if (failed || decoded.position() < count) {
                    byte[] longer = Arrays.copyOf(block, count + 4);
                    in.readNBytes(longer, count, 4);
                    ByteBuffer bytes = ByteBuffer.wrap(longer);
                    return !failed
                            && !decoder.reset()
                                    .decode(bytes, decoded.clear(), false)
                                    .isError();
                }
            }
            return true;
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    public InputFile file() {
        return file;
    }

    /** Opens the text after its byte-order mark. Bytes that do not fit a known encoding are an IOException. */
    public Reader open() throws IOException {
        InputStream in = file.open();
        in.skipNBytes(markLength);
        return guessed ? new InputStreamReader(in, charset) : new InputStreamReader(in, charset.newDecoder());
    }

    /** Returns the text of about so many bytes from the start. */
    public String head(int bytes) {
        byte[] head = file.head(bytes);
        return new String(head, markLength, head.length - markLength, charset);
    }

    /** Returns a note for the user if the encoding is a guess. */
    public Optional<String> note() {
        return guessed ? Optional.of(guessNote(file)) : Optional.empty();
    }

    public static String guessNote(InputFile file) {
        return file.name() + " is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding";
    }
}

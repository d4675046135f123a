package org.graphcake.io.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes UTF-8, and takes each byte that is not UTF-8 for Windows-1252. That reads both encodings in one pass, and a
 * file that was pasted together from the two.
 */
final class MixedReader extends Reader {
    private static final int BLOCK = 1 << 14;

    private final InputStream in;
    private final TextFile owner;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer chars = CharBuffer.allocate(BLOCK).flip();

    MixedReader(InputStream in, TextFile owner) {
        this.in = in;
        this.owner = owner;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!chars.hasRemaining()) {
            decodeBlock();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    /** A byte gives at most one character, so the block always fits. */
    private void decodeBlock() throws IOException {
        bytes.compact();
        bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
        boolean last = bytes.hasRemaining();
        bytes.flip();
        chars.clear();
        while (decoder.reset().decode(bytes, chars, last).isError()) {
            chars.put(owner.guess(bytes.get()));
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

package org.graphcake.io.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.graphcake.io.InputException;

/** Stops compressed input that swells far beyond what real data does. */
final class UnpackedStream extends FilterInputStream {
    private static final int RATIO = 200;
    private static final int FREE_MEBIBYTES = 32;

    private final String name;
    private long allowed;

    UnpackedStream(InputStream in, String name, long storedSize) {
        super(in);
        this.name = name;
        this.allowed = Math.max((long) FREE_MEBIBYTES << 20, storedSize * RATIO);
    }

    @Override
    public int read() throws IOException {
        spend(1);
        return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        spend(Math.max(count, 0));
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        long skipped = in.skip(count);
        spend(skipped);
        return skipped;
    }

    private void spend(long bytes) {
        allowed -= bytes;
        if (allowed < 0) {
            throw new InputException(
                    name,
                    "it unpacks to more than " + FREE_MEBIBYTES + " MiB and more than " + RATIO
                            + " times its size; if you trust it, unpack it first");
        }
    }
}

package org.graphcake.io.internal.format.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.graphcake.io.InputException;

/** Stops compressed input that swells far beyond what real data does. */
class UnpackedStream extends FilterInputStream {
    private static final int RATIO = 200;
    private static final int FREE_MEBIBYTES = 32;

    private final String name;
    private final long storedSize;
    private long size;

    UnpackedStream(InputStream in, String name, long storedSize) {
        super(in);
        this.name = name;
        this.storedSize = storedSize;
    }

    /** Is told how many bytes have been unpacked so far. */
    void reached(long size) throws IOException {}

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

    private void spend(long bytes) throws IOException {
        size += bytes;
        check(name, storedSize, size);
        reached(size);
    }

    static void check(String name, long storedSize, long size) {
        if (size > Math.max((long) FREE_MEBIBYTES << 20, storedSize * RATIO)) {
            throw new InputException(
                    name,
                    "it unpacks to more than " + FREE_MEBIBYTES + " MiB and more than " + RATIO
                            + " times its size; if you trust it, unpack it first");
        }
    }
}

package org.graphcake.io.internal.format.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.graphcake.model.Interruption;

/** Checks for an interrupt whenever a buffer is filled, and tells how many bytes have been read so far. */
final class WatchedStream extends FilterInputStream {
    private final LongConsumer watcher;
    private long size;

    WatchedStream(InputStream in, LongConsumer watcher) {
        super(in);
        this.watcher = watcher;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Interruption.check();
        int count = in.read(buffer, offset, length);
        size += Math.max(count, 0);
        watcher.accept(size);
        return count;
    }
}

package org.graphcake.io.internal.format.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.graphcake.model.Interruption;

/** Checks for an interrupt whenever a buffer is filled, which serves every format that is read as a stream. */
final class InterruptibleStream extends FilterInputStream {
    InterruptibleStream(InputStream in) {
        super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Interruption.check();
        return in.read(buffer, offset, length);
    }
}

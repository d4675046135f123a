package org.graphcake.io.internal.format.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.graphcake.model.Workers;

/**
 * Reads a table on several threads for as long as its lines hold nothing but plain numbers, as those of most large edge
 * lists do to the end. Such lines have no quotes, so they can be split into blocks without parsing what comes before.
 * The first other line and all after it are left to the CSV parser.
 */
public final class NumberLines {
    /** Small enough to stay in a core's cache from being read until its rows are used. */
    private static final int BLOCK_BYTES = 1 << 17;

    private final boolean[] whole;
    private final int threads;
    private final ObjLongConsumer<NumberBlock> action;

    /** The blocks that have been read and not yet used. */
    private final Deque<byte[]> ahead = new ArrayDeque<>();

    private final byte[] buffer = new byte[BLOCK_BYTES];
    private int buffered;
    private long lineCount;

    /**
     * Prepares to hand each block, in order, to the action, with the line of its first row.
     *
     * @param whole for each column, whether it holds ids, among which 2.5 is no number
     */
    public NumberLines(boolean[] whole, int threads, ObjLongConsumer<NumberBlock> action) {
        this.whole = whole;
        this.threads = threads;
        this.action = action;
    }

    /** Returns how many lines come before what {@link #read} left. */
    long lineCount() {
        return lineCount;
    }

    /** Takes the lines of numbers that follow the header, and returns the rest. Without any, that is the whole text. */
    InputStream read(InputStream in, long headerLine, char separator) throws IOException {
        byte[] first = nextLines(in);
        int start = afterLine(first, headerLine);
        byte[] rows = start < 0 ? new byte[0] : Arrays.copyOfRange(first, start, first.length);
        NumberBlock block = new NumberBlock(rows, separator, whole);
        if (block.rowCount() == 0) {
            ahead.add(first);
        } else {
            lineCount = headerLine;
            ahead.add(rows);
            if (use(block)) {
                readBlocks(in, separator);
            }
        }
        List<InputStream> rest = new ArrayList<>();
        for (byte[] bytes : ahead) {
            rest.add(new ByteArrayInputStream(bytes));
        }
        rest.add(new ByteArrayInputStream(buffer, 0, buffered));
        rest.add(in);
        return new SequenceInputStream(Collections.enumeration(rest));
    }

    private void readBlocks(InputStream in, char separator) throws IOException {
        try (Workers<NumberBlock> workers = new Workers<>(threads)) {
            boolean more = true;
            do {
                while (more && !workers.isBusy()) {
                    byte[] lines = nextLines(in);
                    more = lines.length > 0;
                    if (more) {
                        ahead.add(lines);
                        workers.add(() -> new NumberBlock(lines, separator, whole));
                    }
                }
            } while (workers.pending() > 0 && use(workers.next()));
        }
    }

    /** Hands over the oldest block's rows, and returns whether they were all that it held. */
    private boolean use(NumberBlock block) {
        byte[] bytes = ahead.remove();
        if (block.rowCount() > 0) {
            action.accept(block, lineCount + 1);
            lineCount += block.rowCount();
        }
        if (block.byteCount() < bytes.length) {
            ahead.addFirst(Arrays.copyOfRange(bytes, block.byteCount(), bytes.length));
        }
        return block.byteCount() == bytes.length;
    }

    /** Returns the next whole lines; none at the end, or at a line longer than a block. */
    private byte[] nextLines(InputStream in) throws IOException {
        buffered += in.readNBytes(buffer, buffered, buffer.length - buffered);
        int end = buffered;
        while (end > 0 && buffer[end - 1] != '\n') {
            end--;
        }
        byte[] lines = Arrays.copyOf(buffer, end);
        buffered -= end;
        System.arraycopy(buffer, end, buffer, 0, buffered);
        return lines;
    }

    /** Returns where the next line starts, or -1. A lone carriage return also ends a line, and is left to the parser. */
    private static int afterLine(byte[] lines, long line) {
        int at = 0;
        for (long passed = 0; passed < line; at++) {
            if (at == lines.length || (lines[at] == '\r' && lines[at + 1] != '\n')) {
                return -1;
            }
            passed += lines[at] == '\n' ? 1 : 0;
        }
        return at;
    }
}

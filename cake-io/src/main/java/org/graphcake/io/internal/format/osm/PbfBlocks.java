package org.graphcake.io.internal.format.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Workers;

/**
 * Unpacks and parses the blocks of a PBF file on several threads, and hands them over in the file's order. It
 * frames the blocks itself, so that a file cut short is an error and not a smaller city.
 */
final class PbfBlocks {
    /** The kinds of element, as bits at their field numbers in a group. */
    static final int NODES =
            1 << Osmformat.PrimitiveGroup.NODES_FIELD_NUMBER | 1 << Osmformat.PrimitiveGroup.DENSE_FIELD_NUMBER;

    static final int WAYS = 1 << Osmformat.PrimitiveGroup.WAYS_FIELD_NUMBER;
    static final int RELATIONS = 1 << Osmformat.PrimitiveGroup.RELATIONS_FIELD_NUMBER;

    /** The format's own limits. */
    private static final int HEADER_BYTES = 64 << 10;

    private static final int BLOCK_BYTES = 32 << 20;

    /** One thread takes in all the blocks, and more than these would only fill the heap while they wait for it. */
    private static final int MOST_THREADS = 6;

    private static final Set<String> UNDERSTOOD =
            Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays", "HistoricalInformation");

    private static final double NANODEGREES = 1e9;

    private final Reading reading;
    private final MapEdge edge;

    /** For each block that a pass has unpacked, the kinds that it holds. */
    private final List<Integer> kindsOfBlock = new ArrayList<>();

    /** A block's content is empty unless it holds a kind that was wanted. */
    private record Decoded(int index, int kinds, Osmformat.PrimitiveBlock content) {}

    PbfBlocks(Reading reading, MapEdge edge) {
        this.edge = edge;
        this.reading = reading;
    }

    /** Hands over every block that holds one of the wanted kinds of element. */
    void forEachBlock(int wanted, Consumer<Osmformat.PrimitiveBlock> action) {
        try (InputStream in = reading.file().open();
                Workers<Decoded> workers =
                        new Workers<>(Math.min(MOST_THREADS, reading.options().threads()))) {
            try {
                submit(in, wanted, workers, action);
            } catch (IOException e) {
                // A fault in an earlier block comes first, however far the reading had run ahead.
                drain(workers, action);
                throw e;
            }
            drain(workers, action);
        } catch (IOException e) {
            throw reading.file().failure(e);
        } catch (IndexOutOfBoundsException e) {
            throw reading.file().failure(new IOException("a block contradicts itself", e));
        }
    }

    private void submit(InputStream in, int wanted, Workers<Decoded> workers, Consumer<Osmformat.PrimitiveBlock> action)
            throws IOException {
        int count = 0;
        for (byte[] size = in.readNBytes(Integer.BYTES); size.length > 0; size = in.readNBytes(Integer.BYTES)) {
            if (size.length < Integer.BYTES) {
                throw new EOFException();
            }
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(
                    take(in, ByteBuffer.wrap(size).getInt(), HEADER_BYTES));
            byte[] blob = take(in, header.getDatasize(), BLOCK_BYTES);
            int index = count++;
            if (index >= kindsOfBlock.size() || (kindsOfBlock.get(index) & wanted) != 0) {
                workers.add(() -> decode(index, header.getType(), blob, wanted));
            }
            if (workers.isBusy()) {
                use(workers.next(), action);
            }
        }
    }

    private void drain(Workers<Decoded> workers, Consumer<Osmformat.PrimitiveBlock> action) {
        while (workers.pending() > 0) {
            use(workers.next(), action);
        }
    }

    private void use(Decoded block, Consumer<Osmformat.PrimitiveBlock> action) {
        if (block.index() == kindsOfBlock.size()) {
            kindsOfBlock.add(block.kinds());
        }
        action.accept(block.content());
    }

    private Decoded decode(int index, String type, byte[] blob, int wanted) {
        try {
            byte[] content = unpack(Fileformat.Blob.parseFrom(blob));
            if (type.equals("OSMHeader")) {
                Osmformat.HeaderBlock header = Osmformat.HeaderBlock.parseFrom(content);
                checkFeatures(header);
                Osmformat.HeaderBBox box = header.getBbox();
                edge.addBounds(
                        box.getLeft() / NANODEGREES,
                        box.getBottom() / NANODEGREES,
                        box.getRight() / NANODEGREES,
                        box.getTop() / NANODEGREES);
            }
            int kinds = type.equals("OSMData") ? kinds(content) : 0;
            return new Decoded(
                    index,
                    kinds,
                    (kinds & wanted) == 0
                            ? Osmformat.PrimitiveBlock.getDefaultInstance()
                            : Osmformat.PrimitiveBlock.parseFrom(content));
        } catch (IOException e) {
            throw reading.file().failure(e);
        }
    }

    /** Skims a block, which is far quicker than parsing it. */
    private static int kinds(byte[] content) throws IOException {
        int kinds = 0;
        CodedInputStream block = CodedInputStream.newInstance(content);
        for (int tag = block.readTag(); tag != 0; tag = block.readTag()) {
            if (WireFormat.getTagFieldNumber(tag) != Osmformat.PrimitiveBlock.PRIMITIVEGROUP_FIELD_NUMBER) {
                block.skipField(tag);
                continue;
            }
            int outer = block.pushLimit(block.readRawVarint32());
            for (int member = block.readTag(); member != 0; member = block.readTag()) {
                kinds |= 1 << Math.min(WireFormat.getTagFieldNumber(member), Integer.SIZE - 1);
                block.skipField(member);
            }
            block.popLimit(outer);
        }
        return kinds;
    }

    private static byte[] take(InputStream in, int size, int limit) throws IOException {
        if (size < 0 || size > limit) {
            throw new IOException("a block is larger than the format allows");
        }
        byte[] bytes = new byte[size];
        new DataInputStream(in).readFully(bytes);
        return bytes;
    }

    private byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw reading.error("its blocks are not compressed with zlib; rewrite it with osmium cat");
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] content = take(in, blob.getRawSize(), BLOCK_BYTES);
            // Reading to the end also checks the checksum.
            if (in.read() >= 0) {
                throw new IOException("a block is longer than it says");
            }
            return content;
        }
    }

    private void checkFeatures(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!UNDERSTOOD.contains(feature)) {
                throw reading.error(
                        "it needs the PBF feature " + Wording.quoted(feature) + "; rewrite it with osmium cat");
            }
        }
    }
}

package org.graphcake.io.internal.format.osm;

import com.google.common.primitives.Ints;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import crosby.binary.Osmformat.PrimitiveBlock;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Workers;

/**
 * Unpacks and parses the blocks of a PBF file on several threads, and hands them over in the file's order. It
 * frames the blocks itself, so that a file cut short is an error and not a smaller city.
 */
final class PbfBlocks {
    /** The type of element that each field of a group holds, by the field's number. */
    private static final Map<Integer, OsmType> FIELDS =
            Map.of(1, OsmType.NODE, 2, OsmType.NODE, 3, OsmType.WAY, 4, OsmType.RELATION);

    /** The format's own limits. */
    private static final int HEADER_BYTES = 64 << 10;

    private static final int BLOCK_BYTES = 32 << 20;

    /** One thread takes in all the blocks, and more than these would only fill the heap while they wait for it. */
    private static final int MOST_THREADS = 6;

    private static final Set<String> UNDERSTOOD =
            Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays", "HistoricalInformation");

    private final Reading reading;
    private final OsmFile file;

    /** For each block that a pass has unpacked, the types that it holds. */
    private final List<Set<OsmType>> typesOfBlock = new ArrayList<>();

    /** A block's content is empty unless it holds a type that was wanted. */
    private record Decoded(int index, Set<OsmType> types, PrimitiveBlock content) {}

    PbfBlocks(OsmFile file) {
        this.file = file;
        this.reading = file.reading;
    }

    /** Hands over every block that holds one of the wanted types of element. */
    void forEach(Set<OsmType> wanted, Consumer<PrimitiveBlock> action) {
        int threads = Math.min(MOST_THREADS, reading.options().threads());
        try (InputStream in = reading.file().open();
                Workers<Decoded> workers = new Workers<>(threads)) {
            int index = 0;
            for (boolean more = true; more || workers.pending() > 0; ) {
                if (more && !workers.isBusy()) {
                    more = submit(in, index++, wanted, workers);
                    continue;
                }
                Decoded block = workers.next();
                if (block.index == typesOfBlock.size()) {
                    typesOfBlock.add(block.types);
                }
                action.accept(block.content);
            }
        } catch (IOException e) {
            throw reading.file().failure(e);
        } catch (IndexOutOfBoundsException e) {
            throw reading.file().failure(new IOException("a block contradicts itself", e));
        }
    }

    /** Starts on the next block unless it is known to be of no use, and returns false if there is none. */
    private boolean submit(InputStream in, int index, Set<OsmType> wanted, Workers<Decoded> workers) {
        try {
            int first = in.read();
            if (first < 0) {
                return false;
            }
            byte[] rest = InputFile.take(in, Integer.BYTES - 1);
            int size = Ints.fromBytes((byte) first, rest[0], rest[1], rest[2]);
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(in, size, HEADER_BYTES));
            byte[] blob = take(in, header.getDatasize(), BLOCK_BYTES);
            if (index >= typesOfBlock.size() || !Collections.disjoint(typesOfBlock.get(index), wanted)) {
                workers.add(() -> decode(index, header.getType(), blob, wanted));
            }
            return true;
        } catch (IOException e) {
            // As a task, it comes after a fault in an earlier block, however far the reading had run ahead.
            workers.add(() -> {
                throw reading.file().failure(e);
            });
            return false;
        }
    }

    private Decoded decode(int index, String kind, byte[] blob, Set<OsmType> wanted) {
        try {
            byte[] content = unpack(Fileformat.Blob.parseFrom(blob));
            if (kind.equals("OSMHeader")) {
                readHeader(Osmformat.HeaderBlock.parseFrom(content));
            }
            Set<OsmType> types = kind.equals("OSMData") ? types(content) : Set.of();
            boolean needed = !Collections.disjoint(types, wanted);
            return new Decoded(
                    index, types, needed ? PrimitiveBlock.parseFrom(content) : PrimitiveBlock.getDefaultInstance());
        } catch (IOException e) {
            throw reading.file().failure(e);
        }
    }

    /** Skims a block, which is far quicker than parsing it. */
    private static Set<OsmType> types(byte[] content) throws IOException {
        Set<OsmType> types = EnumSet.noneOf(OsmType.class);
        CodedInputStream block = CodedInputStream.newInstance(content);
        for (int tag = block.readTag(); tag != 0; tag = block.readTag()) {
            if (WireFormat.getTagFieldNumber(tag) != PrimitiveBlock.PRIMITIVEGROUP_FIELD_NUMBER) {
                block.skipField(tag);
                continue;
            }
            int outer = block.pushLimit(block.readRawVarint32());
            for (int member = block.readTag(); member != 0; member = block.readTag()) {
                types.add(FIELDS.getOrDefault(WireFormat.getTagFieldNumber(member), OsmType.OTHER));
                block.skipField(member);
            }
            block.popLimit(outer);
        }
        return types;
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

    private void readHeader(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!UNDERSTOOD.contains(feature)) {
                throw reading.error(
                        "it needs the PBF feature " + Wording.quoted(feature) + "; rewrite it with osmium cat");
            }
        }
        Osmformat.HeaderBBox box = header.getBbox();
        file.addBounds(box.getLeft() / 1e9, box.getBottom() / 1e9, box.getRight() / 1e9, box.getTop() / 1e9);
    }
}

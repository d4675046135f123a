package org.graphcake.io.internal.format.osm;

import crosby.binary.Osmformat;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;

/** Reads OpenStreetMap PBF. */
public final class OsmPbf {
    private final OsmWays ways;
    private long lastWay = Long.MIN_VALUE;

    /** Whether a way carries its nodes' places, or may stand twice since the ids do not ascend. */
    private boolean waysNeedSecondPass;

    private OsmPbf(Reading reading) {
        this.ways = new OsmWays(reading);
    }

    public static Source read(Reading reading) {
        PbfBlocks blocks = new PbfBlocks(reading);
        if (reading.wantsShapes()) {
            return OsmShapes.read(
                    reading,
                    (types, action) -> blocks.forEachGroup(
                            kinds(types), (block, group) -> new PbfElements(block, action).read(group, types)));
        }
        OsmPbf file = new OsmPbf(reading);
        blocks.forEachGroup(PbfBlocks.WAYS, file::readWays);
        file.ways.endWays();
        blocks.forEachGroup(PbfBlocks.NODES | (file.waysNeedSecondPass ? PbfBlocks.WAYS : 0), file::readNodes);
        return file.ways.finish();
    }

    private static int kinds(Predicate<String> types) {
        return (types.test(OsmElement.NODE) ? PbfBlocks.NODES : 0)
                | (types.test(OsmElement.WAY) ? PbfBlocks.WAYS : 0)
                | (types.test(OsmElement.RELATION) ? PbfBlocks.RELATIONS : 0);
    }

    private void readWays(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group) {
        if (group.getWaysCount() == 0) {
            return;
        }
        String[] strings = new String[block.getStringtable().getSCount()];
        for (int at = 0; at < strings.length; at++) {
            strings[at] = block.getStringtable().getS(at).toStringUtf8();
        }
        for (Osmformat.Way way : group.getWaysList()) {
            waysNeedSecondPass |= way.getId() <= lastWay || way.getLatCount() > 0;
            lastWay = way.getId();
            Map<String, String> tags = new LinkedHashMap<>();
            for (int at = 0; at < way.getKeysCount(); at++) {
                tags.put(strings[way.getKeys(at)], strings[way.getVals(at)]);
            }
            long[] nodes = new long[way.getRefsCount()];
            for (int at = 0; at < nodes.length; at++) {
                nodes[at] = (at == 0 ? 0 : nodes[at - 1]) + way.getRefs(at);
            }
            if (isVisible(way.getInfo())) {
                ways.addWay(way.getId(), version(way.getInfo()), tags, nodes);
            }
        }
    }

    private static boolean isVisible(Osmformat.Info info) {
        return !info.hasVisible() || info.getVisible();
    }

    private static int version(Osmformat.Info info) {
        return Math.max(0, info.getVersion());
    }

    /** In dense nodes and in ways, each id and coordinate is the difference from the one before. */
    private void readNodes(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group) {
        for (Osmformat.Node node : group.getNodesList()) {
            addNode(
                    block,
                    node.getId(),
                    version(node.getInfo()),
                    isVisible(node.getInfo()),
                    node.getLon(),
                    node.getLat());
        }
        Osmformat.DenseNodes dense = group.getDense();
        Osmformat.DenseInfo info = dense.getDenseinfo();
        long[] sums = new long[3];
        for (int at = 0; at < dense.getIdCount(); at++) {
            sums[0] += dense.getId(at);
            sums[1] += dense.getLon(at);
            sums[2] += dense.getLat(at);
            int version = at < info.getVersionCount() ? Math.max(0, info.getVersion(at)) : 0;
            addNode(block, sums[0], version, at >= info.getVisibleCount() || info.getVisible(at), sums[1], sums[2]);
        }
        for (Osmformat.Way way : group.getWaysList()) {
            ways.seeWay(way.getId(), version(way.getInfo()));
            Arrays.fill(sums, 0);
            for (int at = 0; at < way.getLatCount(); at++) {
                sums[0] += way.getRefs(at);
                sums[1] += way.getLon(at);
                sums[2] += way.getLat(at);
                addNode(block, sums[0], 0, true, sums[1], sums[2]);
            }
        }
    }

    private void addNode(
            Osmformat.PrimitiveBlock block, long id, int version, boolean visible, long longitude, long latitude) {
        long east = block.getLonOffset() + block.getGranularity() * longitude;
        long north = block.getLatOffset() + block.getGranularity() * latitude;
        if (!visible) {
            ways.addNode(id, version, Double.NaN, Double.NaN);
        } else if (east != PbfElements.NOWHERE && north != PbfElements.NOWHERE) {
            ways.addNode(id, version, (double) east / 1e9, (double) north / 1e9);
        }
    }
}

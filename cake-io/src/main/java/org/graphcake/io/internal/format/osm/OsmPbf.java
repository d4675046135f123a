package org.graphcake.io.internal.format.osm;

import crosby.binary.Osmformat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.Reading;
import org.jspecify.annotations.Nullable;

/** OpenStreetMap PBF. In its lists of ids and coordinates, each is the difference from the one before. */
public final class OsmPbf extends OsmFile {
    /** Osmium gives a node that lies outside the extract the largest coordinate that it can hold, in nanodegrees. */
    private static final long NOWHERE = 100L * Integer.MAX_VALUE;

    private final PbfBlocks blocks;
    private Osmformat.PrimitiveBlock block = Osmformat.PrimitiveBlock.getDefaultInstance();

    /** Those of the block's strings that have been decoded. */
    private @Nullable String[] strings = {};

    public OsmPbf(Reading reading) {
        super(reading);
        this.blocks = new PbfBlocks(reading, edge);
    }

    @Override
    void forEach(Set<OsmElement.Type> types, Consumer<OsmElement> action) {
        boolean nodes = types.contains(OsmElement.Type.NODE);
        boolean ways = types.contains(OsmElement.Type.WAY);
        boolean relations = types.contains(OsmElement.Type.RELATION);
        int kinds = (nodes ? PbfBlocks.NODES : 0) | (ways ? PbfBlocks.WAYS : 0) | (relations ? PbfBlocks.RELATIONS : 0);
        blocks.forEachBlock(kinds, next -> {
            block = next;
            strings = new String[block.getStringtable().getSCount()];
            for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
                if (nodes) {
                    readNodes(group, action);
                }
                for (int at = 0; ways && at < group.getWaysCount(); at++) {
                    action.accept(way(group.getWays(at)));
                }
                for (int at = 0; relations && at < group.getRelationsCount(); at++) {
                    action.accept(relation(group.getRelations(at)));
                }
            }
        });
    }

    private void readNodes(Osmformat.PrimitiveGroup group, Consumer<OsmElement> action) {
        for (Osmformat.Node node : group.getNodesList()) {
            OsmElement element = new OsmElement(OsmElement.Type.NODE, node.getId());
            describe(element, node.getInfo(), node.getKeysList(), node.getValsList());
            element.longitude = degrees(block.getLonOffset(), node.getLon());
            element.latitude = degrees(block.getLatOffset(), node.getLat());
            action.accept(element);
        }
        Osmformat.DenseNodes dense = group.getDense();
        Osmformat.DenseInfo info = dense.getDenseinfo();
        long id = 0;
        long east = 0;
        long north = 0;
        for (int at = 0, tag = 0; at < dense.getIdCount(); at++, tag++) {
            id += dense.getId(at);
            east += dense.getLon(at);
            north += dense.getLat(at);
            OsmElement element = new OsmElement(OsmElement.Type.NODE, id);
            element.version = at < info.getVersionCount() ? Math.max(0, info.getVersion(at)) : 0;
            element.visible = at >= info.getVisibleCount() || info.getVisible(at);
            element.longitude = degrees(block.getLonOffset(), east);
            element.latitude = degrees(block.getLatOffset(), north);
            // Each node's keys and values end in a 0.
            for (; tag < dense.getKeysValsCount() && dense.getKeysVals(tag) != 0; tag += 2) {
                element.addTag(text(dense.getKeysVals(tag)), text(dense.getKeysVals(tag + 1)));
            }
            action.accept(element);
        }
    }

    private OsmElement way(Osmformat.Way way) {
        OsmElement element = new OsmElement(OsmElement.Type.WAY, way.getId());
        describe(element, way.getInfo(), way.getKeysList(), way.getValsList());
        element.nodes = new long[way.getRefsCount()];
        for (int at = 0; at < element.nodes.length; at++) {
            element.nodes[at] = (at == 0 ? 0 : element.nodes[at - 1]) + way.getRefs(at);
        }
        element.places = new double[2 * way.getLatCount()];
        long east = 0;
        long north = 0;
        for (int at = 0; at < way.getLatCount(); at++) {
            east += way.getLon(at);
            north += way.getLat(at);
            element.places[2 * at] = degrees(block.getLonOffset(), east);
            element.places[2 * at + 1] = degrees(block.getLatOffset(), north);
        }
        return element;
    }

    private OsmElement relation(Osmformat.Relation relation) {
        OsmElement element = new OsmElement(OsmElement.Type.RELATION, relation.getId());
        describe(element, relation.getInfo(), relation.getKeysList(), relation.getValsList());
        long id = 0;
        for (int at = 0; at < relation.getMemidsCount(); at++) {
            id += relation.getMemids(at);
            OsmElement member =
                    new OsmElement(OsmElement.Type.valueOf(relation.getTypes(at).name()), id);
            member.role = text(relation.getRolesSid(at));
            element.addMember(member);
        }
        return element;
    }

    private void describe(OsmElement element, Osmformat.Info info, List<Integer> keys, List<Integer> values) {
        element.version = Math.max(0, info.getVersion());
        element.visible = !info.hasVisible() || info.getVisible();
        for (int at = 0; at < keys.size(); at++) {
            element.addTag(text(keys.get(at)), text(values.get(at)));
        }
    }

    private String text(int index) {
        String text = strings[index];
        if (text == null) {
            text = block.getStringtable().getS(index).toStringUtf8();
            strings[index] = text;
        }
        return text;
    }

    private double degrees(long offset, long steps) {
        long nanodegrees = offset + block.getGranularity() * steps;
        return nanodegrees == NOWHERE ? Double.NaN : (double) nanodegrees / 1e9;
    }
}

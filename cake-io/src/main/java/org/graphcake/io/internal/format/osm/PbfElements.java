package org.graphcake.io.internal.format.osm;

import crosby.binary.Osmformat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Decodes one group of a PBF block into elements, tags and all. Ids and coordinates in lists are differences. */
record PbfElements(Osmformat.PrimitiveBlock block, Consumer<OsmElement> action) {
    /** Osmium gives a node that lies outside the extract the largest coordinate that it can hold, in nanodegrees. */
    static final long NOWHERE = 100L * Integer.MAX_VALUE;

    void read(Osmformat.PrimitiveGroup group, Predicate<String> types) {
        if (types.test(OsmElement.NODE)) {
            for (Osmformat.Node node : group.getNodesList()) {
                OsmElement element =
                        element(OsmElement.NODE, node.getId(), node.getInfo(), node.getKeysList(), node.getValsList());
                System.arraycopy(place(node.getLon(), node.getLat()), 0, element.place, 0, 2);
                action.accept(element);
            }
            readDense(group.getDense());
        }
        if (types.test(OsmElement.WAY)) {
            group.getWaysList().forEach(this::readWay);
        }
        if (types.test(OsmElement.RELATION)) {
            group.getRelationsList().forEach(this::readRelation);
        }
    }

    private void readDense(Osmformat.DenseNodes dense) {
        Osmformat.DenseInfo info = dense.getDenseinfo();
        long[] sums = new long[3];
        for (int at = 0, tag = 0; at < dense.getIdCount(); at++, tag++) {
            sums[0] += dense.getId(at);
            sums[1] += dense.getLon(at);
            sums[2] += dense.getLat(at);
            OsmElement element = OsmElement.of(OsmElement.NODE, sums[0]);
            element.version = at < info.getVersionCount() ? Math.max(0, info.getVersion(at)) : 0;
            element.visible = at >= info.getVisibleCount() || info.getVisible(at);
            System.arraycopy(place(sums[1], sums[2]), 0, element.place, 0, 2);
            // Each node's keys and values end in a 0.
            for (; tag < dense.getKeysValsCount() && dense.getKeysVals(tag) != 0; tag += 2) {
                element.tags.put(text(dense.getKeysVals(tag)), text(dense.getKeysVals(tag + 1)));
            }
            action.accept(element);
        }
    }

    private void readWay(Osmformat.Way way) {
        OsmElement element = element(OsmElement.WAY, way.getId(), way.getInfo(), way.getKeysList(), way.getValsList());
        long[] sums = new long[3];
        for (int at = 0; at < way.getRefsCount(); at++) {
            sums[0] += way.getRefs(at);
            element.nodes.add(sums[0]);
            if (at < way.getLatCount()) {
                sums[1] += way.getLon(at);
                sums[2] += way.getLat(at);
                element.places.add(place(sums[1], sums[2]));
            }
        }
        action.accept(element);
    }

    private void readRelation(Osmformat.Relation relation) {
        OsmElement element = element(
                OsmElement.RELATION,
                relation.getId(),
                relation.getInfo(),
                relation.getKeysList(),
                relation.getValsList());
        long id = 0;
        for (int at = 0; at < relation.getMemidsCount(); at++) {
            id += relation.getMemids(at);
            if (relation.getTypes(at) == Osmformat.Relation.MemberType.WAY) {
                element.members.add(OsmElement.of(OsmElement.WAY, id));
            }
        }
        action.accept(element);
    }

    private OsmElement element(String type, long id, Osmformat.Info info, List<Integer> keys, List<Integer> values) {
        OsmElement element = OsmElement.of(type, id);
        element.version = Math.max(0, info.getVersion());
        element.visible = !info.hasVisible() || info.getVisible();
        for (int at = 0; at < keys.size(); at++) {
            element.tags.put(text(keys.get(at)), text(values.get(at)));
        }
        return element;
    }

    private String text(int index) {
        return block.getStringtable().getS(index).toStringUtf8();
    }

    private double[] place(long longitude, long latitude) {
        long east = block.getLonOffset() + block.getGranularity() * longitude;
        long north = block.getLatOffset() + block.getGranularity() * latitude;
        return east == NOWHERE || north == NOWHERE
                ? new double[] {Double.NaN, Double.NaN}
                : new double[] {(double) east / 1e9, (double) north / 1e9};
    }
}

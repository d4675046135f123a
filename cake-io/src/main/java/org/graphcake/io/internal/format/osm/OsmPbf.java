package org.graphcake.io.internal.format.osm;

import com.google.common.collect.Lists;
import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.graphcake.io.internal.format.draft.Reading;

/** OpenStreetMap PBF. In its lists of ids and coordinates, each is the difference from the one before. */
public final class OsmPbf extends OsmFile {
    /** Osmium gives a node that lies outside the extract the largest coordinate that it can hold, in nanodegrees. */
    private static final long NOWHERE = 100L * Integer.MAX_VALUE;

    private final PbfBlocks blocks = new PbfBlocks(this);
    private Osmformat.PrimitiveBlock block = Osmformat.PrimitiveBlock.getDefaultInstance();
    private List<String> strings = List.of();

    public OsmPbf(Reading reading) {
        super(reading);
    }

    @Override
    void forEach(Set<OsmType> types, Consumer<OsmElement> action) {
        blocks.forEach(types, next -> {
            block = next;
            strings = List.copyOf(Lists.transform(block.getStringtable().getSList(), ByteString::toStringUtf8));
            for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
                if (types.contains(OsmType.NODE)) {
                    group.getNodesList().forEach(node -> action.accept(node(node)));
                    readDense(group.getDense(), action);
                }
                if (types.contains(OsmType.WAY)) {
                    group.getWaysList().forEach(way -> action.accept(way(way)));
                }
                if (types.contains(OsmType.RELATION)) {
                    group.getRelationsList().forEach(relation -> action.accept(relation(relation)));
                }
            }
        });
    }

    private OsmElement node(Osmformat.Node node) {
        OsmElement element =
                element(OsmType.NODE, node.getId(), node.getInfo(), node.getKeysList(), node.getValsList());
        element.longitude = degrees(block.getLonOffset(), node.getLon());
        element.latitude = degrees(block.getLatOffset(), node.getLat());
        return element;
    }

    private void readDense(Osmformat.DenseNodes dense, Consumer<OsmElement> action) {
        Osmformat.DenseInfo info = dense.getDenseinfo();
        long[] ids = summed(dense.getIdCount(), dense::getId);
        double[] places = places(ids.length, dense::getLon, dense::getLat);
        for (int at = 0, tag = 0; at < ids.length; at++, tag++) {
            OsmElement element = new OsmElement(OsmType.NODE, ids[at]);
            element.setVersion(at < info.getVersionCount() ? info.getVersion(at) : 0);
            element.visible = at >= info.getVisibleCount() || info.getVisible(at);
            element.longitude = places[2 * at];
            element.latitude = places[2 * at + 1];
            // Each node's keys and values end in a 0.
            for (; tag < dense.getKeysValsCount() && dense.getKeysVals(tag) != 0; tag += 2) {
                element.addTag(strings.get(dense.getKeysVals(tag)), strings.get(dense.getKeysVals(tag + 1)));
            }
            action.accept(element);
        }
    }

    private OsmElement way(Osmformat.Way way) {
        OsmElement element = element(OsmType.WAY, way.getId(), way.getInfo(), way.getKeysList(), way.getValsList());
        element.nodes = summed(way.getRefsCount(), way::getRefs);
        if (way.getLatCount() > 0) {
            element.places = places(way.getLatCount(), way::getLon, way::getLat);
        }
        return element;
    }

    private OsmElement relation(Osmformat.Relation given) {
        OsmElement relation =
                element(OsmType.RELATION, given.getId(), given.getInfo(), given.getKeysList(), given.getValsList());
        relation.members = new ArrayList<>();
        long[] ids = summed(given.getMemidsCount(), given::getMemids);
        for (int at = 0; at < ids.length; at++) {
            OsmElement member =
                    new OsmElement(OsmType.valueOf(given.getTypes(at).name()), ids[at]);
            member.role = strings.get(given.getRolesSid(at));
            relation.members.add(member);
        }
        return relation;
    }

    private OsmElement element(OsmType type, long id, Osmformat.Info info, List<Integer> keys, List<Integer> values) {
        OsmElement element = new OsmElement(type, id);
        element.setVersion(info.getVersion());
        element.visible = !info.hasVisible() || info.getVisible();
        for (int at = 0; at < keys.size(); at++) {
            element.addTag(strings.get(keys.get(at)), strings.get(values.get(at)));
        }
        return element;
    }

    private static long[] summed(int count, IntToLongFunction differences) {
        long[] sums = new long[count];
        for (int at = 0; at < count; at++) {
            sums[at] = (at == 0 ? 0 : sums[at - 1]) + differences.applyAsLong(at);
        }
        return sums;
    }

    private double[] places(int count, IntToLongFunction longitudes, IntToLongFunction latitudes) {
        long[] east = summed(count, longitudes);
        long[] north = summed(count, latitudes);
        double[] places = new double[2 * count];
        for (int at = 0; at < count; at++) {
            places[2 * at] = degrees(block.getLonOffset(), east[at]);
            places[2 * at + 1] = degrees(block.getLatOffset(), north[at]);
        }
        return places;
    }

    private double degrees(long offset, long steps) {
        long nanodegrees = offset + block.getGranularity() * steps;
        return nanodegrees == NOWHERE ? Double.NaN : (double) nanodegrees / 1e9;
    }
}

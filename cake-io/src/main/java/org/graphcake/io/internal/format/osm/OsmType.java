package org.graphcake.io.internal.format.osm;

/** The types of element. */
enum OsmType {
    NODE,
    WAY,
    RELATION,
    /** What else a file may hold, such as Overpass's areas and counts. */
    OTHER;

    static OsmType named(String name) {
        return switch (name) {
            case "node" -> NODE;
            case "way" -> WAY;
            case "relation" -> RELATION;
            default -> OTHER;
        };
    }
}

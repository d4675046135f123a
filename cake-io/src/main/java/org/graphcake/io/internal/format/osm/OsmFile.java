package org.graphcake.io.internal.format.osm;

import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.draft.Source;

/** OpenStreetMap data in XML, JSON or PBF. It is gone through several times, so that only what is needed is kept. */
public abstract class OsmFile {
    final Reading reading;
    final MapEdge edge = new MapEdge();

    OsmFile(Reading reading) {
        this.reading = reading;
    }

    /** Hands over the elements of these types in the file's order, or refuses a file that ends in its server's error. */
    abstract void forEach(Set<OsmElement.Type> types, Consumer<OsmElement> action);

    public Source read() {
        Shapes shapes = reading.shapes();
        return shapes != null ? OsmShapes.read(this, shapes.wantsZones()) : OsmWays.read(this);
    }

    /** Throws if the file is cut short, or ends in its server's error. */
    public void check() {
        forEach(Set.of(), element -> {});
    }
}

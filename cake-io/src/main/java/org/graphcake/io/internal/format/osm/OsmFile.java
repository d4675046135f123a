package org.graphcake.io.internal.format.osm;

import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.locationtech.jts.geom.Envelope;

/** OpenStreetMap data in XML, JSON or PBF. It is gone through several times, so that only what is needed is kept. */
public abstract class OsmFile {
    final Reading reading;

    /** The box that the file says it covers. Beyond it, a way is whole but the ways that meet it are missing. */
    final Envelope bounds = new Envelope();

    OsmFile(Reading reading) {
        this.reading = reading;
    }

    /** Hands over the elements of these types in the file's order, or refuses a file that ends in its server's error. */
    abstract void forEach(Set<OsmType> types, Consumer<OsmElement> action);

    synchronized void addBounds(double west, double south, double east, double north) {
        if (west < east && south < north) {
            bounds.expandToInclude(new Envelope(west, east, south, north));
        }
    }

    public Source read() {
        return reading.wantsShapes() ? new OsmShapes(this).read() : new OsmWays(this).read();
    }

    /** Throws if the file is cut short, or ends in its server's error. */
    public void check() {
        forEach(Set.of(), element -> {});
    }
}

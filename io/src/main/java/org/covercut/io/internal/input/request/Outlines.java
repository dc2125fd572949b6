package org.covercut.io.internal.input.request;

import java.util.function.BiConsumer;
import org.covercut.io.internal.geo.Outline;

/** The lines and polygons of the input, which only the map needs and so are read when it is drawn. */
public interface Outlines {
    /** Visits those of one part with their ids: in degrees if the places are on the earth, and else in their plane. */
    void forEach(Request.Part part, BiConsumer<String, Outline> visitor);
}

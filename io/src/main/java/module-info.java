/** Reads a planner's files, and writes the answer. Start at {@link org.covercut.io.Scenario}. */
@SuppressWarnings("requires-automatic") // Several libraries have no descriptor.
module org.covercut.io {
    requires transitive org.covercut.engine;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires it.unimi.dsi.fastutil.core;
    requires java.sql;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.codehaus.stax2;
    requires org.dhatim.fastexcel;
    requires org.locationtech.jts;
    // These are named after their jars. The last is Chicory's, on which SQLite4j runs.
    requires proj4j;
    requires sqlite4j;
    requires wasm;

    exports org.covercut.io;
}

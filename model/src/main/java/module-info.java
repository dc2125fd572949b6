/** Covering location problems and their plans. */
@SuppressWarnings({"module", "requires-automatic"}) // The friends are built later, and fastutil has no descriptor.
module org.covercut.model {
    requires static transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;

    exports org.covercut.model;
    exports org.covercut.model.internal to
            org.covercut.presolve,
            org.covercut.separation,
            org.covercut.heuristics,
            org.covercut.engine,
            org.covercut.io;
    exports org.covercut.model.internal.geometry to
            org.covercut.io;
}

/** The checker of certificates. It shares no code with the solver. */
module org.covercut.checker {
    requires static org.jspecify;

    exports org.covercut.checker;
}

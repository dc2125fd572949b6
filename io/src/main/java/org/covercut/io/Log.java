package org.covercut.io;

/** Where readers and writers say what they did. */
public interface Log {
    /** Drops everything. */
    Log SILENT = new Log() {
        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}
    };

    /** Progress, or a choice that is most likely right. */
    void note(String message);

    /** Something that is allowed, but looks like a mistake. */
    void warn(String message);
}

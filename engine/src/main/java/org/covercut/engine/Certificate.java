package org.covercut.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * The proof of a solve, which a checker can follow without trusting the solver. Its steps wait in a temporary file
 * until it is closed. Not thread-safe.
 */
public interface Certificate extends AutoCloseable {
    /**
     * Writes it as text, and leaves the stream open.
     *
     * @throws IOException also if its steps could not be kept during the search
     */
    void writeTo(OutputStream out) throws IOException;

    /** Deletes the temporary file. */
    @Override
    void close();

    /**
     * Asks for one; see {@link Options#withCertificate}.
     *
     * @param folder for the temporary file, which is as large as the certificate
     * @param receiver gets it when the search has ended, and must close it
     */
    record Request(Path folder, Consumer<Certificate> receiver) {}
}

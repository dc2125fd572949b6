package org.covercut.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;

/** Reads an instance that is a single file, and tells its format by the header line. */
public final class InstanceReader {
    private InstanceReader() {}

    /**
     * Reads an OR-Library p-median graph or a plane file, gzipped or not.
     *
     * @throws InputException if the file cannot be read or is neither
     */
    public static Instance read(Path file) {
        try (BufferedReader text = TextFile.open(file)) {
            FieldReader fields = new FieldReader(file, text);
            if (!fields.nextLine()) {
                throw InputException.at(file, 1, "the file is empty");
            }
            return switch (fields.fieldCount()) {
                case GraphFormat.HEADER_FIELDS -> GraphFormat.read(fields);
                case PlaneFormat.HEADER_FIELDS -> PlaneFormat.read(fields);
                default -> throw fields.unexpected("'nodes edges p' (a graph) or 'sites customers' (a plane)");
            };
        } catch (IOException failure) {
            throw InputException.failedTo("read", file, failure);
        }
    }
}

package org.covercut.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The texts that ship with the classes. */
public final class Resources {
    private Resources() {}

    /** Such as 0.2.0. */
    public static String version() {
        return own("version.txt").strip();
    }

    /** One of this module's, by its path from this package. */
    public static String own(String name) {
        return read(Resources.class.getResourceAsStream(name), name);
    }

    /** One of any jar's, by its whole path. */
    public static String shared(String name) {
        return read(Resources.class.getClassLoader().getResourceAsStream(name), name);
    }

    private static String read(@Nullable InputStream stream, String name) {
        try (InputStream bytes = Objects.requireNonNull(stream, name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

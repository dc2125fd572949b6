package org.covercut.io;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Objects;
import java.util.Random;

/** A file to write, checked before the work starts so that no result is lost to a mistyped path. */
public final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /**
     * Checks that the file can be written, and is none of the inputs under any name.
     *
     * @throws InputException if not
     */
    public static OutputFile checked(Path path, Collection<Path> inputs) {
        try {
            Path target = path.toAbsolutePath();
            if (Files.exists(path)) {
                if (!Files.isRegularFile(path)) {
                    throw InputException.in(path, "cannot write it: it is a folder or a device");
                }
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(path, input)) {
                        throw InputException.in(path, "this is an input, and will not be overwritten");
                    }
                }
                target = path.toRealPath();
            }
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                throw InputException.in(path, "cannot write it: there is no folder " + folder);
            }
            if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
                throw InputException.in(path, "cannot write it: permission denied");
            }
            return new OutputFile(target);
        } catch (IOException failure) {
            throw InputException.failedTo("write", path, failure);
        }
    }

    public Path path() {
        return path;
    }

    /** What the file holds now; nothing if it is not there. */
    public String currentText() {
        try {
            return Files.exists(path) ? Files.readString(path) : "";
        } catch (CharacterCodingException undecodable) {
            throw InputException.in(path, "it holds something other than UTF-8 text; choose another file");
        } catch (IOException failure) {
            throw InputException.failedTo("read", path, failure);
        }
    }

    /** Replaces the file in one step: a reader sees the old text or the new, never a part. */
    public void write(String text) {
        Path draft = path.resolveSibling(".covercut-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            try {
                Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw InputException.failedTo("write", path, failure);
        }
    }
}

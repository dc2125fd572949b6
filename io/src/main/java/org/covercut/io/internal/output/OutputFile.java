package org.covercut.io.internal.output;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;

/** A file to write, checked before the work starts so that no result is lost to a mistyped path. */
public final class OutputFile {
    private static final int BUFFER_SIZE = 1 << 16;

    private static final Map<String, FileDescriptor> STANDARD_STREAMS =
            Map.of("/dev/stdout", FileDescriptor.out, "/dev/stderr", FileDescriptor.err);

    private final Path path;
    private final boolean isStream;

    /** Writes a file's bytes. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile(Path path, boolean isStream) {
        this.path = path;
        this.isStream = isStream;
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
                if (Files.isDirectory(path)) {
                    throw BadInput.in(path, "cannot write it: it is a folder");
                }
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(path, input)) {
                        throw BadInput.in(path, "this is an input, and will not be overwritten");
                    }
                }
                if (!Files.isRegularFile(path)
                        || standardStream(path).isPresent()
                        || target.normalize().toString().matches("/(dev|proc/[^/]+)/fd/\\d+")) {
                    return new OutputFile(target, true);
                }
                target = path.toRealPath();
            }
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                throw BadInput.in(path, "cannot write it: there is no folder " + folder);
            }
            if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
                throw BadInput.in(path, "cannot write it: permission denied");
            }
            return new OutputFile(folder.toRealPath().resolve(target.getFileName()), false);
        } catch (IOException failure) {
            throw BadInput.failedTo("write", path, failure);
        }
    }

    public Path path() {
        return path;
    }

    /** Whether it is a pipe, a device or an open file such as standard output, which is added to and never replaced. */
    public boolean isStream() {
        return isStream;
    }

    /** What the file holds now; nothing if it is not there. */
    public String currentText() {
        try {
            return Files.exists(path) ? Files.readString(path) : "";
        } catch (CharacterCodingException undecodable) {
            throw BadInput.in(path, "it holds something other than UTF-8 text; choose another file");
        } catch (IOException failure) {
            throw BadInput.failedTo("read", path, failure);
        }
    }

    public void write(String text) {
        write(out -> out.write(text));
    }

    public void write(Content content) {
        writeBytes(bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), BUFFER_SIZE);
            content.writeTo(out);
            out.flush();
        });
    }

    public void writeBytes(Bytes content) {
        try {
            if (isStream) {
                append(content);
            } else {
                replace(content);
            }
        } catch (UncheckedIOException failure) {
            throw BadInput.failedTo("write", path, Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw BadInput.failedTo("write", path, failure);
        }
    }

    /**
     * A standard stream is written through its own descriptor, which knows how far the file has come, and stays open.
     */
    private void append(Bytes content) throws IOException {
        Optional<FileDescriptor> standard = standardStream(path);
        if (standard.isPresent()) {
            content.writeTo(new FileOutputStream(standard.get()));
        } else {
            try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
                content.writeTo(out);
            }
        }
    }

    /** In one step: a reader sees the old content or the new, never a part, even after a crash. */
    private void replace(Bytes content) throws IOException {
        Path draft = path.resolveSibling(".covercut-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        try {
            try (FileOutputStream bytes =
                    new FileOutputStream(Files.createFile(draft).toFile())) {
                keepPermissions(draft);
                content.writeTo(bytes);
                bytes.getFD().sync();
            }
            moveIntoPlace(draft);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Windows refuses to replace a file that a spreadsheet holds open, and the result must not be lost to that. */
    private void moveIntoPlace(Path draft) throws IOException {
        try {
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException refused) {
            String name = String.valueOf(path.getFileName());
            int ending = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
            Path other = IntStream.iterate(2, copy -> copy + 1)
                    .mapToObj(copy ->
                            path.resolveSibling(name.substring(0, ending) + "-" + copy + name.substring(ending)))
                    .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                    .findFirst()
                    .orElseThrow();
            Files.move(draft, other);
            throw new IOException(
                    "it cannot be replaced, perhaps since another program has it open. The new one is " + other,
                    refused);
        }
    }

    private static Optional<FileDescriptor> standardStream(Path path) throws IOException {
        for (String name : new TreeSet<>(STANDARD_STREAMS.keySet()).descendingSet()) {
            if (Files.exists(Path.of(name)) && Files.isSameFile(path, Path.of(name))) {
                return Optional.ofNullable(STANDARD_STREAMS.get(name));
            }
        }
        return Optional.empty();
    }

    private void keepPermissions(Path draft) throws IOException {
        if (Files.exists(path)
                && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
        }
    }
}

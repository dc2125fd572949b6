package org.covercut.io.internal.file;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.covercut.io.internal.UserText;

/** A zip archive. Its members are only ever streamed by name, so a path inside it never reaches the file system. */
public final class Archive implements Closeable {
    private final InputFile file;
    private final ZipFile zip;
    private final long size;

    public Archive(InputFile file) throws IOException {
        this.file = file;
        Path stored = file.unzipped();
        size = Files.size(stored);
        // Names that are not marked as UTF-8 may be in any code page, and every byte is valid in this one.
        zip = new ZipFile(stored.toFile(), StandardCharsets.ISO_8859_1);
    }

    public InputFile file() {
        return file;
    }

    /** The files in it, without those that macOS adds. */
    public List<String> members() throws IOException {
        try {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store"))
                    .toList();
        } catch (IllegalArgumentException malformed) {
            throw new IOException("the names in the archive are damaged", malformed);
        }
    }

    /** The member of this name, in any letter case. */
    public Optional<String> find(String name) throws IOException {
        return members().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    public InputStream open(String member) throws IOException {
        ZipEntry entry = zip.getEntry(
                find(member).orElseThrow(() -> new IOException("its part " + UserText.quote(member) + " is missing")));
        if (entry == null) {
            throw new IOException("the names in the archive are damaged");
        }
        return new BufferedInputStream(new InflationGuard(
                file.name(), zip.getInputStream(entry), () -> Math.min(size, entry.getCompressedSize())));
    }

    /** A member as an input of its own. */
    public InputFile extract(String member) throws IOException {
        try (InputStream bytes = open(member)) {
            return file.withContent(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}

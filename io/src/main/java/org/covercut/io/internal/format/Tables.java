package org.covercut.io.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.covercut.io.Log;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.file.Archive;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.format.gis.DbaseFile;
import org.covercut.io.internal.format.gis.GeoPackage;
import org.covercut.io.internal.format.gis.JsonFile;
import org.covercut.io.internal.format.gis.Kml;
import org.covercut.io.internal.format.gis.Shapefile;
import org.covercut.io.internal.format.workbook.Workbook;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.Layers;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableHints;

/** Tells a table's format by its content, and finds its header. */
public final class Tables {
    private static final int BYTES_SNIFFED = 4096;
    private static final String ZIP = "PK\3\4";

    private Tables() {}

    /** Opens a small file of our own, whose header has some of these names. */
    public static Table open(Path file, Collection<String> names) {
        return open(InputFile.of(file, null, Log.SILENT), TableHints.expecting(names));
    }

    public static Table open(InputFile file, TableHints hints) {
        try {
            return file.head(ZIP.length()).equals(ZIP) ? openArchive(file, hints) : openFile(file, hints);
        } catch (IOException failure) {
            throw BadInput.failedTo("read", file.name(), failure);
        }
    }

    /** Whether the file is in a format other than plain text. One that is not read at all is refused. */
    public static boolean isStructured(InputFile file) throws IOException {
        String head = file.head(BYTES_SNIFFED);
        if (head.startsWith(ZIP) || Shapefile.isOne(head) || GeoPackage.isOne(head) || Kml.isOne(head)) {
            return true;
        }
        ForeignFormats.refuseFile(file, head);
        return JsonFile.isOne(file);
    }

    private static Table openFile(InputFile file, TableHints hints) throws IOException {
        String head = file.head(BYTES_SNIFFED);
        Header header;
        if (Shapefile.isOne(head) || DbaseFile.isOne(head)) {
            header = Shapefile.read(file, DbaseFile.isOne(head) ? "dbf" : "shp", file::sibling, hints);
        } else if (GeoPackage.isOne(head)) {
            header = GeoPackage.read(file, hints);
        } else if (Kml.isOne(head)) {
            header = Kml.read(file, hints);
        } else {
            ForeignFormats.refuseFile(file, head);
            header = JsonFile.isOne(file) ? JsonFile.read(file, hints) : readText(file, hints);
        }
        return new Table(file, header, hints);
    }

    private static Header readText(InputFile file, TableHints hints) throws IOException {
        Header header = Header.find(CsvSource.allOf(file), hints).orElseThrow(() -> file.error(1, "the file is empty"));
        BlankSeparatedSource blanks = new BlankSeparatedSource(file);
        return header.names().size() == 1 && header.matches() == 0 && blanks.fits()
                ? Header.find(List.of(blanks), hints).orElse(header)
                : header;
    }

    private static String chooseLayer(InputFile file, List<String> members, TableHints hints) {
        List<String> stems = members.stream()
                .map(name -> name.replaceAll("(?s).*/|\\.[^.]*$", ""))
                .toList();
        List<String> layers = Set.copyOf(stems).size() == stems.size() ? stems : members;
        return members.get(layers.indexOf(Layers.choose(file, "layer", layers, any -> true, hints)));
    }

    /** A workbook, a zipped shapefile, a KMZ, a GTFS feed, or any one file that we read. */
    private static Table openArchive(InputFile file, TableHints hints) throws IOException {
        try (Archive archive = new Archive(file)) {
            List<String> members = archive.members();
            ForeignFormats.refuseArchive(file, members);
            if (archive.find("[Content_Types].xml").isPresent()) {
                return new Table(file, Workbook.read(archive, hints), hints);
            }
            List<String> shapefiles = members.stream()
                    .filter(name -> name.matches("(?is).*\\.shp"))
                    .toList();
            if (!shapefiles.isEmpty()) {
                String member = chooseLayer(file, shapefiles, hints);
                InputFile shapes = archive.extract(member);
                return new Table(
                        shapes,
                        Shapefile.read(
                                shapes,
                                "shp",
                                ending -> {
                                    Optional<String> sibling = archive.find(member.replaceFirst("...$", ending));
                                    return sibling.isEmpty()
                                            ? Optional.empty()
                                            : Optional.of(archive.extract(sibling.get()));
                                },
                                hints),
                        hints);
            }
            Map<String, InputFile> known = new LinkedHashMap<>();
            for (String member : members) {
                if (member.matches("(?is).*\\.kml|(.*/)?stops\\.txt")) {
                    InputFile content = archive.extract(member);
                    // GDAL's doc.kml only links to a file for each layer.
                    if (!member.matches("(?is).*\\.kml") || Kml.hasPlacemarks(content)) {
                        known.put(member, content);
                    }
                }
            }
            if (!known.isEmpty()) {
                List<String> names = List.copyOf(known.keySet());
                return openFile(
                        Objects.requireNonNull(
                                known.get(names.size() == 1 ? names.get(0) : chooseLayer(file, names, hints))),
                        hints);
            } else if (members.size() != 1) {
                throw BadInput.in(
                        file.name(),
                        "this is a zip archive of " + (members.isEmpty() ? "nothing" : Table.quoted(members))
                                + "; unpack it, and give one file");
            }
            return openFile(archive.extract(members.get(0)), hints);
        }
    }
}

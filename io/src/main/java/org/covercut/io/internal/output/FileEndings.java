package org.covercut.io.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.covercut.io.internal.BadInput;

/** Keeps one format from being written under another's name. An ending that names no format is the user's business. */
public final class FileEndings {
    private static final Set<String> FORMATS = Set.of(
            "csv", "tsv", "xlsx", "xls", "xlsm", "xlsb", "ods", "json", "geojson", "html", "htm", "pdf", "doc", "docx",
            "odt", "pptx", "md", "png", "jpg", "jpeg", "svg", "tif", "tiff", "shp", "shx", "dbf", "prj", "cpg", "gpkg",
            "kml", "kmz", "gml", "fgb", "xml", "yaml", "yml", "parquet", "feather", "sqlite", "db", "zip", "gz", "bz2",
            "xz", "zst", "tar", "7z");

    private FileEndings() {}

    /** In lower case; empty if there is none. */
    public static String of(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static Path ofReport(Path path) {
        return check("--report", path, "html", "htm");
    }

    public static Path ofAssignments(Path path) {
        return check("--assignments", path, "csv", "tsv", "xlsx");
    }

    public static Path ofGeoJson(Path path) {
        return check("--geojson", path, "geojson", "json");
    }

    /** Returns the path, unless it ends like a format that the flag does not write. */
    public static Path check(String flag, Path path, String... written) {
        String ending = of(path);
        if (FORMATS.contains(ending) && !List.of(written).contains(ending)) {
            throw BadInput.in(
                    path,
                    flag + " cannot write ." + ending + "; give a name that ends in ." + String.join(" or .", written)
                            + (flag.equals("--report") && ending.equals("pdf")
                                    ? ", and print the page to PDF from a browser"
                                    : ""));
        }
        return path;
    }
}

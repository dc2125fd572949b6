package org.covercut.io.internal.format;

import java.util.List;
import java.util.regex.Pattern;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.file.InputFile;

/** Names the formats that are not read, each with a way to convert it. */
final class ForeignFormats {
    private static final String SPREADSHEET = "save it as xlsx or CSV";
    private static final String OGR = "convert it in a GIS, or with 'ogr2ogr -f GPKG out.gpkg FILE'";
    private static final String RASTER = "turn its cells into points with 'gdal2xyz.py -skipnodata FILE out.xyz'";
    private static final String UNPACK = "unpack it, and give the file inside";

    /** By the first bytes. */
    private static final List<Format> FILES = List.of(
            new Format(
                    "PAR1",
                    "a Parquet file",
                    "convert it with pandas.read_parquet(FILE).to_csv('out.csv'), or with ogr2ogr"),
            new Format(
                    "ARROW1|FEA1",
                    "a Feather or Arrow file",
                    "convert it with pandas.read_feather(FILE).to_csv('out.csv')"),
            new Format("\\xD0\\xCF\\x11\\xE0", "an xls workbook, or one with a password", SPREADSHEET),
            new Format("II[*+]\\x00|MM\\x00[*+]", "a GeoTIFF raster", RASTER),
            new Format("(?i)\\s*ncols\\s+\\d+\\s+nrows", "an ASCII grid raster", RASTER),
            new Format("CDF[\\x01\\x02\\x05]|\\x89HDF", "a NetCDF or HDF raster", RASTER),
            new Format("EHFA_HEADER", "an Erdas raster", RASTER),
            new Format("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", "a picture", "give the table or the layer that it shows"),
            new Format("%PDF-", "a PDF document", "copy its table into a spreadsheet, and " + SPREADSHEET),
            new Format(".{257}ustar[\\x00 ]", "a tar archive", UNPACK),
            new Format("7z\\xBC\\xAF", "a 7z archive", UNPACK),
            new Format("Rar!\\x1A", "a RAR archive", UNPACK),
            new Format("BZh\\d1AY", "packed with bzip2", UNPACK),
            new Format("\\xFD7zXZ", "packed with xz", UNPACK),
            new Format("\\x28\\xB5\\x2F\\xFD", "packed with Zstandard", UNPACK),
            new Format("\\x1F\\x8B", "packed with gzip twice", UNPACK),
            new Format("PK[\\x03\\x05][\\x04\\x06]", "a zip archive within another, or an empty one", UNPACK),
            new Format("fgb\\x03", "a FlatGeobuf file", OGR),
            new Format(".{6}OSMHeader", "an OpenStreetMap PBF file", OGR),
            new Format(".{4}Standard (Jet|ACE) DB", "an Access database", "export the table as CSV"),
            new Format("RD[XAB]\\d\\n|X\\n\\x00\\x00", "a data file of R", "load it in R, and save it with write.csv"),
            new Format("\\x80[\\x04\\x05]\\x95", "a Python pickle", "load it in Python, and save it with to_csv"),
            new Format("\\x93NUMPY", "a NumPy array", "load it in Python, and save it with numpy.savetxt"),
            new Format("<stata_dta>|\\$FL[23]@", "a data file of Stata or SPSS", "export it as CSV"),
            new Format("(GEOG|PROJ)CS\\[", "a shapefile's .prj", "give the .shp beside it"),
            xml("gpx\\b", "a GPX file", OGR),
            xml("osm\\b", "OpenStreetMap XML", OGR),
            xml("(\\w+:)?FeatureCollection\\b", "a GML file", OGR),
            xml("(\\w+:)?Workbook\\b", "an Excel 2003 XML workbook", SPREADSHEET),
            xml(
                    "(?i)(!DOCTYPE )?html\\b|table\\b",
                    "a web page",
                    "if a download failed, fetch the file again, or else open it in a spreadsheet and " + SPREADSHEET),
            xml("\\?xml", "XML, but not KML", OGR));

    /** By the names in a zip archive. */
    private static final List<Format> ARCHIVES = List.of(
            new Format("content\\.xml$", "an OpenDocument file, such as an ods workbook", SPREADSHEET),
            new Format("xl/workbook\\.bin$", "an xlsb workbook", SPREADSHEET),
            new Format("Index/.*\\.iwa$", "a Numbers workbook", "export it as xlsx or CSV"),
            new Format(
                    "(word|ppt)/",
                    "a Word or PowerPoint document",
                    "copy its table into a spreadsheet, and " + SPREADSHEET),
            new Format(".*\\.gdbtable$", "a zipped file geodatabase", OGR));

    private record Format(String start, String name, String remedy) {
        boolean fits(String text) {
            return Pattern.compile(start, Pattern.DOTALL).matcher(text).lookingAt();
        }
    }

    private ForeignFormats() {}

    /** {@code head} has a character for each of the file's first bytes. */
    static void refuseFile(InputFile file, String head) {
        refuse(file, FILES, List.of(head));
    }

    static void refuseArchive(InputFile file, List<String> members) {
        refuse(file, ARCHIVES, members);
    }

    private static void refuse(InputFile file, List<Format> formats, List<String> signs) {
        for (Format format : formats) {
            if (signs.stream().anyMatch(format::fits)) {
                throw BadInput.in(
                        file.name(), "this is " + format.name() + ", which Covercut does not read; " + format.remedy());
            }
        }
    }

    private static Format xml(String element, String name, String remedy) {
        return new Format("(\\xEF\\xBB\\xBF)?\\s*(<[^>]*>\\s*){0,3}<(" + element + ")", name, remedy);
    }
}

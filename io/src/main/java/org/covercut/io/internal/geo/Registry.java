package org.covercut.io.internal.geo;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The EPSG registry and Esri's additions to it, as Proj4J ships them. */
final class Registry {
    static final String WEB_MERCATOR = "3857";

    private static final Set<String> OLD_WEB_MERCATORS = Set.of("900913", "3785", "102100", "102113");

    private Registry() {}

    /** The PROJ string of a code. */
    static Optional<String> definition(String code) {
        String start = "<" + (OLD_WEB_MERCATORS.contains(code) ? WEB_MERCATOR : code) + ">";
        for (String table : List.of("nad/epsg", "nad/esri")) {
            try (BufferedReader lines = open(table)) {
                Optional<String> found =
                        lines.lines().filter(line -> line.startsWith(start)).findFirst();
                if (found.isPresent()) {
                    return found;
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return Optional.empty();
    }

    /** The PROJ parameters of the datum that EPSG or Esri calls so: its ellipsoid and its shift. */
    static Optional<String> datum(String name) {
        return find(
                        "gdal_datum.csv",
                        row -> simplify(row.get(1)).equals(simplify(name))
                                || simplify(row.get(row.size() - 1)).equals(simplify(name)))
                .flatMap(datum -> find("gcs.csv", row -> row.get(2).equals(datum)))
                .flatMap(Registry::definition)
                .map(definition -> definition.replaceAll("<\\d*>|\\+(proj|pm)=\\S+", ""));
    }

    /** The code in the first row that passes the test. */
    private static Optional<String> find(String table, Predicate<List<String>> test) {
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(open(table))) {
            return rows.stream()
                    .map(CsvRecord::getFields)
                    .filter(test)
                    .findFirst()
                    .map(row -> row.get(0));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String simplify(String name) {
        return name.replaceFirst("^D_", "").replaceAll("[^A-Za-z0-9+]", "").toLowerCase(Locale.ROOT);
    }

    private static BufferedReader open(String table) {
        return new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Registry.class.getClassLoader().getResourceAsStream("proj4/" + table), table),
                StandardCharsets.UTF_8));
    }
}

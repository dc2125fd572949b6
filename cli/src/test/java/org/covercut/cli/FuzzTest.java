package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged inputs give a result or a refusal, and never a fault. {@code -Dfuzz=20000} tries that many of each kind. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz", 50);
    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            "-",
            ".",
            "e",
            "0",
            "9999999999",
            "1e400",
            "1e-99",
            "NaN",
            "\0",
            "\uFEFF",
            "\uFFFF",
            "é",
            "{",
            "}",
            "[",
            "]",
            ":",
            "null",
            "<",
            ">",
            "#",
            "id",
            "x",
            "site",
            "distance",
            "km",
            "(",
            "Total",
            "F",
            "C");
    private static final String POINTS =
            "id,name,lat,lon,weight,cost,radius_m\na,\"Quay, old\",50.1,8.2,10,5,300\nb,Mill,50.102,8.201,-4.5,2,0.4km\n";
    private static final String GEOJSON = """
            {"type":"FeatureCollection","crs":{"properties":{"name":"CRS84"}},"features":[
            {"type":"Feature","id":1,"geometry":{"type":"Point","coordinates":[8.2,50.1]},"properties":{"weight":3,"name":"a"}}]}""";
    private static final String FILES = " --report ./report --assignments ./assigned";

    @TempDir
    Path folder;

    static Stream<List<String>> inputs() {
        return Stream.of(
                List.of("4 3 2\n1 2 5\n2 3 5.5\n3 4 6\n", "solve ./in --radius 6 --min-separation 5" + FILES),
                List.of(
                        "2 2\nF a 0 0 1\nF b 6 8 2\nC c 3 4 -2.5\nC d 6 9 7\n",
                        "solve ./in --radius 5 --budget 2" + FILES),
                List.of(POINTS, "solve --sites ./in --customers ./points --budget 5 --geojson ./geo" + FILES),
                List.of(
                        POINTS.replace(',', ';').replace('.', ','),
                        "solve --sites ./points --customers ./in --existing ./in -p 0" + FILES),
                List.of(GEOJSON, "solve --sites ./points --customers ./in --radius 1km -p 1" + FILES),
                List.of(
                        "site,customer,distance_km,weight\na,a,0,5\na,b,NA,-1\nb,b,0,-1\nb,a,2.5,5\n",
                        "solve --distances ./in --radius 2 -p 1 --min-separation 1" + FILES),
                List.of(
                        "<kml><Folder><name>f</name><Placemark id='a'><ExtendedData><Data name='weight'><value>2</value></Data></ExtendedData>"
                                + "<Polygon><outerBoundaryIs><LinearRing><coordinates>8,50 9,50,0 9,51 8,50</coordinates></LinearRing>"
                                + "</outerBoundaryIs></Polygon></Placemark></Folder></kml>",
                        "solve --sites ./in --customers ./points --service-areas -p 1" + FILES),
                List.of(
                        "id,wkt\na,\"POLYGON((0 0,900 0,900 900,0 0))\"\nb,\"LINESTRING(5 5,70 70)\"\nc,POINT Z(1 2 3)\n",
                        "solve --customers ./in --crs EPSG:3857 --radius 1km -p 1 --geojson ./geo"),
                List.of(
                        GEOJSON.replace("CRS84", "EPSG:3857")
                                .replace("Point", "MultiPolygon")
                                .replace("[8.2,50.1]", "[[[[0,0],[90,0],[9,90],[0,0]]]]"),
                        "solve --customers ./in --radius 1km -p 1" + FILES),
                List.of(
                        "{\"code\":\"Ok\",\"durations\":[[0,7.5],[7.5,0]],\"sources\":[{\"location\":[8.2,50.1]},{\"location\":[8.201,50.102]}]}",
                        "solve --distances ./in --sites ./points --customers ./points --radius 9 -p 1"),
                List.of(
                        "id,wkt\na,\"POLYGON((8.2 50.1,8.3 50.1,8.3 50.2,8.2 50.1))\"\nb,\"LINESTRING(8.2 50.1,8.21 50.11)\"\n",
                        "sweep --customers ./points --outline ./in --radius 1km -p 1..2 --report ./report"),
                List.of("site,a,b,cost\na,1,0,2\nb,0,1,3\n", "solve --covers ./in --budget 3" + FILES),
                List.of(
                        "8.2 50.1 4\n8.3 50.2 -9999\n",
                        "solve --customers ./in --lon-column 1 --lat-column 2 --weight-column 3 --skip-incomplete --radius 1km -p 1"),
                List.of(",a,b\na,0,2\nb,,0\n", "solve --distances ./in --sites ./points --radius 2 -p 1" + FILES),
                List.of(
                        "id,weight\na,1\nb,-2\n",
                        "solve --sites ./points --customers ./points --weights ./in --radius 1km -p 1"),
                List.of(
                        "name,group,arguments,best,proven\none,g,--sites points --customers points -p 1 --radius 1m,10,no\n",
                        "bench ./in"));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void damagedTextIsReadOrRefused(List<String> input) throws IOException {
        byte[] clean = input.get(0).getBytes(StandardCharsets.UTF_8);
        assertThat(run(clean, input.get(1), -1)).isZero();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            run(damage(seed % 20 == 0 ? gzip(clean) : clean, random), input.get(1), seed);
        }
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() throws IOException {
        String command = "solve --sites ./in --customers ./in --radius 1 -p 1";
        byte[] clean = workbook();
        assertThat(run(clean, command, -1)).isZero();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            run(seed % 4 == 0 ? damage(clean, random) : damageParts(clean, random, FuzzTest::damage), command, seed);
        }
    }

    /** Bytes are overwritten in place, since a binary format that is shifted fails at its first check. */
    @ParameterizedTest
    @CsvSource({"parcels-27700.zip, 1", "sites-27700.zip, 1", "customers.kmz, 2", "layers.gpkg.gz, 5"})
    void aDamagedGisFileIsReadOrRefused(String name, int slowness) throws IOException {
        String command = "solve --sites ./in --customers ./points --radius 1km -p 1";
        byte[] packed = Files.readAllBytes(GisInputTest.GDAL.resolve(name));
        boolean isZip = !name.endsWith(".gz");
        byte[] clean = isZip ? packed : new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
        assertThat(run(clean, command, -1)).isZero();
        for (int seed = 0; seed < ROUNDS / slowness; seed++) {
            Random random = new Random(seed);
            run(
                    isZip && seed % 4 > 0 ? damageParts(clean, random, FuzzTest::overwrite) : overwrite(clean, random),
                    command,
                    seed);
        }
    }

    private static byte[] overwrite(byte[] clean, Random random) {
        byte[] bytes = clean.clone();
        for (int blow = 1 + random.nextInt(2 + clean.length / 2000); blow > 0 && bytes.length > 0; blow--) {
            int reach = random.nextInt(4) == 0 ? Math.min(200, bytes.length) : bytes.length;
            bytes[random.nextInt(reach)] = (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextInt(3) - 1);
        }
        return bytes;
    }

    static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Places");
            sheet.value(0, 0, "x");
            sheet.value(0, 1, "y");
            sheet.value(1, 0, 1.5);
            sheet.value(1, 1, 2);
            sheet.style(1, 1).format("00").set();
        }
        return bytes.toByteArray();
    }

    private int run(byte[] content, String command, int seed) throws IOException {
        Files.write(folder.resolve("in"), content);
        Outcome outcome = new InputFolder(folder).with("points", POINTS).run(command + " --threads 1 --quiet");
        boolean isContradiction = command.startsWith("bench") && outcome.err().contains("CONTRADICTION");
        assertThat(isContradiction ? 0 : outcome.code())
                .as("seed %d: %s", seed, outcome.err())
                .isIn(0, 2, 3);
        assertThat(outcome.err()).as("seed %d", seed).doesNotContain("\tat ").doesNotEndWith(": null\n");
        return outcome.code();
    }

    private static byte[] damage(byte[] clean, Random random) {
        String text = new String(clean, StandardCharsets.ISO_8859_1);
        for (int blow = 1 + random.nextInt(3); blow > 0 && !text.isEmpty(); blow--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + (random.nextInt(12) == 0 ? text.length() : random.nextInt(5)));
            String splinter = switch (random.nextInt(5)) {
                case 0 -> "";
                case 1 -> text.substring(from, to).repeat(2);
                case 2 -> String.valueOf((char) random.nextInt(256));
                default ->
                    new String(
                            SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8),
                            StandardCharsets.ISO_8859_1);
            };
            text = text.substring(0, from) + splinter + text.substring(to);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] damageParts(byte[] workbook, Random random, BiFunction<byte[], Random, byte[]> blow)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Path copy = Files.write(Files.createTempFile("workbook", ".zip"), workbook);
        try (ZipFile in = new ZipFile(copy.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] part = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(5) == 0 ? blow.apply(part, random) : part);
            }
        } finally {
            Files.delete(copy);
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}

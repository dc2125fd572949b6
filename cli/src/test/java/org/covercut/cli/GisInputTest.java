package org.covercut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of a GIS. Those in {@code gdal} are one made-up town, which GDAL 3.6 wrote in several formats and systems. */
class GisInputTest {
    static final Path GDAL = Path.of("src/test/resources/gdal");

    private InputFolder inputs;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        inputs = new InputFolder(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "sites.geojson, customers.geojson,",
        "sites.kml, customers.kmz,",
        "sites-27700.zip, parcels-27700.zip,",
        "sites-27700.zip, customers-xyzm.zip,",
        "sites.kml, parcels.kml.gz,",
        "sites.geojson, customers.xlsx,",
        "sites.geojson, customers-wkt.csv,",
        "layers.gpkg.gz, customers.geojsonl.gz,",
        "layers.gpkg.gz, layers.gpkg.gz, --layer customers=parcels"
    })
    void everyFormatAndSystemGivesTheSamePlanInTheSamePlace(String sites, String customers, String flags)
            throws IOException {
        Outcome outcome = Outcome.of(
                "solve --json -p 3 --radius 1.5km --sites {} --customers {} --geojson {} "
                        + Objects.toString(flags, ""),
                GDAL.resolve(sites),
                GDAL.resolve(customers),
                inputs.folder().resolve("plan"));
        assertThat(outcome.err()).doesNotContain("warning");
        assertThat(outcome.json())
                .containsEntry("/objective", "2219.341")
                .containsEntry("/open_site_names/1", "Łódź 6");
        Map<String, String> written = Outcome.valuesOf(inputs.read("plan"));
        Map<String, String> original = Outcome.valuesOf(Files.readString(GDAL.resolve("customers.geojson")));
        for (String axis : List.of("/features/7/geometry/coordinates/0", "/features/7/geometry/coordinates/1")) {
            assertThat(Double.parseDouble(written.get(axis)))
                    .isCloseTo(Double.parseDouble(original.get(axis)), within(5e-5));
        }
    }

    @Test
    void asksWhichLayerIsMeant() {
        Outcome.of("solve --quiet -p 1 --radius 1km --customers {}", GDAL.resolve("layers.gpkg.gz"))
                .assertIsRefusal("--layer customers=");
    }

    @Test
    void aPolygonCountsByAPointOnItWhereItsCentroidIsOutside() throws IOException {
        inputs.with("sites", "x,y/5,5")
                .with("ring", "wkt/\"POLYGON((0 0,10 0,10 10,0 10,0 0),(1 1,9 1,9 9,1 9,1 1))\"")
                .with("square", "wkt/\"POLYGON((0 0,10 0,10 10,0 10,0 0))\"");
        assertThat(inputs.run("solve --json -p 1 --radius 3 --sites ./sites --customers ./ring")
                        .json())
                .containsEntry("/objective", "0");
        assertThat(inputs.run("solve --json -p 1 --radius 0 --sites ./sites --customers ./square")
                        .json())
                .containsEntry("/objective", "1");
    }

    @Test
    void aServiceAreaCoversItsEdgeButNotItsHole() throws IOException {
        inputs.with("sites", "wkt/\"POLYGON((0 0,10 0,10 10,0 10,0 0),(4 4,6 4,6 6,4 6,4 4))\"")
                .with("customers", "x,y,weight/1,1,1/5,5,2/10,3,4/11,3,8");
        assertThat(inputs.run("solve --json -p 1 --service-areas --sites ./sites --customers ./customers")
                        .json())
                .containsEntry("/objective", "5");
    }

    /** At 60° north, 1,500 units of Web Mercator are 750 m. */
    @ParameterizedTest
    @CsvSource({"760m, 1", "740m, 0", "1000, 0", "1500, 1"})
    void aLengthWithAUnitIsOnTheGround(String radius, String covered) throws IOException {
        inputs.with("sites", "x,y/0,8399738").with("customers", "x,y/1500,8399738");
        assertThat(inputs.run("solve --json -p 1 --crs EPSG:3857 --sites ./sites --customers ./customers --radius "
                                + radius)
                        .json())
                .containsEntry("/objective", covered);
    }

    @Test
    void readsCellsOfLatitudeAndLongitude() throws IOException {
        inputs.with("sites", "id,Location/a,\"(53.96, -1.08)\"")
                .with("customers", "lat,lon,weight/53.961,-1.08,3/53.99,-1.08,5");
        assertThat(inputs.run("solve --json -p 1 --radius 200m --sites ./sites --customers ./customers")
                        .json())
                .containsEntry("/objective", "3");
    }

    @Test
    void readsThePointsOfRWithTheLongitudeFirst() throws IOException {
        inputs.with("sites", "id,geometry/a,\"c(-1.08, 53.96)\"").with("customers", "lat,lon/53.961,-1.08");
        assertThat(inputs.run("solve --json -p 1 --radius 200m --sites ./sites --customers ./customers")
                        .json())
                .containsEntry("/objective", "1");
    }

    @Test
    void warnsOfSeveralAreasForOnePlace() throws IOException {
        String area = "/%s,\"POLYGON((0 0,%d 0,0 9,0 0))\"";
        inputs.with(
                        "sites",
                        "ToBreak,wkt" + area.formatted(5, 3) + area.formatted(10, 6) + area.formatted(5, -3)
                                + area.formatted(10, -6))
                .with("customers", "x,y/1,1");
        assertThat(inputs.run("solve --quiet -p 1 --service-areas --sites ./sites --customers ./customers")
                        .err())
                .contains("'ToBreak', which seems to give each place several areas");
    }

    @Test
    void kmlResolvesNoExternalEntity() throws IOException {
        inputs.with("other", "from another file");
        Files.writeString(
                inputs.folder().resolve("kml"),
                "<?xml version='1.0'?><!DOCTYPE kml [<!ENTITY e SYSTEM '"
                        + inputs.folder().resolve("other").toUri()
                        + "'>]><kml><Placemark><name>&e;</name><Point><coordinates>1,2</coordinates></Point></Placemark></kml>");
        Outcome outcome = inputs.run("solve --quiet -p 1 --radius 1km --customers ./kml");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).doesNotContain("from another file");
    }

    @Test
    void anArchiveIsNotUnpackedByItsPaths() throws IOException {
        Path named = inputs.folder().resolve("named.csv");
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(inputs.folder().resolve("zip")))) {
            zip.putNextEntry(new ZipEntry("../".repeat(9) + named));
            zip.write("x,y\n1,1\n".getBytes(UTF_8));
        }
        assertThat(inputs.run("solve --json -p 1 --radius 1 --customers ./zip").json())
                .containsEntry("/objective", "1");
        assertThat(named).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50415231         | a Parquet file
            d0cf11e0a1b11ae1 | an xls workbook
            49492a0008000000 | a GeoTIFF raster
            377abcaf271c     | a 7z archive
            66676203         | a FlatGeobuf file
            """)
    void namesAFormatThatItDoesNotRead(String start, String name) throws IOException {
        Files.write(inputs.folder().resolve("in"), Arrays.copyOf(HexFormat.of().parseHex(start), 64));
        inputs.run("solve --quiet -p 1 --radius 1 --customers ./in").assertIsRefusal("this is " + name);
        inputs.run("solve --quiet -p 1 --radius 1 ./in").assertIsRefusal("this is " + name);
    }
}

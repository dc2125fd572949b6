package org.covercut.io.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.covercut.io.internal.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
    /** The table has what PROJ 9 makes of a town in each system, and the text that GDAL writes to its .prj. */
    static Stream<List<String>> towns() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/systems.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("towns")
    void placesATownByItsCodeAndByItsText(List<String> town) {
        double[] numbers =
                town.subList(1, 5).stream().mapToDouble(Double::parseDouble).toArray();
        for (String name : List.of("EPSG:" + town.get(0), "urn:ogc:def:crs:EPSG::" + town.get(0), town.get(5))) {
            assertThat(CoordinateSystem.of(name).toDegrees(numbers[2], numbers[3]))
                    .as(name)
                    .containsExactly(new double[] {numbers[0], numbers[1]}, within(2e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:5880",
                "EPSG:29873",
                "EPSG:3167",
                "EPSG:8044",
                "EPSG:99999",
                "+proj=utm +zone=30 +units=cubit",
                "PROJCS[\"x\"",
                "Mars"
            })
    void knowsNoSystemThatItWouldMisplace(String name) {
        assertThat(CoordinateSystem.of(name).isKnown()).isFalse();
    }

    @Test
    void tellsDegreesByTheRegistryAndNotByTheCode() {
        assertThat(CoordinateSystem.of("EPSG:4647").isGeographic()).isFalse();
        assertThat(CoordinateSystem.of("EPSG:7844").isGeographic()).isTrue();
        assertThat(CoordinateSystem.of("EPSG:2263").unit()).contains(Unit.SURVEY_FOOT);
    }

    @Test
    void webMercatorHalvesLengthsAtSixtyDegrees() {
        assertThat(CoordinateSystem.of("EPSG:3857").distortion(0, 8_399_738)).isCloseTo(0.5, within(0.002));
    }
}

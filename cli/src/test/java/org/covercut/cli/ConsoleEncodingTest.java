package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, sun.stdout.encoding, US-ASCII, UTF-8",
        "Windows 11, sun.stdout.encoding, cp850, IBM850",
        "Windows 11, sun.stderr.encoding, cp850, UTF-8",
        "Windows 11, stdout.encoding, cp437, IBM437",
        "Windows 11, stdout.encoding, Cp1252, UTF-8",
        "Windows 11, sun.stdout.encoding, cp65001, UTF-8"
    })
    void onlyAConsoleOnWindowsGetsItsCodePage(String system, String key, String page, String expected) {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", system, "native.encoding", "Cp1252", key, page));
        assertThat(Main.encodingOf("stdout", properties)).hasToString(expected);
    }
}

package org.covercut.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelaunchTest {
    @Test
    void theLauncherHasTheSameFlags() throws IOException {
        assertThat(Files.readString(Path.of("../covercut"))).contains(JvmFlags.FIXED);
    }

    @Test
    void onlyLimitsAndPropertiesArePassedOnAndAHeapSizeReplacesOurs() {
        assertThat(JvmFlags.arePlain(List.of("-Xmx2g", "-Dkey=value"))).isTrue();
        assertThat(List.of("-agentlib:jdwp", "-XX:+UseG1GC", "-Xms8g", "-Dcom.sun.management.jmxremote"))
                .noneMatch(flag -> JvmFlags.arePlain(List.of(flag)));
        assertThat(JvmFlags.command(List.of("-Xmx32m"), null, new File("a.jar")))
                .contains("-Xmx32m")
                .doesNotContain("-Xmn64m");
    }

    @Test
    void whatASecondCommandLineWouldChangeStaysInTheFirstJvm() {
        assertThat(Relaunch.canPassOn(new String[] {"solve", "C:\\My Files\\sites.csv"}, true))
                .isTrue();
        assertThat(List.of("", "\"a,b\"", "^n2.*"))
                .noneMatch(word -> Relaunch.canPassOn(new String[] {word}, true))
                .allMatch(word -> Relaunch.canPassOn(new String[] {word}, false));
        assertThat(List.of("--sites=/dev/fd/63", "caf\uFFFD"))
                .noneMatch(word -> Relaunch.canPassOn(new String[] {word}, false));
    }
}

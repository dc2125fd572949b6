package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The standalone jar, in processes of its own with a heap of 128 MB. */
class JarIT {
    private static final Path JAR = Path.of("target/covercut.jar").toAbsolutePath();
    private static final String ENDLESS = "solve ./drawn -p 20 --radius 6 --preset plain --json ";

    private InputFolder inputs;

    @BeforeEach
    void drawAnInstance(@TempDir Path folder) {
        inputs = new InputFolder(folder);
        inputs.run("generate plane --sites 200 --customers 1000 --output ./drawn");
    }

    @Test
    void holdsNoNativeCodeAndListsTheLicenceOfEveryLibrary() throws Exception {
        List<String> packages = finish(start("--licences"))
                .out()
                .lines()
                .map(line -> line.split(" {2,}"))
                .filter(cells -> cells.length == 3)
                .map(cells -> cells[1].replace('.', '/') + "/")
                .toList();
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                assertThat(name).doesNotMatch("(?i).*\\.(so|dll|dylib|jnilib|a|exe|jar)(\\.[\\d.]+)?");
                // The marks of ELF, Windows and Mach-O binaries.
                assertThat(new String(jar.getInputStream(entry).readNBytes(4), StandardCharsets.ISO_8859_1))
                        .as(name)
                        .doesNotMatch("(?s)\u007FELF|MZ..|[\u00CE\u00CF]\u00FA\u00ED\u00FE");
                if (name.endsWith(".class") && !name.startsWith("org/covercut/")) {
                    assertThat(packages).as(name).anyMatch(name::startsWith);
                }
            }
        }
        assertThat(finish(start("--version")).out()).matches("covercut \\d+\\.\\d+\\.\\d+\\S*\\s*");
    }

    @Test
    void keepsWhatAWorkbookAndAReportNeed() throws Exception {
        Files.write(inputs.folder().resolve("book"), FuzzTest.workbook());
        assertThat(finish(start("solve --sites book --customers book --radius 1 -p 1 --report page --json"))
                        .json())
                .containsEntry("/objective", "1");
        assertThat(inputs.read("page")).contains("Leaflet 1.9.4", "Redistribution and use", "function showPlan()");
    }

    @Test
    void keepsWhatGisFilesNeed() throws Exception {
        Path gdal = GisInputTest.GDAL.toAbsolutePath();
        assertThat(finish(start("solve --json --radius 1.5km -p 3 --assignments plan.xlsx --sites "
                                + gdal.resolve("layers.gpkg.gz") + " --customers " + gdal.resolve("parcels-27700.zip")))
                        .json())
                .containsEntry("/objective", "2219.341");
    }

    @Test
    void aStreamAsOutputIsAppendedTo() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/stdout")), "skipped: there is no /dev/stdout");
        inputs.with("out", "older/");
        Outcome outcome = finish(command(ENDLESS + "--node-limit 0 --assignments /dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        inputs.folder().resolve("out").toFile()))
                .start());
        assertThat(outcome.out()).startsWith("older\n{").hasLineCount(1003);
    }

    @Test
    void aNameThatTheLocaleCannotSpellGetsOneLine() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "skipped: there is no shell to pass raw bytes with");
        ProcessBuilder builder = command("solve --radius 1 -p 1 --customers");
        builder.command().addAll(0, List.of("/bin/sh", "-c", "exec \"$@\" \"$(printf 'caf\\303\\251')\"", "sh"));
        builder.environment().put("LC_ALL", "C");
        finish(builder.start()).assertIsRefusal("caf");
    }

    @Test
    void tooManySitesPropertiesOrVerticesAreRefusedByName() throws Exception {
        String table = "--sites big --customers big";
        String feature = "{\"type\":\"Feature\",\"geometry\":{\"type\":\"%s\",\"coordinates\":%s},\"properties\":{%s}}";
        assertRefused(table, ("x,y\n" + "1,2\n".repeat(1_000_001)).getBytes(), "over 1000000 sites");
        assertRefused("big", ("1000001 1\n" + "F a 1 2 3\n".repeat(1_000_001)).getBytes(), "over 1000000 sites");
        assertRefused(
                table,
                feature.formatted(
                                "Point",
                                "[1,2]",
                                IntStream.range(0, 1_000_000)
                                        .mapToObj(k -> "\"p" + k + "\":1")
                                        .collect(Collectors.joining(",")))
                        .getBytes(),
                "over 200000 columns");
        assertRefused(
                table,
                feature.formatted("LineString", "[" + "[1,2],".repeat(5_000_000) + "[1,2]]", "")
                        .getBytes(),
                "over 500000 vertices");
        assertRefused(
                table,
                ("<kml><Placemark><name>" + "a".repeat(60_000_000) + "</name></Placemark></kml>").getBytes(),
                "over 4000000 characters");
    }

    @Test
    void aSignalStillPrintsThePlanAndWritesItsFiles() throws Exception {
        Process process = start(ENDLESS + "--assignments assigned --output plan");
        assumeTrue(process.supportsNormalTermination(), "skipped: this system has no SIGTERM");
        while (process.isAlive() && !inputs.read("err").contains("\n*")) {
            Thread.sleep(20);
        }
        process.destroy();
        Outcome outcome = finish(process);
        assertThat(outcome.code()).isZero();
        assertThat(outcome.json()).containsEntry("/status", "interrupted").containsKey("/open_sites/19");
        assertThat(inputs.read("plan")).isEqualTo(outcome.out());
        assertThat(inputs.read("assigned")).hasLineCount(1001);
    }

    @Test
    void killingTheFirstJvmEndsTheSecond() throws Exception {
        Process process = start(ENDLESS);
        while (process.isAlive() && !inputs.read("err").contains("\n*")) {
            Thread.sleep(20);
        }
        ProcessHandle child = process.children().findFirst().orElseThrow();
        try {
            assertThat(child.info().arguments().orElseThrow()).contains("-Xmx128m", "-XX:+UseParallelGC");
            process.destroyForcibly();
            // Where nothing reaps an orphan, it stays listed but has no command any more.
            for (int look = 0; look < 600 && child.info().command().isPresent(); look++) {
                Thread.sleep(50);
            }
            assertThat(child.info().command()).isEmpty();
        } finally {
            child.destroyForcibly();
        }
    }

    @Test
    void standardInputAndExitCodesPassThroughAndTheFirstRunLeavesAnArchive() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/stdin")), "skipped: there is no /dev/stdin");
        inputs.with("points", "x,y/0,0/1,0");
        Path cache = inputs.folder().resolve("cache");
        List<Integer> codes = new ArrayList<>();
        for (String count : List.of("1", "2", "3", "x")) {
            ProcessBuilder builder = command("solve --customers /dev/stdin --radius 1 -p " + count)
                    .redirectInput(inputs.folder().resolve("points").toFile());
            builder.environment().put("COVERCUT_CACHE", cache.toString());
            codes.add(finish(builder.start()).code());
        }
        assertThat(codes).containsExactly(0, 0, 3, 2);
        assertThat(cache.toFile().listFiles()).singleElement().matches(archive -> archive.length() > 1_000_000);
    }

    @Test
    void aClosedPipeLosesNeitherThePlanNorItsFile() throws Exception {
        Process process = command(ENDLESS + "--node-limit 0 --quiet --output plan")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        process.getInputStream().close();
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(inputs.read("err")).contains("\"open_sites\":[\"", "cannot write to standard output");
        assertThat(inputs.read("plan")).contains("\"open_sites\":[\"");
    }

    @Test
    void aFullDiskLosesNeitherThePlanNorAnOlderFile() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "skipped: there is no shell to limit a file's size with");
        ProcessBuilder builder = command(ENDLESS + "--node-limit 0 --quiet --report page --output plan");
        builder.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 20 && exec \"$@\"", "sh"));
        inputs.with("page", "older");
        Outcome outcome = finish(builder.start());
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("page: cannot write it");
        assertThat(outcome.json()).containsKey("/open_sites/19");
        assertThat(inputs.read("page")).isEqualTo("older");
        assertThat(inputs.folder().toFile().list()).containsExactlyInAnyOrder("drawn", "page", "plan", "out", "err");
    }

    @Test
    void inputsPastTheLimitsAreRefusedByName() throws Exception {
        String table = "--sites big --customers big";
        assertRefused("big", "2000000000 2000000000\n".getBytes(), "2000000000 sites");
        assertRefused("big", "2000000000 5 1\n".getBytes(), "claims 2000000000 nodes");
        assertRefused("big", "1".repeat(30_000_000).getBytes(), "a line of over 4000000 characters");
        assertRefused(table, ("x,y\n1," + "2".repeat(30_000_000)).getBytes(), "a line of over 4000000 characters");
        assertRefused(table, ("x,y\n1,\"" + "2\n".repeat(20_000_000)).getBytes(), "a stray quote");
        assertRefused(table, ("x,y" + ",".repeat(1_000_000)).getBytes(), "over 200000 cells");
        assertRefused(table, ("{\"a\":" + "[".repeat(1_000_000)).getBytes(), "nesting depth");

        assertRefused(table, FuzzTest.gzip("\n".repeat(60_000_000).getBytes()), "unpacks to over 500 times");
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(inputs.folder().resolve("book")))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(("<workbook>" + "<a/>".repeat(15_000_000)).getBytes());
        }
        assertRefused(table, Files.readAllBytes(inputs.folder().resolve("book")), "unpacks to over 500 times");
    }

    private void assertRefused(String input, byte[] content, String cause) throws Exception {
        Files.write(inputs.folder().resolve("big"), content);
        finish(start("solve --radius 1 -p 1 --quiet " + input)).assertIsRefusal(cause);
    }

    private ProcessBuilder command(String arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:-UsePerfData",
                "-jar",
                JAR.toString()));
        command.addAll(List.of(arguments.split(" ")));
        File folder = inputs.folder().toFile();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder)
                .redirectOutput(new File(folder, "out"))
                .redirectError(new File(folder, "err"));
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("COVERCUT_CACHE", "off");
        return builder;
    }

    private Process start(String arguments) throws IOException {
        return command(arguments).start();
    }

    private Outcome finish(Process process) throws Exception {
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return new Outcome(process.exitValue(), inputs.read("out"), inputs.read("err"));
        } finally {
            process.destroyForcibly();
        }
    }
}

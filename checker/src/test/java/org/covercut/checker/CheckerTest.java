package org.covercut.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates written by hand. {@code version-1.proof} stands for what users have stored, and must never change. */
class CheckerTest {
    private static final Path STORED = Path.of("src/test/resources/version-1.proof");

    @TempDir
    Path folder;

    @Test
    void verifiesWhatVersionOneWrotePlainInGzipAndWithWindowsLineEnds() throws Exception {
        String text = Files.readString(STORED);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        for (byte[] bytes : List.of(
                text.getBytes(UTF_8),
                packed.toByteArray(),
                (text + "\n \n").replace("\n", "\r\n").getBytes(UTF_8))) {
            assertThat(Checker.verify(new ByteArrayInputStream(bytes)))
                    .map(Checker.Claim::describe)
                    .containsExactly("A plan is worth 20. No plan is worth more than 20.");
        }
    }

    @Test
    void theDocsQuoteIt() throws IOException {
        assertThat(Files.readString(Path.of("../docs/certificates.md"))).contains(Files.readString(STORED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            certificate 1       | certificate 2        | line 1 (covercut-certificate): this checker knows only version 1
            plan 20 0           | plan 30 0            | line 12 (plan): the plan is worth 20
            plan 20 0           | plan 30 0 1          | line 12 (plan): the plan breaks a constraint
            plan 20 0           | plan 20 3            | line 12 (plan): there is no such site
            bound 20            | bound 19             | line 20 (leaf): nothing shows
            customer 10 1 2     | customer 30 1 2      | line 20 (leaf): nothing shows
            customer 10 1 2     | customer 10 1 1      | line 9 (customer): the list must ascend
            sum 1 1 1 1 2       | sum 1 1 1 1 -2       | line 19 (sum): a multiplier is negative
            sum 1 1 1 1 2       | sum 1 1 1 2          | line 19 (sum): a sum takes
            sum 1 1 1 1 2       | sum 4611686018427387904 4611686018427387904 4611686018427387904 0 0 | line 19 (sum): long overflow
            1 1 2 1             | 1 1 2 2              | line 18 (row): no rule shows
            cover 5             | odd 4 5              | line 17 (odd): the set is not odd
            cover 5             | trust 5              | line 17 (trust): a branch is not finished, or this is no step
            leaf/leaf           | leaf                 | line 21 (end): a branch is not finished
            leaf/end            | leaf/leaf/end        | line 22 (leaf): a problem must start
            end                 | end/end              | line 22 (end): something follows
            site #a 1           | site #a 1 1          | sites must be apart both ways
            weights 10 0        | weights 0 0          | a unit must be above 0
            weights 10 0        | weights 1e1 0        | a decimal number must come here
            weights 10 0        | weights 0.000000000000000005 0 | the weights are too large
            """)
    void namesTheStepThatFails(String before, String after, String cause) throws IOException {
        String text = Files.readString(STORED).replace(before.replace('/', '\n'), after.replace('/', '\n'));
        assertThatThrownBy(() -> Checker.verify(new ByteArrayInputStream(text.getBytes(UTF_8))))
                .isInstanceOf(Checker.Rejected.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsCutAnywhereFails() throws IOException {
        byte[] bytes = Files.readAllBytes(STORED);
        for (int length = 0; length < bytes.length - 1; length++) {
            InputStream cut = new ByteArrayInputStream(bytes, 0, length);
            assertThatThrownBy(() -> Checker.verify(cut)).isInstanceOf(Checker.Rejected.class);
        }
    }

    @Test
    void runsAsASourceFileOnTheJdkAlone() throws Exception {
        assertThat(java("src/main/java/org/covercut/checker/Checker.java", STORED.toString()))
                .isEqualToIgnoringWhitespace("0 Verified. A plan is worth 20. No plan is worth more than 20.");
    }

    /** Each would take gigabytes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weights   | x                  | too long
            site #c   | site #more 1/      | more memory
            claim     | limit 0 1 0 1 2/   | more memory
            branch    | branch 9 0/        | more memory
            cover 3   | cover 3/           | more memory
            1 1 1 2   | '1 '               | too long
            """)
    void refusesAHostileFileWithinASmallHeap(String before, String repeated, String cause) throws Exception {
        String text = Files.readString(STORED);
        Path file = folder.resolve("hostile.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.substring(0, text.indexOf(before)).getBytes(UTF_8));
            out.write(repeated.replace('/', '\n').repeat(3_000_000).getBytes(UTF_8));
        }
        assertThat(java(
                        "-Xmx32m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        "target/classes",
                        Checker.class.getName(),
                        file.toString()))
                .startsWith("2 Not verified: line ")
                .contains(cause);
    }

    /** The exit code, and then the output. */
    private static String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() + " " + output;
    }
}

package org.covercut.io.internal.input.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.covercut.io.InputException;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.input.Reading;
import org.covercut.io.internal.input.request.Request;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both single-file formats, well and badly formed. */
class InstanceFileReaderTest {
    private static final String GRAPH = " 4 3 2 \n 1 2 5\n 2 3 5\n 3 4 6\n";
    private static final String PLANE = "2\t2\nF\t007\t0\t0\t1.5\nF\tb\t6\t8\t2\nC\t1.10\t3\t4\t-2.5\nC\té\t6\t9\t7\n";

    @TempDir
    Path folder;

    @Test
    void readsAGraph() throws IOException {
        CustomerAggregation aggregation = read(GRAPH, "10");
        Problem problem = aggregation.toProblem(null).build();
        assertThat(aggregation.dataset().sitesToOpen()).hasValue(2);
        assertThat(Reading.customers(aggregation))
                .map(Customer::id)
                .containsExactly("1", "2", "3", "4")
                .isEqualTo(problem.siteIds());
        assertThat(problem.weight(3)).isEqualTo("1");
        assertThat(problem.sitesCovering(0)).containsExactly(0, 1, 2);
        assertThat(problem.sitesCovering(3)).containsExactly(2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2 1\n1 2 3\n2 1 9\n", "2 2 1\n1 2 9\n2 1 3\n"})
    void takesTheShortestCopyOfAnEdge(String text) throws IOException {
        assertThat(read(text, "3").toProblem(null).build().sitesCovering(0)).containsExactly(0, 1);
    }

    @Test
    void readsAPlane() throws IOException {
        assertIsThePlane(read(PLANE, "5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsSaves(String encoding) throws IOException {
        String text = "\uFEFF# a note\r\n\r\n" + PLANE.replace("\n", " \r\n").replace('-', '\u2212') + "\r\n\u001A";
        Path file = Files.writeString(folder.resolve("in"), text, Charset.forName(encoding));

        assertIsThePlane(read(file));
    }

    @Test
    void readsGzipByContentAndRefusesItCutShort() throws IOException {
        Path file = folder.resolve("in");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(PLANE.getBytes(StandardCharsets.UTF_8));
        }
        assertIsThePlane(read(file));

        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 12));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": cannot read it");
    }

    @Test
    void readsAWesternCodePage() throws IOException {
        assertIsThePlane(read(Files.writeString(folder.resolve("in"), PLANE, StandardCharsets.ISO_8859_1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                          | 1 | the file is empty
            hello                       | 1 | expected 'nodes edges p'
            3 2 1/1 2 4                 | 2 | ends after 1 of 2 edges
            3 2 1/1 2 4/2 3             | 3 | expected 'from to length'
            3 1 1/1 2 4/2 3 4           | 3 | more edges than the 1
            3 1 1//1 2 far              | 3 | the length 'far' is not a number
            3 1 1/1 2 NaN               | 2 | 'NaN' is not a number
            3 1 1/1 2 1,5               | 2 | write decimals with a point
            3 1 1/1 2 1e999999999       | 2 | over 100 digits
            3 1 1/1 2 -4                | 2 | the length -4 is negative
            3 1 1/1 4 4                 | 2 | there is no node 4
            3 1 1/0 1 4                 | 2 | there is no node 0
            3 1 1/1.5 2 4               | 2 | not a whole number
            -3 1 1                      | 1 | the number of nodes -3 is negative
            2000000000 1 1/1 2 4        | 1 | claims 2000000000 nodes
            3 2000000000 1              | 1 | ends after 0 of 2000000000 edges
            2000000000 2000000000       | 1 | ends after 0 of 2000000000 sites
            1 2/F a 0 0 1/C a 0 0 1     | 3 | ends after 1 of 2 customers
            1 0/F a 0 0 1/F b 0 0 1     | 3 | more sites than the 1
            2 0/F a 0 0 1/F a 1 1 1     | 3 | the site id 'a' is repeated from line 2
            0 2/C a 0 0 1/C a 1 1 1     | 3 | the customer id 'a' is repeated from line 2
            1 0/F a 0 0                 | 2 | expected 'F id x y cost'
            1 0/X a 0 0 1               | 2 | but found 'X a 0 0 1'
            1 0/F a 0 north 1           | 2 | the y coordinate 'north' is not a number
            1 0/F a 0 0 -1              | 2 | the cost -1 is negative
            """)
    void namesFileLineAndCause(String lines, int line, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), "1"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("in") + ", line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWhatIsNoFile() {
        assertThatThrownBy(() -> read(folder)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> read(folder.resolve("gone"))).hasMessageContaining("no such file");
    }

    private static void assertIsThePlane(CustomerAggregation aggregation) {
        Problem problem = aggregation.toProblem(null).build();
        assertThat(aggregation.dataset().sitesToOpen()).isEmpty();
        assertThat(problem.siteIds()).containsExactly("007", "b");
        assertThat(Reading.customers(aggregation)).map(Customer::id).containsExactly("1.10", "é");
        assertThat(problem.cost(0)).isEqualTo("1.5");
        assertThat(problem.weight(0)).isEqualTo("-2.5");
        assertThat(problem.sitesCovering(0)).containsExactly(0, 1);
        assertThat(problem.sitesCovering(1)).containsExactly(1);
    }

    private CustomerAggregation read(String text, String radius) throws IOException {
        return new Reading()
                .with(Request.Part.INSTANCE, Files.writeString(folder.resolve("in"), text))
                .aggregation(radius);
    }

    private static CustomerAggregation read(Path file) {
        return new Reading().with(Request.Part.INSTANCE, file).aggregation("5");
    }
}

package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** What one run of the command line printed and returned. */
record Outcome(int code, String out, String err) {

    /** Runs a command whose arguments are split at spaces. Each {@code {}} stands for the next of the paths. */
    static Outcome of(String command, Path... paths) {
        Iterator<Path> next = List.of(paths).iterator();
        String[] arguments = Arrays.stream(command.split(" "))
                .filter(argument -> !argument.isEmpty())
                .map(argument -> argument.equals("{}") ? next.next().toString() : argument)
                .toArray(String[]::new);
        return run(arguments);
    }

    static Outcome run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Covercut.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(code, out.toString(), err.toString());
    }

    /** Each plain value of the JSON on standard output, as written, under its path, such as {@code /open_sites/0}. */
    Map<String, String> json() {
        try {
            assertThat(out.isEmpty() ? List.<String>of() : ResultSchema.faultsOf(out))
                    .as(out)
                    .isEmpty();
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
        return valuesOf(out);
    }

    /** The same of any JSON, which no schema holds. */
    static Map<String, String> valuesOf(String out) {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(out)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
        return values;
    }

    void assertIsRefusal(String cause) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("covercut: ").contains(cause).hasLineCount(1);
    }
}

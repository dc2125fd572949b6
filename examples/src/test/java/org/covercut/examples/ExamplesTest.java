package org.covercut.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.covercut.engine.Options;
import org.covercut.engine.Preset;
import org.covercut.engine.Result;
import org.covercut.engine.Solver;
import org.covercut.engine.Statistics;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    @Test
    void theEmbeddingPrintsTheBestPlan() {
        assertThat(printedBy(() -> Embedding.main(new String[0]))).startsWith("OPTIMAL: [harbour, mill] worth 630");
    }

    @Test
    void theFilesBecomeAPlanAndAReport(@TempDir Path folder) {
        Path report = folder.resolve("plan.html");
        assertThat(printedBy(() -> FromFiles.main(new String[] {"../samples", report.toString()})))
                .startsWith("The plan is optimal.");
        assertThat(report).content(StandardCharsets.UTF_8).contains("<h1>Recycling depots</h1>");
    }

    @ParameterizedTest
    @CsvSource({"heaviest-site", "neighbourhoods"})
    void aRuleIsFoundByNameAndReachesTheOptimum(String name) {
        Problem problem = RandomProblems.plane(1, 20, 100, 4, 8, 0.5, true);
        Result result = Solver.solve(
                problem, Options.defaults().withPreset(Preset.PLAIN).withBranching(name));
        assertThat(result.objective()).isEqualTo(BruteForce.optimum(problem));
        assertThat(result.statistics().techniques())
                .map(Statistics.Effort::name)
                .contains("branching: " + name);
    }

    @ParameterizedTest
    @CsvSource({"library.md, 1, FromFiles.java", "library.md, 2, Embedding.java", "plugins.md, 1, HeaviestSite.java"})
    void theDocsQuoteTheExamples(String page, int block, String example) throws IOException {
        String quoted = Files.readString(Path.of("../docs", page))
                .split("```java\n")[block]
                .split("```")[0];
        assertThat(Files.readString(Path.of("src/main/java/org/covercut/examples", example)))
                .containsIgnoringWhitespaces(quoted);
    }

    private static String printedBy(Runnable program) {
        PrintStream usual = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            program.run();
        } finally {
            System.setOut(usual);
        }
        return printed.toString();
    }
}

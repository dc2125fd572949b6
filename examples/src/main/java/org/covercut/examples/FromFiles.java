package org.covercut.examples;

import java.nio.file.Path;
import org.covercut.io.Inputs;
import org.covercut.io.ReportOptions;
import org.covercut.io.Scenario;
import org.covercut.io.Solution;

/** Places six depots in the sample town, and writes their report. */
public final class FromFiles {
    private FromFiles() {}

    /** The arguments are the folder of the samples, and the report's path. */
    public static void main(String[] arguments) {
        Path samples = Path.of(arguments[0]);
        Inputs files = new Inputs()
                .sites(samples.resolve("sites.csv"))
                .customers(samples.resolve("places.csv"))
                .existing(samples.resolve("existing.csv"));
        Scenario town = Scenario.of(files).radius("900m").open(6).read();
        town.warnings().forEach(System.err::println);
        Solution solution = town.solve();
        System.out.print(solution.summary());
        solution.writeReport(Path.of(arguments[1]), ReportOptions.defaults().withTitle("Recycling depots"));
    }
}

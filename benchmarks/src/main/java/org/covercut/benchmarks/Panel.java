package org.covercut.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covercut.cli.bench.Case;
import org.covercut.cli.bench.CaseReader;
import org.covercut.cli.bench.Manifest;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that choose the instances of a comparison. */
final class Panel {
    private static final List<String> SPEED_PANEL = List.of(
            "pmed11-u",
            "pmed17-u",
            "n100-m10000-u-p15-r4.5",
            "pmed16-u",
            "pmed21-nu0.5",
            "pmed22-nu0.7",
            "pmed27-u",
            "n200-m1000-u-p20-r5.5",
            "n200-m1000-nu0.5-p30-r4.5",
            "n200-m1000-nu0.9-p30-r5",
            "n100-m10000-nu0.5-p10-r6",
            "n200-m10000-u-p40-r3.75");

    @Parameters(paramLabel = "FILE.csv", description = "The manifest that holds the instances.")
    Path manifest = Path.of("");

    @Option(
            names = "--instances",
            paramLabel = "NAME",
            split = ",",
            description = "Easiest first (default: the speed panel).")
    List<String> names = SPEED_PANEL;

    @Option(
            names = "--group",
            paramLabel = "NAME",
            description = "All instances of this group, in place of --instances.")
    @Nullable
    String group;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run (default: ${DEFAULT-VALUE}).")
    int seconds = 120;

    List<Case> cases() {
        List<Case> all = Manifest.read(manifest);
        if (group != null) {
            List<Case> members = all.stream()
                    .filter(instance -> instance.group().equals(group))
                    .toList();
            if (members.isEmpty()) {
                throw BadInput.in(manifest, "there is no group " + UserText.quote(group));
            }
            return members;
        }
        Map<String, Case> byName = all.stream().collect(Collectors.toMap(Case::name, Function.identity()));
        List<Case> cases = new ArrayList<>();
        for (String name : names) {
            Case instance = byName.get(name);
            if (instance == null) {
                throw BadInput.in(manifest, "there is no instance " + UserText.quote(name));
            }
            cases.add(instance);
        }
        return cases;
    }

    PeerProgram program(Case instance) {
        return PeerProgram.of(CaseReader.read(manifest, instance));
    }
}

package org.covercut.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.cli.flags.OutputFlags;
import org.covercut.cli.flags.ProblemFlags;
import org.covercut.cli.print.Console;
import org.covercut.cli.verify.Verification;
import org.covercut.cli.verify.VerificationText;
import org.covercut.engine.Question;
import org.covercut.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code covercut verify}. It runs no code of the search. */
@Command(
        description = "Check a certificate. With a problem's flags, also check that it is about that problem.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  covercut verify town.proof samples/town.dat -p 3 --radius 2.5")
final class VerifyCommand implements Subcommand {
    private static final List<String> OWN_FLAGS = List.of("--json", "--output", "--quiet");

    @Parameters(index = "0", paramLabel = "CERTIFICATE", description = "What 'covercut solve --certificate' wrote.")
    Path certificate = Path.of("");

    @Mixin
    ProblemFlags problem = new ProblemFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Console console = output.open(
                out,
                err,
                Stream.concat(Stream.of(certificate), problem.inputFiles().stream())
                        .toList());
        Optional<Question> question =
                statesProblem() ? Optional.of(problem.read(true, console).question()) : Optional.empty();
        try {
            Verification verification = Verification.of(certificate, question);
            console.answer(
                    () -> VerificationText.summary(verification), () -> VerificationText.json(verification), List.of());
            return ExitCode.OK;
        } catch (InputException failure) {
            console.answer(
                    () -> "", () -> VerificationText.jsonOfFailure(String.valueOf(failure.getMessage())), List.of());
            throw failure;
        }
    }

    private boolean statesProblem() {
        return !problem.inputFiles().isEmpty()
                || Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
                        .anyMatch(option -> !OWN_FLAGS.contains(option.longestName()));
    }
}

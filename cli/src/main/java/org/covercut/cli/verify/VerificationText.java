package org.covercut.cli.verify;

import java.util.ArrayList;
import java.util.List;
import org.covercut.checker.Checker;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.print.Json;
import org.covercut.io.internal.print.Phrases;

/** What {@code verify} prints. */
public final class VerificationText {
    private VerificationText() {}

    public static String summary(Verification verification) {
        List<String> lines = new ArrayList<>(List.of("The certificate is verified."));
        verification.claims().forEach(claim -> lines.add("  " + claim.describe()));
        verification
                .openSites()
                .ifPresent(ids -> lines.add("The plan opens "
                        + (ids.isEmpty() ? "no site" : UserText.printable(String.join(", ", ids))) + "."));
        if (verification.isOptimal()) {
            lines.add(verification
                    .minimum()
                    .map(least -> "So " + Decimals.format(least.value().orElseThrow()) + " is the least "
                            + Phrases.noun(least.quantity()) + ", and the plan is optimal there.")
                    .orElse("So it is optimal."));
        }
        lines.add(
                verification.isOfGivenProblem()
                        ? "It is about the problem that the flags state."
                        : "It is about the problem that it states itself, with "
                                + verification.claims().get(0).problem().sites().size()
                                + " sites. To check that this is yours, add the problem's flags.");
        return String.join("\n", lines) + "\n";
    }

    public static String json(Verification verification) {
        return Json.object(object -> {
            object.generator().writeBooleanField("verified", true);
            object.number("objective", verification.objective());
            object.number("bound", verification.bound());
            object.generator().writeBooleanField("optimal", verification.isOptimal());
            object.generator().writeBooleanField("problem_checked", verification.isOfGivenProblem());
            object.minimum(verification.minimum());
            if (verification.openSites().isPresent()) {
                object.strings("open_sites", verification.openSites().get());
            } else {
                object.generator().writeNullField("open_sites");
            }
            object.strings(
                    "claims",
                    verification.claims().stream().map(Checker.Claim::describe).toList());
        });
    }

    public static String jsonOfFailure(String reason) {
        return Json.object(object -> {
            object.generator().writeBooleanField("verified", false);
            object.generator().writeNullField("objective");
            object.generator().writeNullField("bound");
            object.generator().writeStringField("reason", reason);
        });
    }
}

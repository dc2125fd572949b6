package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.covercut.engine.Quantity;
import org.covercut.engine.Target;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.Scenario;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.solve.Goal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that ask for something other than one best plan. */
@Command
final class QuestionFlags {
    private static final String REACHABLE = "reachable";

    @Option(
            names = {"--minimise", "--minimize"},
            paramLabel = "sites|cost|radius",
            description = "Find the least of that which reaches the target, and the best plan there.")
    @Nullable
    Quantity quantity;

    @Option(
            names = "--target",
            paramLabel = "95%|N|reachable",
            description = "What the objective must reach then (default: 100%%).")
    @Nullable
    String target;

    @Option(names = "--alternatives", paramLabel = "K", description = "Find the K best plans.")
    @Nullable
    Integer alternatives;

    @Option(
            names = "--differ-by",
            paramLabel = "D",
            description = "Each drops at least D sites of every earlier one (default: 1).")
    @Nullable
    Integer differBy;

    Goal toGoal() {
        if (target != null && quantity == null) {
            throw new InputException("--target needs --minimise sites, cost or radius");
        } else if (differBy != null && alternatives == null) {
            throw new InputException("--differ-by needs --alternatives");
        }
        return new Goal(
                Optional.ofNullable(quantity),
                target == null ? Target.all() : parseTarget(target.strip()),
                alternatives == null ? OptionalInt.empty() : OptionalInt.of(alternatives),
                Objects.requireNonNullElse(differBy, 1));
    }

    void applyTo(Scenario.Builder scenario) {
        Goal goal = toGoal();
        goal.quantity().ifPresent(least -> scenario.minimise(least, goal.target()));
        goal.alternatives().ifPresent(count -> scenario.alternatives(count, goal.differBy()));
    }

    /** A fraction is a weight, which may not be what was meant. */
    void warnOfFraction(Log log) {
        if (target != null && target.strip().matches("0?\\.\\d*[1-9]\\d*")) {
            log.warn("--target " + target + " is a weight. For a share, write "
                    + Decimals.format(new BigDecimal(target.strip()).movePointRight(2)) + "%");
        }
    }

    private static Target parseTarget(String text) {
        try {
            if (text.equalsIgnoreCase(REACHABLE)) {
                return Target.reachable();
            }
            return text.endsWith("%")
                    ? Target.share(Converters.share(text).doubleValue())
                    : Target.value(Decimals.parse(text));
        } catch (NumberFormatException | TypeConversionException malformed) {
            throw new InputException("--target: " + UserText.quote(text)
                    + " is no share from 0% to 100%, no number and not '" + REACHABLE + "'");
        }
    }
}

package org.covercut.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.covercut.engine.Quantity;
import org.covercut.engine.Target;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.solve.Goal;
import org.covercut.io.internal.units.Length;
import org.covercut.model.Band;
import org.jspecify.annotations.Nullable;

/** What a {@link Scenario.Builder} was told, before the files give it a meaning. */
final class QuestionSettings {
    final List<GivenBand> bands = new ArrayList<>();
    final List<String> required = new ArrayList<>();
    final List<String> forbidden = new ArrayList<>();
    final Set<String> mustCover = new LinkedHashSet<>();
    final GroupSettings groups = new GroupSettings();
    List<Length> radii = List.of();
    List<Integer> counts = List.of();
    List<BigDecimal> budgets = List.of();

    @Nullable
    Length separation;

    @Nullable
    Path mustCoverFile;

    OptionalInt relocations = OptionalInt.empty();
    Goal goal = new Goal(Optional.empty(), Target.all(), OptionalInt.empty(), 1);
    boolean atMost;
    boolean merges = true;

    record GivenBand(Length radius, double share) {}

    static Length length(String flag, String text) {
        try {
            return Length.parse(text);
        } catch (NumberFormatException malformed) {
            throw new InputException(flag + ": " + malformed.getMessage());
        }
    }

    /** Refuses what is wrong whatever the files hold. */
    void check() {
        if (!bands.isEmpty() && !radii.isEmpty()) {
            throw new InputException("--bands takes the place of --radius; give one");
        } else if (goal.seeks(Quantity.RADIUS) && !(bands.isEmpty() && radii.isEmpty())) {
            throw new InputException("--minimise radius finds the radius, so it goes with no --radius or --bands");
        } else if (relocations.orElse(0) < 0) {
            throw new InputException("--relocate may not be negative");
        } else if (!counts.isEmpty() && counts.get(0) < 0) {
            throw new InputException("-p may not be negative");
        } else if (!budgets.isEmpty() && budgets.get(0).signum() < 0) {
            throw new InputException("--budget may not be negative");
        }
        for (int k = 0; k < bands.size(); k++) {
            GivenBand band = bands.get(k);
            if (!(band.share() > 0 && band.share() <= 1)) {
                throw new InputException(
                        "--bands: a share must be above 0% and at most 100%; leave out a band that counts nobody");
            } else if (k > 0 && compare("--bands", bands.get(k - 1).radius(), band.radius()) >= 0) {
                throw new InputException("--bands: the radii must rise, but " + band.radius() + " follows "
                        + bands.get(k - 1).radius());
            } else if (k > 0 && band.share() > bands.get(k - 1).share()) {
                throw new InputException("--bands: the shares must fall with distance, but that of " + band.radius()
                        + " is over the one before");
            }
        }
    }

    /** How far a site may have to cover; null if no length says. */
    @Nullable
    Length widest() {
        return bands.isEmpty()
                ? radii.stream()
                        .max((first, second) -> compare("--radius", first, second))
                        .orElse(null)
                : bands.get(bands.size() - 1).radius();
    }

    List<Band> bandsIn(Dataset dataset) {
        return bands.stream()
                .map(band -> new Band(
                        dataset.measured()
                                .distanceUnit()
                                .convert("--bands", band.radius())
                                .doubleValue(),
                        band.share()))
                .toList();
    }

    private static int compare(String flag, Length first, Length second) {
        try {
            return second.value().signum() == 0
                    ? first.value().signum()
                    : first.valueAs(second).compareTo(second.value());
        } catch (NumberFormatException mismatch) {
            throw new InputException(flag + ": " + mismatch.getMessage());
        }
    }
}

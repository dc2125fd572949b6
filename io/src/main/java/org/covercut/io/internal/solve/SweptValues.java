package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.covercut.io.InputException;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.units.Length;

/** The settings that may have several values. The counts and the budgets ascend. */
public record SweptValues(List<Integer> counts, List<Length> radii, List<BigDecimal> budgets) {
    public boolean isSingle() {
        return swept().isEmpty();
    }

    /** Refuses several values, which only a sweep takes. */
    public void checkSingle() {
        if (!isSingle()) {
            throw new InputException(swept().get(0).flag() + " takes one number here; 'covercut sweep' takes several");
        }
    }

    /** What a sweep varies: the one setting with several values, or else the number of sites. */
    public SweepSteps.Axis axis() {
        List<SweepSteps.Axis> swept = swept();
        if (swept.size() > 1) {
            throw new InputException("a sweep varies one thing, but "
                    + swept.get(0).flag() + " and " + swept.get(1).flag() + " each have several values");
        } else if (swept.isEmpty() && counts.isEmpty()) {
            throw new InputException(
                    "say how many sites to try, as with -p 1..10, or give several values of --radius or --budget");
        }
        return swept.isEmpty() ? SweepSteps.Axis.SITES : swept.get(0);
    }

    /** The values along the axis, in the dataset's unit. */
    public List<BigDecimal> ascendingIn(Dataset dataset) {
        return switch (axis()) {
            case SITES ->
                counts.stream()
                        .map(count -> BigDecimal.valueOf(count.longValue()))
                        .toList();
            case BUDGET -> budgets;
            case RADIUS ->
                List.copyOf(new TreeSet<>(radii.stream()
                        .map(radius -> dataset.measured().distanceUnit().convert("--radius", radius))
                        .toList()));
        };
    }

    private List<SweepSteps.Axis> swept() {
        return Arrays.stream(SweepSteps.Axis.values())
                .filter(axis -> switch (axis) {
                    case SITES -> counts.size() > 1;
                    case BUDGET -> budgets.size() > 1;
                    case RADIUS -> radii.size() > 1;
                })
                .toList();
    }
}

package org.covercut.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.covercut.instances.Instance;
import org.covercut.instances.Shape;
import org.covercut.instances.Size;
import org.covercut.instances.Trait;
import org.covercut.instances.Weighting;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;

/** The instances that one name of {@code --shapes} stands for. */
interface Family {
    /** Combinations are most of what can be drawn, so they get several turns. */
    int MIXED_TURNS = 3;

    /** The turn counts this family's draws, so that the paper's recipes go through their weightings. */
    Draw draw(Size size, int seed, int turn) throws IOException;

    static List<String> all() {
        List<String> names = new ArrayList<>(Shape.names());
        names.addAll(List.of("plane", "graph"));
        names.addAll(Collections.nCopies(MIXED_TURNS, "mixed"));
        return names;
    }

    static Family named(String name) {
        try {
            if (name.equals("mixed")) {
                return (size, seed, turn) -> ofShape(name, mix(new SplittableRandom(seed)), size, seed);
            } else if (name.matches("(plane|graph)(-.*)?")) {
                int dash = name.indexOf('-');
                List<Weighting> weightings =
                        dash < 0 ? Weighting.ofThePaper() : List.of(Weighting.parse(name.substring(dash + 1)));
                if (!Weighting.ofThePaper().containsAll(weightings)) {
                    throw new IllegalArgumentException("the weightings are u, nu0.1, nu0.3, nu0.5, nu0.7 and nu0.9");
                }
                return (size, seed, turn) -> {
                    Weighting weighting = weightings.get(turn % weightings.size());
                    return name.startsWith("plane")
                            ? PaperDraws.plane(name, weighting, size, seed)
                            : PaperDraws.graph(name, weighting, size, seed);
                };
            }
            Shape shape = Shape.parse(name)
                    .orElseThrow(() -> new IllegalArgumentException("expected one of "
                            + String.join(", ", all().stream().distinct().toList()) + ", or shapes joined by +"));
            return (size, seed, turn) -> ofShape(name, shape, size, seed);
        } catch (IllegalArgumentException refused) {
            throw new InputException("--shapes " + UserText.quote(name) + ": " + refused.getMessage());
        }
    }

    /** Two traits or more. */
    private static Shape mix(SplittableRandom random) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        while (traits.size() < 2) {
            traits.clear();
            for (Trait trait : Trait.values()) {
                if (random.nextInt(trait == Trait.SETS ? 6 : 2) == 0) {
                    traits.add(trait);
                }
            }
            if (traits.contains(Trait.SETS)) {
                traits.removeAll(Set.of(Trait.SAME_POINTS, Trait.TOWNS));
            }
        }
        return new Shape(traits);
    }

    private static Draw ofShape(String family, Shape shape, Size asked, int seed) {
        Size size = shape.has(Trait.SAME_POINTS) ? new Size(asked.sites(), asked.sites(), asked.p()) : asked;
        Instance instance = shape.draw(size, seed);
        String name = shape.label() + "-n" + size.sites() + "-m" + size.customers() + "-p" + size.p() + "-s" + seed;
        String file = name + (shape.has(Trait.SETS) ? ".csv" : ".dat");
        String command = "./covercut generate " + shape.label() + " --sites " + size.sites() + " --customers "
                + size.customers() + " -p " + size.p() + " --seed " + seed + " --output " + file
                + " && ./covercut solve " + String.join(" ", instance.arguments(file));
        return new Draw(family, name, command, instance.problem());
    }
}

package org.covercut.cli.flags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Preset;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.plugins.BranchingRules;
import org.covercut.engine.plugin.BranchingRule;

/** Says where a switch does not change just its one thing, and why. */
final class SwitchNotes {
    /** The heuristic method has no tree and no LP, and runs the searches that {@code --heuristic} names. */
    private static final Set<Technique> OF_THE_HEURISTIC_METHOD = EnumSet.of(
            Technique.P1,
            Technique.P2,
            Technique.AGGREGATION,
            Technique.SITE_DOMINATION,
            Technique.LAGRANGIAN,
            Technique.ROW_DOMINATION,
            Technique.LAZY_CUSTOMERS);

    private SwitchNotes() {}

    /** The notes on options that came from a preset with these techniques switched on and off. */
    static List<String> of(Options options, Preset preset, List<Technique> enabled, List<Technique> disabled) {
        List<String> notes = new ArrayList<>();
        if (options.certificate().isPresent()) {
            unproven(options, preset, enabled, disabled).ifPresent(notes::add);
        }
        bypassed(options).ifPresent(notes::add);
        options.branching()
                .filter(BranchingRule::needsExactValues)
                .ifPresent(rule -> notes.add("The simplex solves every LP, since the branching rule " + rule.name()
                        + " needs exact values."));
        for (Technique technique : enabled) {
            whyIdle(technique, options)
                    .ifPresent(why -> notes.add("--enable " + technique.label() + " changes nothing: " + why + "."));
        }
        for (Technique technique : disabled) {
            whyIdle(technique, options)
                    .or(() -> preset.techniques().contains(technique)
                            ? Optional.empty()
                            : Optional.of("the preset " + preset.label() + " does not have it"))
                    .ifPresent(why -> notes.add("--disable " + technique.label() + " changes nothing: " + why + "."));
            for (Technique other : Technique.values()) {
                if (options.uses(other) && needs(other, technique)) {
                    notes.add("--disable " + technique.label() + " also turns off " + other.label()
                            + ", which needs it.");
                }
            }
        }
        return notes;
    }

    private static Optional<String> unproven(
            Options options, Preset preset, List<Technique> enabled, List<Technique> disabled) {
        Options certified =
                Options.defaults().withCertificate(options.certificate().orElseThrow());
        List<String> off = Arrays.stream(Technique.values())
                .filter(technique -> (preset.techniques().contains(technique) || enabled.contains(technique))
                        && !disabled.contains(technique))
                .filter(technique -> !certified.with(technique).uses(technique))
                .map(Technique::label)
                .toList();
        return off.isEmpty()
                ? Optional.empty()
                : Optional.of("Off for the certificate, since they leave no proof: " + String.join(", ", off) + ".");
    }

    /** Why it makes no difference whether the technique is on, if so. */
    private static Optional<String> whyIdle(Technique technique, Options options) {
        boolean isAdmitted = options.method() == Method.HEURISTIC
                ? OF_THE_HEURISTIC_METHOD.contains(technique)
                : Options.defaults()
                        .withMethod(options.method())
                        .with(technique)
                        .uses(technique);
        if (!isAdmitted) {
            return Optional.of("the method " + options.method().label() + " does not use it");
        } else if (technique == Technique.P2 && options.uses(Technique.AGGREGATION)) {
            return Optional.of("aggregation merges the same customers, and more");
        }
        return needs(technique).filter(needed -> !options.uses(needed)).map(needed -> "it needs " + needed.label());
    }

    private static boolean needs(Technique dependent, Technique technique) {
        return needs(dependent)
                .filter(needed -> needed == technique || needs(needed, technique))
                .isPresent();
    }

    private static Optional<Technique> needs(Technique technique) {
        return switch (technique) {
            case ANNEALING, BUDGET_SEARCH, WEIGHTING_SEARCH -> Optional.of(Technique.HEURISTICS);
            case SIFTING -> Optional.of(Technique.FIRST_ORDER);
            case CLUSTER_BRANCHING -> Optional.of(Technique.SIFTING);
            default -> Optional.empty();
        };
    }

    private static Optional<String> bypassed(Options options) {
        if (options.method() != Method.BRANCH_AND_CUT
                || (options.certificate().isPresent()
                        && options.with(Technique.CLUSTER_BRANCHING).uses(Technique.CLUSTER_BRANCHING))
                || options.with(Technique.ENUMERATION).uses(Technique.ENUMERATION)) {
            return Optional.empty();
        }
        return Optional.of("Enumeration is off, since it would bypass "
                + options.nodeSelection()
                        .map(selection -> "the node selection " + selection.name())
                        .or(() -> options.branching()
                                .filter(rule -> !BranchingRules.isDefault(rule))
                                .map(rule -> "the branching rule " + rule.name()))
                        .orElse("the LP")
                + "."
                + (options.with(Technique.CLUSTER_BRANCHING).uses(Technique.CLUSTER_BRANCHING)
                        ? ""
                        : " So is branching on clusters.")
                + (options.nodeSelection().isPresent() ? " So is diving." : "")
                + (options.rowCheck().isPresent() ? " So are the heuristics, which would end the check early." : ""));
    }
}

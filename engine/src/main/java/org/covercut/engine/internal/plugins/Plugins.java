package org.covercut.engine.internal.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.engine.plugin.BranchingView;
import org.covercut.engine.plugin.Heuristic;
import org.covercut.engine.plugin.Inequality;
import org.covercut.engine.plugin.NodeSelection;
import org.covercut.engine.plugin.NodeView;
import org.covercut.engine.plugin.Plugin;
import org.covercut.engine.plugin.PluginException;
import org.covercut.engine.plugin.Separator;

/** Finds plug-ins by name, gives names to lambdas, and calls plug-ins so that a failure names its source. */
public final class Plugins {
    /** The three searches that Berman, Drezner and Wesolowsky (2009) tried on this problem, and our own. */
    public static final List<String> LOCAL_SEARCHES = List.of("ascent", "annealing", "tabu", "covercut");

    private Plugins() {}

    /**
     * The built-in plug-in of this name, or else one that the thread's context class loader provides.
     *
     * @param otherNames that the caller takes too, for the complaint
     * @throws IllegalArgumentException if there is none
     */
    public static <T extends Plugin> T find(Class<T> kind, String name, List<T> builtIn, List<String> otherNames) {
        List<String> names = new ArrayList<>(otherNames);
        Optional<T> found = named(name, builtIn, names);
        try {
            found = found.isPresent() ? found : named(name, ServiceLoader.load(kind), names);
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new PluginException("a plug-in cannot be loaded: " + broken.getMessage(), broken.getCause());
        }
        return found.orElseThrow(() -> new IllegalArgumentException("no " + describe(kind) + " is named " + name
                + "; there are " + (names.isEmpty() ? "none" : String.join(", ", names))));
    }

    /** Adds the names that it passes over to {@code others}. */
    private static <T extends Plugin> Optional<T> named(String name, Iterable<T> plugins, List<String> others) {
        for (T plugin : plugins) {
            if (plugin.name().equals(name)) {
                return Optional.of(plugin);
            }
            others.add(plugin.name());
        }
        return Optional.empty();
    }

    public static BranchingRule namedRule(String name, BranchingRule rule) {
        record Named(String name, BranchingRule rule) implements BranchingRule {
            @Override
            public int choose(BranchingView node) {
                return rule.choose(node);
            }

            @Override
            public boolean needsExactValues() {
                return rule.needsExactValues();
            }

            @Override
            public void childBounded(Child child) {
                rule.childBounded(child);
            }
        }
        return new Named(name, rule);
    }

    public static NodeSelection namedSelection(String name, NodeSelection selection) {
        record Named(String name, NodeSelection selection) implements NodeSelection {
            @Override
            public double priority(Waiting node) {
                return selection.priority(node);
            }
        }
        return new Named(name, selection);
    }

    public static Separator namedSeparator(String name, Separator separator) {
        record Named(String name, Separator separator) implements Separator {
            @Override
            public List<Inequality> separate(NodeView node) {
                return separator.separate(node);
            }
        }
        return new Named(name, separator);
    }

    public static Heuristic namedHeuristic(String name, Heuristic heuristic) {
        record Named(String name, Heuristic heuristic) implements Heuristic {
            @Override
            public List<int[]> propose(NodeView node) {
                return heuristic.propose(node);
            }
        }
        return new Named(name, heuristic);
    }

    /**
     * The nodes' orders that come with the engine. Without any, the best bound goes first and the search dives from it.
     */
    public static List<NodeSelection> nodeSelections() {
        return List.of(
                namedSelection("best-bound", NodeSelection.Waiting::bound),
                namedSelection("depth-first", node -> node.depth() + (node.preferred() ? 0.5 : 0)),
                namedSelection("breadth-first", node -> -node.depth()));
    }

    /** Such as "branching rule". */
    public static String describe(Class<? extends Plugin> kind) {
        return kind == BranchingRule.class
                ? "branching rule"
                : kind == NodeSelection.class
                        ? "node selection"
                        : kind.getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Runs a call to the plug-in, and the checks of its answer. */
    public static <T extends Plugin, R> R call(Class<T> kind, T plugin, Supplier<R> call) {
        try {
            return call.get();
        } catch (BrokenContract broken) {
            throw new PluginException("the " + describe(kind) + " " + plugin.name() + " " + broken.getMessage(), null);
        } catch (OutOfMemoryError full) {
            // The heap is the search's to answer for, whoever finds it full.
            throw full;
        } catch (Throwable thrown) {
            throw new PluginException("the " + describe(kind) + " " + plugin.name() + " threw " + thrown, thrown);
        }
    }

    /** Within {@link #call}, says what the plug-in did wrong, as in "chose site 7, which is fixed". */
    public static final class BrokenContract extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public BrokenContract(String deed) {
            super(deed);
        }
    }
}

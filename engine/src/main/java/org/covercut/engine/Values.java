package org.covercut.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.engine.plugin.Heuristic;
import org.covercut.engine.plugin.NodeSelection;
import org.covercut.engine.plugin.Separator;
import org.covercut.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an {@link Options}. They change only between being copied and being published through its final
 * field.
 */
final class Values implements Cloneable {
    Method method = Method.BRANCH_AND_CUT;
    Set<Technique> techniques = Preset.FULL.techniques();
    long nodeLimit = Long.MAX_VALUE;
    double gap;
    int threads = Runtime.getRuntime().availableProcessors();
    long seed = 1;
    BooleanSupplier cancellation = () -> false;
    Consumer<Progress> progress = report -> {};
    List<String> hint = List.of();
    List<Separator> separators = List.of();
    List<Heuristic> heuristics = List.of();
    List<String> localSearches = List.of();

    @Nullable
    Duration timeLimit;

    @Nullable
    List<String> start;

    @Nullable
    List<String> rowCheck;

    @Nullable
    Consumer<Plan> planListener;

    @Nullable
    Consumer<TreeNode> treeListener;

    @Nullable
    BranchingRule branching;

    @Nullable
    NodeSelection nodeSelection;

    @Nullable
    BigDecimal cutoff;

    Certificate.@Nullable Request certificate;

    Values copy() {
        try {
            Values copy = (Values) clone();
            copy.techniques = EnumSet.copyOf(techniques);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}

package org.covercut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.places.GroupFile;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.solve.Constraints;
import org.jspecify.annotations.Nullable;

/** The limits on groups of sites that a {@link Scenario.Builder} was told. */
final class GroupSettings {
    @Nullable
    Integer least;

    @Nullable
    Integer most;

    @Nullable
    Path file;

    void check(List<String> columnNames) {
        if (hasLimits() && columnNames.isEmpty()) {
            throw noColumn();
        } else if (Stream.of(least, most).anyMatch(count -> count != null && count < 0)) {
            throw new InputException("a limit by group may not be negative");
        } else if (least != null && most != null && least > most) {
            throw new InputException("--per-group-min " + least + " is over --per-group-max " + most);
        }
    }

    /** The file's limits go before those for all groups. */
    List<Constraints.Group> groupsOf(Dataset dataset, Sources sources) {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        int[] candidates = dataset.candidates();
        for (int number = 0; number < candidates.length; number++) {
            Site site = dataset.sites().get(candidates[number]);
            if (!site.existing() && !site.group().isEmpty()) {
                members.computeIfAbsent(site.group(), any -> new ArrayList<>()).add(number);
            }
        }
        if (hasLimits() && !sources.took(Request.Part.SITES, Role.GROUP)) {
            throw noColumn();
        }
        Map<String, GroupFile.Limit> limits = file == null
                ? Map.of()
                : GroupFile.read(
                        sources.file(file),
                        sources.request().named(Role.GROUP),
                        dataset.sites().stream()
                                .map(Site::group)
                                .filter(group -> !group.isEmpty())
                                .collect(Collectors.toCollection(LinkedHashSet::new)));
        limits.keySet().forEach(group -> members.putIfAbsent(group, List.of()));
        return members.entrySet().stream()
                .map(group -> limited(group.getKey(), group.getValue(), limits))
                .toList();
    }

    private boolean hasLimits() {
        return least != null || most != null || file != null;
    }

    private static InputException noColumn() {
        return new InputException(
                "limits by group need --group-column, the column of the sites that names their groups");
    }

    private Constraints.Group limited(String name, List<Integer> sites, Map<String, GroupFile.Limit> limits) {
        GroupFile.Limit own = limits.getOrDefault(name, new GroupFile.Limit(OptionalInt.empty(), OptionalInt.empty()));
        int fewest = own.least().orElse(Objects.requireNonNullElse(least, 0));
        int greatest = own.most().orElse(Objects.requireNonNullElse(most, Integer.MAX_VALUE));
        if (fewest > greatest) {
            throw new InputException("the minimum " + fewest + " of the group " + UserText.quote(name)
                    + " is over its maximum " + greatest);
        }
        return new Constraints.Group(name, sites, fewest, greatest);
    }
}

package org.covercut.io.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.model.Problem;

/** Lists of site ids, as flags give them. */
public final class SiteIds {
    private SiteIds() {}

    /** The ids without padding or empty entries, so that {@code "a, b"} and {@code ""} mean what they seem to. */
    public static List<String> trim(List<String> ids) {
        return ids.stream().map(String::strip).filter(id -> !id.isEmpty()).toList();
    }

    /** An id with a comma in it comes in quotes. */
    public static String unquote(String id) {
        return id.replaceAll("^\"(.*)\"$", "$1");
    }

    /** The ids that {@code flag} lists, spelt as the problem spells them. */
    public static List<String> resolveIds(String flag, List<String> listed, List<String> siteIds) {
        return Arrays.stream(resolve(flag, listed, siteIds))
                .mapToObj(siteIds::get)
                .toList();
    }

    /** The problem's ids of the facilities that may close. */
    static List<String> ofMovable(Dataset dataset) {
        List<String> ids = dataset.candidateIds();
        int[] candidates = dataset.candidates();
        return IntStream.range(0, candidates.length)
                .filter(site -> dataset.sites().get(candidates[site]).existing())
                .mapToObj(ids::get)
                .toList();
    }

    /** The ids of a plan that {@code flag} lists by its new sites. The facilities stay, but for the closed ones. */
    public static List<String> ofPlan(String flag, List<String> listed, List<String> closed, Problem problem) {
        List<String> ids = problem.siteIds();
        List<String> staying = new ArrayList<>(IntStream.range(0, ids.size())
                .filter(problem::isMovable)
                .mapToObj(ids::get)
                .toList());
        for (String id : trim(closed)) {
            if (!staying.remove(id)
                    && !staying.remove(unquote(id))
                    && !staying.remove(unquote(id) + Dataset.MOVABLE_MARK)) {
                throw new InputException("--close: no facility that may close has the id " + UserText.quote(id));
            }
        }
        return Stream.concat(resolveIds(flag, listed, ids).stream(), staying.stream())
                .distinct()
                .toList();
    }

    /** The numbers of the sites that {@code flag} lists. An unknown or a repeated id is bad input. */
    public static int[] resolve(String flag, List<String> listed, List<String> siteIds) {
        if (listed.isEmpty()) {
            return new int[0];
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (String id : siteIds) {
            numbers.put(id, numbers.size());
        }
        Set<Integer> sites = new LinkedHashSet<>();
        for (String id : trim(listed)) {
            Integer site = numbers.getOrDefault(id, numbers.get(unquote(id)));
            if (site == null) {
                throw new InputException(flag + ": no site has the id " + UserText.quote(id));
            }
            if (!sites.add(site)) {
                throw new InputException(flag + ": the id " + UserText.quote(id) + " is repeated");
            }
        }
        return sites.stream().mapToInt(Integer::intValue).toArray();
    }
}

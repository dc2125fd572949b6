package org.covercut.io.internal.input.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.units.Unit;

/** What a column's name suggests, beyond the usual names of each {@link Role}. Such a hint needs other evidence too. */
public final class ColumnNames {
    private static final Pattern WORD_END = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ID = Pattern.compile(
            "id|node|fid|oid|objectid\\d*|ogcfid|gid|geoid.*|.*fips|uid|uuid|index|key|.*code|tract|zip|zcta.*");
    private static final Pattern WEIGHT = Pattern.compile(
            "(tot(al)?)?(pop(ulation)?|people|persons|residents|inhabitants|households?|hh|demand|weight|einwohner|poblacion|habitants)(tot(al)?|est(imate)?|count)?\\d*");
    private static final Pattern MEASURE = Pattern.compile(
            "aggcost|totalcost|traveltimep\\d+|total(travel|walk|drive|truck)?(time|distance|length|minutes|seconds|hours|miles|kilomet(er|re)s|met(er|re)s)|.*(distance|duration|time)|neardist");
    private static final Pattern ORIGIN = Pattern.compile(
            "(?:origin|orig|from|source|src|(?:start|input|in|o)(?=.))(|id|oid|vid|fid|name|node|code)");
    private static final Pattern DESTINATION =
            Pattern.compile("(?:destination|dest|to|target|dst|(?:end|near|d)(?=.))(|id|oid|vid|fid|name|node|code)");

    private static final Set<String> WEIGHT_WORDS = Set.of("pop", "population", "weight", "households", "residents");

    /** Such names could be weights or much else, but hardly a site. */
    private static final Set<String> AMOUNTS = Set.of(
            "count", "value", "size", "volume", "amount", "calls", "orders", "trips", "visits", "students", "patients");

    private ColumnNames() {}

    public static boolean suggestsAmounts(String name) {
        return AMOUNTS.contains(Table.simplify(name));
    }

    /** Whether it is named as ids are, such as OBJECTID, GEOID20 or school_id. */
    public static boolean suggestsIds(String name) {
        List<String> words = words(name);
        return ID.matcher(Table.simplify(name)).matches()
                || (!words.isEmpty() && words.get(words.size() - 1).matches("id|no|nr"));
    }

    public static boolean suggestsWeights(String name) {
        return WEIGHT.matcher(Table.simplify(name)).matches()
                || words(name).stream().anyMatch(WEIGHT_WORDS::contains);
    }

    /** As routers name their distances and times. */
    public static boolean suggestsDistances(String name) {
        return Role.DISTANCE.isUsual(name)
                || MEASURE.matcher(Table.simplify(name)).matches()
                || Unit.ofColumn(name).filter(unit -> name.length() > 1).isPresent();
    }

    /** Such as stop_lat, or a gazetteer's INTPTLAT. */
    static boolean suggests(Role axis, String name) {
        return words(name).stream()
                .anyMatch(word -> axis.isUsual(word)
                        || (word.startsWith("intpt") && axis.isUsual(word.substring("intpt".length()))));
    }

    public static boolean suggestsCoordinates(String name) {
        return Stream.of(Role.LAT, Role.LON, Role.X, Role.Y)
                .anyMatch(axis -> axis.isUsual(name) || suggests(axis, name));
    }

    public static boolean isCapacity(String name) {
        return Table.simplify(name).contains("capacit");
    }

    /** For a name such as from_id or start_vid, what follows the word for an origin. */
    public static Optional<String> originSuffix(String name) {
        return suffix(ORIGIN, name);
    }

    public static Optional<String> destinationSuffix(String name) {
        return suffix(DESTINATION, name);
    }

    private static Optional<String> suffix(Pattern pattern, String name) {
        Matcher match = pattern.matcher(Table.simplify(name));
        return match.matches() && !match.group().equals("oid") ? Optional.of(match.group(1)) : Optional.empty();
    }

    static List<String> words(String name) {
        return WORD_END.splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}

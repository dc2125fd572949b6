package org.covercut.cli.flags;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.covercut.io.Column;
import org.covercut.io.Inputs;
import org.covercut.io.internal.solve.SiteIds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that name columns. Each takes a list, for files that name the same thing differently. */
@Command
final class ColumnFlags {
    @Option(
            names = "--site-column",
            paramLabel = "NAME",
            description = "The column of site ids, in each file that has it.")
    List<String> site = new ArrayList<>();

    @Option(names = "--customer-column", paramLabel = "NAME", description = "Likewise of customer ids,")
    List<String> customer = new ArrayList<>();

    @Option(names = "--weight-column", paramLabel = "NAME", description = "of weights,")
    List<String> weight = new ArrayList<>();

    @Option(names = "--distance-column", paramLabel = "NAME", description = "of distances,")
    List<String> distance = new ArrayList<>();

    @Option(names = "--cost-column", paramLabel = "NAME", description = "of costs,")
    List<String> cost = new ArrayList<>();

    @Option(names = "--radius-column", paramLabel = "NAME", description = "of a radius for each site or customer,")
    List<String> radius = new ArrayList<>();

    @Option(names = "--name-column", paramLabel = "NAME", description = "of names,")
    List<String> name = new ArrayList<>();

    @Option(names = "--lat-column", paramLabel = "NAME", description = "of latitudes,")
    List<String> lat = new ArrayList<>();

    @Option(names = "--lon-column", paramLabel = "NAME", description = "of longitudes,")
    List<String> lon = new ArrayList<>();

    @Option(names = "--geometry-column", paramLabel = "NAME", description = "of well-known text or '(lat, lon)',")
    List<String> geometry = new ArrayList<>();

    @Option(names = "--existing-column", paramLabel = "NAME", description = "of yes for sites that exist,")
    List<String> existing = new ArrayList<>();

    @Option(names = "--required-column", paramLabel = "NAME", description = "of yes for sites that must open,")
    List<String> required = new ArrayList<>();

    @Option(names = "--group-column", paramLabel = "NAME", description = "of groups, such as districts,")
    List<String> group = new ArrayList<>();

    @Option(names = "--x-column", paramLabel = "NAME", description = "of x")
    List<String> x = new ArrayList<>();

    @Option(names = "--y-column", paramLabel = "NAME", description = "and of y.")
    List<String> y = new ArrayList<>();

    void applyTo(Inputs inputs) {
        for (Column column : Column.values()) {
            List<String> names = switch (column) {
                case SITE -> site;
                case CUSTOMER -> customer;
                case NAME -> name;
                case WEIGHT -> weight;
                case COST -> cost;
                case RADIUS -> radius;
                case DISTANCE -> distance;
                case X -> x;
                case Y -> y;
                case LAT -> lat;
                case LON -> lon;
                case GEOMETRY -> geometry;
                case GROUP -> group;
                case EXISTING -> existing;
                case REQUIRED -> required;
            };
            split(names).forEach(each -> inputs.column(column, each));
        }
    }

    /** A column's name may hold a comma itself, so the whole value is tried before its parts. */
    private static List<String> split(List<String> values) {
        Set<String> names = new LinkedHashSet<>();
        for (String value : values) {
            names.add(value.strip());
            names.addAll(SiteIds.trim(List.of(value.split(",", -1))));
        }
        return List.copyOf(names);
    }
}

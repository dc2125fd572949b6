package org.covercut.io.internal.report.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.io.Log;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customers;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.input.request.Outlines;
import org.covercut.io.internal.output.CustomerCover;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Point;

/** What the page's script draws, as JSON. Each part has a budget, so the page stays small whatever the input's size. */
public final class MapData {
    private static final int MOST_DOTS = 30_000;
    private static final int MOST_DOTS_OF_ALL_PLANS = 400_000;
    private static final int MOST_NAMES_AMONG_MERGED = 1000;
    private static final int MOST_UNUSED_SITES = 5000;
    private static final int MOST_VERTICES = 50_000;
    private static final int LONGEST_LABEL = 60;

    private final Dataset dataset;
    private final Projection projection;
    private final Dots dots;
    private final Map<Integer, MapPlan> plans = new TreeMap<>();

    /** {@code plans} are by their numbers in the page. The dataset must have a ground. */
    public MapData(Dataset dataset, Map<Integer, PlanFacts> plans) {
        this.dataset = dataset;
        projection = new Projection(
                dataset.ground().orElseThrow(),
                dataset.sites().stream().map(MapData::point).toList());
        dots = new Dots(Math.min(MOST_DOTS, MOST_DOTS_OF_ALL_PLANS / plans.size()));
        plans.forEach((number, facts) -> this.plans.put(number, new MapPlan(facts)));
    }

    /** Adds a customer as the main plan serves it. */
    public void add(CustomerCover cover) {
        double[] spot = projection.of(Objects.requireNonNull(cover.customer().point()));
        if (!Double.isNaN(spot[0])) {
            dots.add(cover, spot);
        }
    }

    public boolean mergesCustomers() {
        return dots.isMerging();
    }

    /** One for each dot, with all its weight. */
    public Customers customers() {
        return visitor -> dots.all().forEach(dot -> visitor.accept(dot.first.withWeight(dot.weight)));
    }

    public boolean takesTiles() {
        return projection.isMercator();
    }

    /**
     * The JSON, in which no text can end the script element that holds it.
     *
     * @param shared the sites that every plan opens
     */
    public String toJson(int mainPlan, Set<Integer> shared, Outlines outlines, Optional<Tiles> tiles, Log log)
            throws IOException {
        Map<Integer, double[]> sites = drawnSites();
        BoundingBox bounds = dots.bounds();
        sites.values().forEach(spot -> bounds.add(spot[0], spot[1]));
        if (bounds.isEmpty()) {
            bounds.add(0, 0);
        }
        Grid grid = Grid.over(bounds);
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            writeFrame(json, grid, tiles);
            json.writeObjectFieldStart("sites");
            for (Map.Entry<Integer, double[]> site : sites.entrySet()) {
                writeSite(json, grid, site.getKey(), site.getValue(), shared.contains(site.getKey()));
            }
            json.writeEndObject();
            writeDots(json, grid);
            MapOutlines drawn = new MapOutlines(outlines, projection, grid.width());
            grid.write(json, "siteOutlines", drawn.ofSites(dataset, sites, MOST_VERTICES));
            grid.write(json, "dotOutlines", drawn.ofDots(dots, 2 * MOST_VERTICES));
            grid.write(json, "backdrop", drawn.backdrop(bounds, MOST_VERTICES, log));
            json.writeNumberField("mainPlan", mainPlan);
            json.writeObjectFieldStart("plans");
            for (Map.Entry<Integer, MapPlan> plan : plans.entrySet()) {
                json.writeObjectFieldStart(plan.getKey().toString());
                plan.getValue().write(json, dots.all());
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void writeFrame(JsonGenerator json, Grid grid, Optional<Tiles> tiles) throws IOException {
        json.writeNumberField("left", grid.left());
        json.writeNumberField("bottom", grid.bottom());
        json.writeNumberField("step", grid.step());
        json.writeBooleanField("isMercator", projection.isMercator());
        json.writeNumberField(
                "globeRadius", dataset.surface().orElseThrow() instanceof Globe globe ? globe.radius() : 0);
        json.writeStringField("mapUnit", projection.unit());
        json.writeStringField("distanceUnit", dataset.distances().unit());
        json.writeBooleanField("hasServiceAreas", dataset.sites().stream().anyMatch(site -> site.area() != null));
        json.writeNumberField("siteCount", dataset.sites().size());
        if (tiles.isPresent()) {
            json.writeObjectFieldStart("tiles");
            json.writeStringField("template", tiles.get().template());
            json.writeStringField("attribution", tiles.get().attribution());
            json.writeBooleanField("isOpenStreetMap", tiles.get().isOpenStreetMap());
            json.writeEndObject();
        }
    }

    /** Those that a plan names or that exist, and an even share of the others, with their places on the map. */
    private Map<Integer, double[]> drawnSites() {
        int count = dataset.sites().size();
        int stride = 1 + (count - 1) / MOST_UNUSED_SITES;
        Map<Integer, double[]> spots = new TreeMap<>();
        Stream.of(
                        plans.values().stream().flatMapToInt(MapPlan::sites),
                        Arrays.stream(dataset.existing()),
                        IntStream.iterate(0, site -> site < count, site -> site + stride))
                .flatMapToInt(sites -> sites)
                .forEach(site -> spots.computeIfAbsent(
                        site, any -> projection.of(point(dataset.sites().get(site)))));
        spots.values().removeIf(spot -> Double.isNaN(spot[0]));
        return spots;
    }

    /** [x, y, id, name, exists, is in every plan, the grid's steps to a unit of distance]. */
    private void writeSite(JsonGenerator json, Grid grid, int number, double[] spot, boolean isShared)
            throws IOException {
        Site site = dataset.sites().get(number);
        json.writeArrayFieldStart(Integer.toString(number));
        grid.write(json, spot[0], spot[1]);
        json.writeString(label(site.id()));
        json.writeString(label(site.name()));
        json.writeNumber(site.existing() ? 1 : 0);
        json.writeNumber(isShared ? 1 : 0);
        json.writeNumber((float) (projection.stretchAt(point(site)) / grid.step()));
        json.writeEndArray();
    }

    /** Each is [x, y, weight, count], and if it is named, [id, name, the main plan's nearest site, its distance]. */
    private void writeDots(JsonGenerator json, Grid grid) throws IOException {
        Set<Dots.Dot> named = dots.all().stream()
                .filter(dot -> dot.count == 1)
                .sorted(Comparator.comparing(dot -> dot.weight.abs().negate()))
                .limit(dots.isMerging() ? MOST_NAMES_AMONG_MERGED : MOST_DOTS)
                .collect(Collectors.toSet());
        json.writeArrayFieldStart("dots");
        for (Dots.Dot dot : dots.all()) {
            json.writeStartArray();
            grid.write(json, dot.x, dot.y);
            json.writeNumber(Decimals.format(dot.weight.doubleValue()));
            json.writeNumber(dot.count);
            if (named.contains(dot)) {
                json.writeString(label(dot.first.id()));
                json.writeString(label(dot.first.name()));
                if (dot.nearest.isPresent() && Double.isFinite(dot.nearest.get().distance())) {
                    json.writeNumber(dot.nearest.get().site());
                    json.writeNumber(
                            Decimals.format(new BigDecimal(dot.nearest.get().distance(), new MathContext(4))));
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static String label(String text) {
        return UserText.shortened(text, LONGEST_LABEL);
    }

    private static Point point(Site site) {
        return Objects.requireNonNull(site.point());
    }
}

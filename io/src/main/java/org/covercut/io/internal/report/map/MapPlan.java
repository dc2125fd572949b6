package org.covercut.io.internal.report.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.output.Uncovered;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.model.Band;

/** One plan as the map's script takes it. */
final class MapPlan {
    private static final int OUT_OF_REACH = 0;
    private static final int NOT_CHOSEN = 1;
    private static final int BY_SEVERAL = 2;
    private static final int BY_FIRST_ALONE = 3;

    private final PlanFacts facts;
    private final Dataset dataset;
    private final int[] serving;
    /** By open site, the best to take its place. */
    private final Map<Integer, Integer> replacements = new TreeMap<>();

    MapPlan(PlanFacts facts) {
        this.facts = facts;
        dataset = facts.dataset();
        serving = dataset.serving(facts.plan());
        int[] candidates = dataset.candidates();
        facts.contributions()
                .forEach(each -> each.replacement()
                        .ifPresent(other -> replacements.put(candidates[each.site()], candidates[other.site()])));
    }

    /** The sites that it names. */
    IntStream sites() {
        return IntStream.concat(
                Arrays.stream(serving), replacements.values().stream().mapToInt(Integer::intValue));
    }

    void write(JsonGenerator json, Collection<Dots.Dot> dots) throws IOException {
        json.writeFieldName("serving");
        json.writeArray(serving, 0, serving.length);
        json.writeArrayFieldStart("radii");
        for (int site : dataset.distances().isStraight() ? serving : new int[0]) {
            BigDecimal radius = dataset.sites().get(site).radius();
            json.writeNumber(radius == null ? 0 : radius.floatValue());
        }
        json.writeEndArray();
        double[] bands =
                facts.byBand().keySet().stream().mapToDouble(Band::radius).toArray();
        json.writeFieldName("innerBands");
        json.writeArray(bands, 0, Math.max(0, bands.length - 1));
        int[] moves = Move.allOf(dataset, facts.plan()).stream()
                .flatMapToInt(move -> IntStream.of(move.from(), move.to()))
                .toArray();
        json.writeFieldName("moves");
        json.writeArray(moves, 0, moves.length);
        json.writeObjectFieldStart("replacements");
        for (Map.Entry<Integer, Integer> entry : replacements.entrySet()) {
            json.writeNumberField(entry.getKey().toString(), entry.getValue());
        }
        json.writeEndObject();
        writeCover(json, dots);
    }

    /** For each dot, twice the code of its cover, plus 1 if a facility covers it today. */
    private void writeCover(JsonGenerator json, Collection<Dots.Dot> dots) throws IOException {
        Predicate<int[]> isInReach = Uncovered.anyAllowed(dataset, facts.problem());
        Predicate<int[]> isCoveredToday = Uncovered.anyOf(dataset.existing());
        int[] places = new int[dataset.sites().size()];
        IntStream.range(0, serving.length).forEach(place -> places[serving[place]] = BY_FIRST_ALONE + place);
        json.writeArrayFieldStart("cover");
        for (Dots.Dot dot : dots) {
            int[] sites = dataset.distances().covering(dot.first);
            int code = isInReach.test(sites) ? NOT_CHOSEN : OUT_OF_REACH;
            for (int site : sites) {
                if (places[site] > 0) {
                    code = code > NOT_CHOSEN ? BY_SEVERAL : places[site];
                }
            }
            json.writeNumber(2 * code + (isCoveredToday.test(sites) ? 1 : 0));
        }
        json.writeEndArray();
    }
}

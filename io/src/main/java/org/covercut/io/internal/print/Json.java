package org.covercut.io.internal.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.covercut.engine.Minimum;
import org.covercut.engine.Quantity;
import org.covercut.engine.RelaxationResult;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.solve.Evaluation;
import org.covercut.io.internal.solve.Finding;
import org.covercut.io.internal.solve.Findings;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.io.internal.solve.SweepSteps;
import org.covercut.model.Contribution;

/** Answers as one JSON object on one line. Its keys are a contract: add to them, but never rename or remove. */
public final class Json {
    private static final int SECONDS_DECIMALS = 4;

    private final JsonGenerator json;

    /** Writes the keys of an object. */
    public interface Keys {
        void writeTo(Json object) throws IOException;
    }

    private Json(JsonGenerator json) {
        this.json = json;
    }

    public static String of(Findings solution) {
        return object(object -> object.answer(solution.best(), solution.alternatives()));
    }

    public static String of(SweepSteps sweep) {
        return object(object -> {
            object.json.writeArrayFieldStart("results");
            for (SweepSteps.Step step : sweep.steps()) {
                object.json.writeStartObject();
                OptionalInt count = sweep.statement().constraints().count();
                if (sweep.axis() != SweepSteps.Axis.SITES && count.isPresent()) {
                    object.json.writeNumberField("p", count.getAsInt());
                }
                object.number(sweep.axis().key(), step.value());
                object.answer(step.best(), step.alternatives());
                object.json.writeEndObject();
            }
            object.json.writeEndArray();
        });
    }

    public static String of(RelaxationResult result) {
        return object(object -> {
            object.status(result.status(), result.reason());
            object.number("bound", result.bound());
            object.statistics(result.statistics());
        });
    }

    public static String of(Evaluation evaluation) {
        return object(object -> {
            object.number("objective", evaluation.facts().plan().objective());
            object.json.writeBooleanField("feasible", evaluation.violations().isEmpty());
            object.strings("violations", evaluation.violations());
            object.minimum(evaluation.minimum(), Optional.of(evaluation.facts()));
            object.plan(Optional.of(evaluation.facts()));
        });
    }

    public JsonGenerator generator() {
        return json;
    }

    /** The least value and its bound, for an answer that has no plan's facts. */
    public void minimum(Optional<Minimum> asked) throws IOException {
        minimum(asked, Optional.empty());
    }

    public static String object(Keys keys) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            keys.writeTo(new Json(json));
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private void status(Status status, Optional<String> reason) throws IOException {
        json.writeStringField("status", status.label());
        if (reason.isPresent()) {
            json.writeStringField("reason", reason.get());
        }
    }

    private void answer(Finding best, List<Finding> alternatives) throws IOException {
        finding(best);
        if (!alternatives.isEmpty()) {
            objects(
                    "alternatives",
                    alternatives.stream()
                            .filter(each -> each.facts().isPresent())
                            .toList(),
                    each -> object -> finding(each));
        }
    }

    private void finding(Finding finding) throws IOException {
        Result result = finding.result();
        status(result.status(), Phrases.reason(finding));
        number("objective", result.objective());
        number("bound", result.bound());
        number("gap", result.gap());
        number("tolerance", result.tolerance());
        minimum(finding.minimum(), finding.facts());
        plan(finding.facts());
        if (finding.shortfall().isPresent()) {
            Finding.Shortfall shortfall = finding.shortfall().get();
            json.writeObjectFieldStart("closest");
            number("objective", shortfall.facts().plan().objective());
            plan(Optional.of(shortfall.facts()));
            strings("missed", shortfall.missedIds());
            json.writeEndObject();
        }
        statistics(result.statistics());
    }

    private void minimum(Optional<Minimum> asked, Optional<PlanFacts> facts) throws IOException {
        if (asked.isPresent()) {
            Minimum minimum = asked.get();
            json.writeObjectFieldStart("minimised");
            json.writeStringField("quantity", minimum.quantity().label());
            number("value", minimum.value());
            number("bound", minimum.bound());
            json.writeEndObject();
            number("target", minimum.target());
            if (minimum.quantity() == Quantity.RADIUS) {
                json.writeStringField(
                        "unit",
                        facts.map(PlanFacts::unit)
                                .filter(unit -> !unit.isEmpty())
                                .orElse(null));
            }
        }
    }

    private void plan(Optional<PlanFacts> found) throws IOException {
        if (found.isEmpty()) {
            json.writeNullField("open_sites");
            json.writeNullField("open_site_names");
            json.writeNullField("coverage");
            return;
        }
        PlanFacts facts = found.get();
        Coverage coverage = facts.coverage();
        strings("open_sites", coverage.openSites().stream().map(Site::id).toList());
        strings("open_site_names", coverage.openSites().stream().map(Site::name).toList());
        if (facts.relocates()) {
            strings(
                    "closed_sites",
                    coverage.closedSites().stream().map(Site::id).toList());
        }
        json.writeObjectFieldStart("coverage");
        share("wanted", coverage.wanted());
        share("unwanted", coverage.unwanted());
        json.writeNumberField("unreachable", coverage.unreachable());
        json.writeEndObject();
        explain(facts);
    }

    private void explain(PlanFacts facts) throws IOException {
        json.writeObjectFieldStart("uncovered");
        json.writeObjectFieldStart("out_of_reach");
        tally(facts.uncovered().outOfReach());
        json.writeEndObject();
        json.writeObjectFieldStart("not_chosen");
        tally(facts.uncovered().notChosen());
        json.writeEndObject();
        json.writeEndObject();
        objects("contributions", facts.contributions(), contribution -> object -> {
            Site site = facts.sites().get(contribution.site());
            json.writeStringField("site", site.id());
            json.writeStringField("status", site.status(true));
            number("loss", contribution.loss());
            json.writeStringField(
                    "replacement",
                    contribution
                            .replacement()
                            .map(other -> facts.sites().get(other.site()).id())
                            .orElse(null));
            number("change", contribution.replacement().map(Contribution.Replacement::change));
        });
        if (!facts.openByGroup().isEmpty()) {
            objects("groups", facts.openByGroup().entrySet(), entry -> object -> {
                json.writeStringField("group", entry.getKey().name());
                json.writeNumberField("open", entry.getValue());
                json.writeNumberField("min", entry.getKey().least());
                number(
                        "max",
                        Optional.of(entry.getKey().most())
                                .filter(most -> most < Integer.MAX_VALUE)
                                .map(BigDecimal::new));
            });
        }
        if (!facts.byBand().isEmpty()) {
            objects("bands", facts.byBand().entrySet(), entry -> object -> {
                number("radius", BigDecimal.valueOf(entry.getKey().radius()));
                number("share", BigDecimal.valueOf(entry.getKey().share()));
                tally(entry.getValue());
            });
        }
    }

    private void tally(Coverage.Tally tally) throws IOException {
        json.writeNumberField("customers", tally.customers());
        number("weight", tally.weight());
    }

    private <T> void objects(String key, Collection<T> items, Function<T, Keys> keys) throws IOException {
        json.writeArrayFieldStart(key);
        for (T item : items) {
            json.writeStartObject();
            keys.apply(item).writeTo(this);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void share(String key, Coverage.Share share) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeNumberField("covered", share.covered().customers());
        json.writeNumberField("customers", share.all().customers());
        number("covered_weight", share.covered().weight());
        number("weight", share.all().weight());
        json.writeNumberField("already_covered", share.already().customers());
        number("already_covered_weight", share.already().weight());
        json.writeEndObject();
    }

    private void statistics(Statistics statistics) throws IOException {
        json.writeObjectFieldStart("statistics");
        seconds(statistics.seconds());
        json.writeNumberField("nodes", statistics.nodes());
        json.writeNumberField("lp_iterations", statistics.lpIterations());
        number("root_bound", statistics.rootBound());
        json.writeArrayFieldStart("techniques");
        for (Statistics.Effort effort : statistics.techniques()) {
            json.writeStartObject();
            json.writeStringField("name", effort.name());
            json.writeNumberField("calls", effort.calls());
            seconds(effort.seconds());
            json.writeNumberField("found", effort.found());
            json.writeStringField("unit", effort.unit());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    public void strings(String key, List<String> values) throws IOException {
        json.writeFieldName(key);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }

    private void seconds(double seconds) throws IOException {
        number("seconds", BigDecimal.valueOf(seconds).setScale(SECONDS_DECIMALS, RoundingMode.HALF_EVEN));
    }

    private void number(String key, OptionalDouble value) throws IOException {
        number(key, value.stream().mapToObj(BigDecimal::valueOf).findAny());
    }

    public void number(String key, Optional<BigDecimal> value) throws IOException {
        if (value.isPresent()) {
            number(key, value.get());
        } else {
            json.writeNullField(key);
        }
    }

    private void number(String key, BigDecimal value) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(Decimals.format(value));
    }
}

package org.covercut.io;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.covercut.engine.Quantity;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.input.DatasetReader;
import org.covercut.io.internal.input.columns.OutlineFiles;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.places.CustomerIdFile;
import org.covercut.io.internal.input.request.Outlines;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.print.Phrases;
import org.covercut.io.internal.report.Provenance;
import org.covercut.io.internal.solve.Constraints;
import org.covercut.io.internal.solve.Goal;
import org.covercut.io.internal.solve.SiteIds;
import org.covercut.io.internal.solve.Statement;
import org.covercut.io.internal.solve.SweptValues;

/** Reads the files of a {@link Scenario}, and states its question on them. */
final class ScenarioReader {
    /** Where the radius changes, so many customers are held rather than read again. */
    private static final int MOST_HELD_CUSTOMERS = 300_000;

    private final Inputs inputs;
    private final QuestionSettings settings;
    private final Goal goal;
    private final Log listener;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Log log = new Log() {
        @Override
        public void note(String message) {
            listener.note(message);
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
            listener.warn(message);
        }
    };

    ScenarioReader(Inputs inputs, QuestionSettings settings, Log listener) {
        this.inputs = inputs;
        this.settings = settings;
        this.listener = listener;
        goal = settings.goal;
    }

    Scenario read() {
        Request request = request();
        Sources sources = new Sources(request, log);
        Dataset dataset = prepare(DatasetReader.read(sources), request);
        Outlines outlines = OutlineFiles.of(sources, dataset.ground());
        CustomerAggregation aggregation = CustomerAggregation.of(
                dataset, settings.merges, mustCoverIds(sources), !goal.seeks(Quantity.RADIUS), log);
        Statement statement =
                new Statement(aggregation, constraints(dataset, sources), settings.bandsIn(dataset), goal);
        SweptValues values = new SweptValues(settings.counts, settings.radii, settings.budgets);
        if (values.isSingle()) {
            log.note(Phrases.describe(statement));
        }
        List<Path> files = Stream.concat(
                        request.files().values().stream().flatMap(List::stream),
                        Stream.of(settings.mustCoverFile, settings.groups.file).filter(Objects::nonNull))
                .toList();
        return new Scenario(
                statement,
                values,
                new Provenance(
                        request,
                        files,
                        sources.columnsRead(),
                        List.copyOf(warnings),
                        sources.took(Request.Part.CUSTOMERS, Role.GROUP),
                        outlines),
                listener);
    }

    private Request request() {
        settings.check();
        settings.groups.check(inputs.columns.getOrDefault(Role.GROUP, List.of()));
        if (!(inputs.earthRadius > 0)) {
            throw new InputException("--earth-radius must be above 0");
        }
        return new Request(
                new TreeMap<>(inputs.files),
                new TreeMap<>(inputs.columns),
                settings.widest(),
                goal.seeks(Quantity.RADIUS) || !settings.bands.isEmpty() || settings.radii.size() > 1,
                settings.separation,
                inputs.byServiceAreas,
                inputs.alternatingWeights,
                !settings.budgets.isEmpty() || goal.seeks(Quantity.COST),
                inputs.earthRadius,
                inputs.reading.toOptions(inputs.files.keySet()));
    }

    private Dataset prepare(Dataset read, Request request) {
        if (settings.relocations.isPresent() && read.sites().stream().noneMatch(Site::existing)) {
            throw new InputException(
                    "--relocate needs facilities to move; give them with --existing or --existing-column");
        } else if (goal.seeks(Quantity.SITES) && !settings.counts.isEmpty() && !settings.atMost) {
            log.warn(
                    "-p fixes the number of sites, so there is none to minimise. To make it an upper limit, add --at-most");
        }
        Dataset dataset = settings.relocations.isPresent() ? read.withMovableFacilities() : read;
        return request.variesRadius() ? dataset.with(dataset.customers().held(MOST_HELD_CUSTOMERS)) : dataset;
    }

    private Set<String> mustCoverIds(Sources sources) {
        Set<String> ids = new LinkedHashSet<>(settings.mustCover);
        Path file = settings.mustCoverFile;
        if (file != null) {
            Set<String> listed =
                    CustomerIdFile.read(sources.file(file), sources.request().named(Role.CUSTOMER));
            log.note(file + ": " + Phrases.count(listed.size(), "customer") + " must be covered");
            ids.addAll(listed);
        }
        return ids;
    }

    /** With the first of each series of values. */
    private Constraints constraints(Dataset dataset, Sources sources) {
        List<String> ids = dataset.candidateIds();
        return new Constraints(
                count(dataset),
                settings.atMost,
                settings.budgets.stream().findFirst(),
                Optional.ofNullable(settings.separation),
                SiteIds.resolveIds("--require", settings.required, ids),
                SiteIds.resolveIds("--forbid", settings.forbidden, ids),
                settings.groups.groupsOf(dataset, sources),
                settings.relocations);
    }

    /** A budget replaces the file's own p: where every site costs 1, both together would leave nothing to choose. */
    private OptionalInt count(Dataset dataset) {
        if (!settings.counts.isEmpty()) {
            return OptionalInt.of(settings.counts.get(0));
        }
        return settings.budgets.isEmpty() && !goal.seeksPrice() ? dataset.sitesToOpen() : OptionalInt.empty();
    }
}

package org.covercut.io.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.covercut.io.Log;
import org.covercut.io.internal.Resources;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.report.map.MapData;
import org.covercut.io.internal.report.map.Tiles;
import org.covercut.io.internal.solve.PlanFacts;

/**
 * Writes the report: one page that needs no other file, and no network but for its tiles. The main plan is in the page
 * itself, so all but the map and the choice of a plan works without scripts.
 */
public final class Report {
    private static final String LEAFLET = "META-INF/resources/webjars/leaflet/1.9.4/";

    private final Subject subject;
    private final Provenance provenance;
    private final ReportSettings settings;
    private final Log log;
    private final Writer out;
    private final Map<Integer, PlanFacts> shown;
    private final Set<Integer> shared;
    private final Optional<MapData> map;
    private final Optional<Tiles> tiles;

    private Report(Subject subject, Provenance provenance, ReportSettings settings, Log log, Writer out) {
        this.subject = subject;
        this.provenance = provenance;
        this.settings = settings;
        this.log = log;
        this.out = out;
        shown = subject.shown();
        shared = subject.sharedSites();
        Dataset dataset = subject.mainFacts().dataset();
        map = dataset.ground().map(any -> new MapData(dataset, shown));
        tiles = map.filter(MapData::takesTiles).flatMap(any -> settings.tiles());
    }

    /** The subject must have a plan. */
    public static void write(Subject subject, Provenance provenance, ReportSettings settings, Log log, Writer out)
            throws IOException {
        new Report(subject, provenance, settings, log, out).write();
    }

    private void write() throws IOException {
        if (settings.tiles().isPresent() && tiles.isEmpty()) {
            log.warn(
                    "--tiles is left out: streets need places on the earth and away from the poles. If x and y are projected, name their system with --crs");
        }
        PlanFacts facts = subject.mainFacts();
        PlanSurvey survey = new PlanSurvey(
                facts,
                facts.dataset().customers(),
                false,
                provenance.customersHaveGroups(),
                cover -> map.ifPresent(data -> data.add(cover)));
        QuestionText question = new QuestionText(subject, provenance);
        writeHead(settings.title().isBlank() ? question.title() : settings.title());
        out.write(Markup.section("question", "The question", "", question.toHtml()));
        out.write("<section class=\"answer\" id=\"answer\" aria-live=\"polite\">" + answer(subject.main())
                + "</section>\n");
        if (!provenance.warnings().isEmpty()) {
            out.write(Markup.section(
                    "wide warnings", "Warnings about the input", "", Markup.list("", provenance.warnings())));
        }
        if (subject.compares()) {
            out.write(new PlanComparison(subject, shown.keySet()).toHtml(shared));
        }
        if (map.isPresent()) {
            out.write(Resources.own("report/map.html"));
        }
        out.write("<div id=\"details\">" + sections(subject.main(), survey).toHtml(shared, true) + "</div>\n");
        out.write(origin() + SearchSection.toHtml(subject) + "</main>\n");
        if (subject.compares()) {
            writePlans();
        }
        if (map.isPresent()) {
            writeMapScripts(map.get());
        }
        out.write("</body>\n</html>\n");
    }

    private void writeHead(String title) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:%s">
                <link rel="icon" href="data:,">
                <title>%s</title>
                """.formatted(tiles.map(server -> " " + server.origin()).orElse(""), Markup.escape(title)));
        out.write("<style>\n"
                + (map.isPresent()
                        ? Resources.shared(LEAFLET + "dist/leaflet.css") + Resources.own("report/map.css")
                        : "")
                + Resources.own("report/report.css") + "</style>\n</head>\n<body>\n<h1>" + Markup.escape(title)
                + "</h1>\n<main>\n");
    }

    private String answer(int entry) {
        return new AnswerText(subject, subject.entries().get(entry)).toHtml();
    }

    private PlanSections sections(int entry, PlanSurvey survey) {
        Subject.Entry chosen = subject.entries().get(entry);
        return new PlanSections(chosen.facts().orElseThrow(), survey, subject.radiusOf(chosen, provenance.request()));
    }

    private String origin() {
        String made = "Made on " + LocalDate.now(ZoneId.systemDefault()) + " with Covercut " + Resources.version();
        return settings.command().isEmpty()
                ? "<p class=\"wide hint\">" + made + ", as a library.</p>\n"
                : Markup.section(
                        "wide",
                        "To repeat this",
                        made + ", by this command:",
                        "<pre>" + Markup.escape(settings.command()) + "</pre>\n");
    }

    /** The others are surveyed on the map's dots, so that a large file is read only once. */
    private void writePlans() throws IOException {
        for (Map.Entry<Integer, PlanFacts> plan : shown.entrySet()) {
            if (plan.getKey() != subject.main()) {
                PlanFacts facts = plan.getValue();
                PlanSurvey survey = new PlanSurvey(
                        facts,
                        map.map(MapData::customers).orElse(facts.dataset().customers()),
                        map.filter(MapData::mergesCustomers).isPresent(),
                        provenance.customersHaveGroups(),
                        cover -> {});
                out.write("<template id=\"answer-" + plan.getKey() + "\">" + answer(plan.getKey())
                        + "</template>\n<template id=\"details-" + plan.getKey() + "\">"
                        + sections(plan.getKey(), survey).toHtml(shared, false) + "</template>\n");
            }
        }
        out.write("<script>\n" + Resources.own("report/plans.js") + "</script>\n");
    }

    private void writeMapScripts(MapData data) throws IOException {
        out.write("<script type=\"application/json\" id=\"data\">"
                + data.toJson(subject.main(), shared, provenance.outlines(), tiles, log)
                + "</script>\n<script>\n/* Leaflet\n" + Resources.shared(LEAFLET + "LICENSE") + "*/\n"
                + Resources.shared(LEAFLET + "dist/leaflet.js").replaceFirst("//# sourceMappingURL=.*", "")
                + "\n</script>\n<script>\n'use strict';\n");
        for (String script : List.of("places", "marks", "popups", "labels", "base", "map")) {
            out.write(Resources.own("report/" + script + ".js"));
        }
        out.write("</script>\n");
    }
}

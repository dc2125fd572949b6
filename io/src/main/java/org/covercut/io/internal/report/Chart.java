package org.covercut.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A line chart as SVG, to stand in a page or in a file of its own. */
public final class Chart {
    /** The palette of Okabe and Ito, which the colour-blind can tell apart; the dashes tell the lines apart as well. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3");
    private static final int NARROW_WIDTH = 420;
    private static final int LEFT = 72;
    private static final int RIGHT_MARGIN = 22;
    private static final int TOP = 14;
    private static final int BOTTOM = 246;
    private static final int LEGEND_TOP = 304;
    private static final int LEGEND_ROW = 20;
    private static final int LETTER_WIDTH = 7;
    private static final int MOST_MARKS = 60;

    private final String xLabel;
    private final String yLabel;
    private final Spacing spacing;
    private final List<Line> lines = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final Map<Double, String> rules = new TreeMap<>();
    private int width = 560;
    private boolean isFromZero;

    /** How the horizontal axis is divided. */
    public enum Spacing {
        EVEN,
        WHOLE_NUMBERS,
        LOGARITHMIC
    }

    /** A point of a line. */
    public record Sample(double x, double y) {}

    private record Line(String name, List<Sample> samples, boolean stepped) {}

    private record Choice(Sample sample, int plan, String label) {}

    public Chart(String xLabel, String yLabel, Spacing spacing) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.spacing = spacing;
    }

    /** Adds a line through samples of ascending x. A stepped one holds each value until the next. */
    public Chart add(String name, List<Sample> samples, boolean stepped) {
        if (!samples.isEmpty()) {
            lines.add(new Line(name, samples, stepped));
        }
        return this;
    }

    /** Makes it legible on a phone. */
    Chart narrow() {
        width = NARROW_WIDTH;
        return this;
    }

    /** Has the vertical axis show zero. */
    Chart fromZero() {
        isFromZero = true;
        return this;
    }

    /** Adds an upright line. */
    void rule(double x, String label) {
        rules.put(x, label);
    }

    /** Adds a point that chooses a plan of the page. */
    void choice(Sample sample, int plan, String label) {
        choices.add(new Choice(sample, plan, label));
    }

    public String toSvg() {
        List<Sample> all =
                lines.stream().flatMap(line -> line.samples().stream()).toList();
        Axis across = Axis.over(all.stream().mapToDouble(Sample::x).toArray(), spacing, LEFT, right());
        Axis up = Axis.over(
                DoubleStream.concat(
                                all.stream().mapToDouble(Sample::y),
                                isFromZero ? DoubleStream.of(0) : DoubleStream.empty())
                        .toArray(),
                Spacing.EVEN,
                BOTTOM,
                TOP);
        StringBuilder svg = new StringBuilder();
        drawAxes(svg, across, up);
        int x = LEFT;
        boolean hasLegend = lines.size() > 1 || width != NARROW_WIDTH;
        int y = LEGEND_TOP - (hasLegend ? 0 : LEGEND_ROW);
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            int room = 48 + LETTER_WIDTH * line.name().length();
            if (x > LEFT && x + room > width) {
                x = LEFT;
                y += LEGEND_ROW;
            }
            drawLine(svg, index, across, up);
            if (hasLegend) {
                svg.append(path("M" + x + " " + y + "h24", index)).append(text(x + 30, y + 4, "start", line.name()));
            }
            x += room;
        }
        drawChoices(svg, across, up);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + (y + LEGEND_ROW / 2)
                + "\" role=\"img\" font-family=\"system-ui, sans-serif\""
                + " font-size=\"12\" fill=\"#47525e\">\n<title>" + Markup.escape(yLabel + " against " + xLabel)
                + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + svg + "</svg>\n";
    }

    private int right() {
        return width - RIGHT_MARGIN;
    }

    /** Each takes the clicks from its share of the width, so that a finger need not hit the point. */
    private void drawChoices(StringBuilder svg, Axis across, Axis up) {
        double[] places = choices.stream()
                .mapToDouble(choice -> across.place(choice.sample().x()))
                .toArray();
        for (int k = 0; k < places.length; k++) {
            Choice choice = choices.get(k);
            double from = k == 0 ? LEFT - 10 : (places[k - 1] + places[k]) / 2;
            double to = k + 1 == places.length ? right() + 10 : (places[k] + places[k + 1]) / 2;
            svg.append("<g data-plan=\"" + choice.plan() + "\"><title>" + Markup.escape(choice.label())
                    + "</title><path d=\"M" + Markup.pixels(from) + " 0H" + Markup.pixels(to) + "V" + BOTTOM + "H"
                    + Markup.pixels(from) + "\"/><circle r=\"7\" cx=\"" + Markup.pixels(places[k]) + "\" cy=\""
                    + Markup.pixels(up.place(choice.sample().y())) + "\"/></g>\n");
        }
    }

    private void drawAxes(StringBuilder svg, Axis across, Axis up) {
        rules.forEach((x, label) -> svg.append("<path d=\"M" + Markup.pixels(across.place(x)) + " " + TOP + "V" + BOTTOM
                        + "\" stroke=\"#47525e\" stroke-dasharray=\"2 3\"/>")
                .append(text(across.place(x), TOP - 4, "middle", label)));
        for (double tick : up.ticks()) {
            svg.append("<path d=\"M" + LEFT + " " + Markup.pixels(up.place(tick)) + "H" + right()
                    + "\" stroke=\"#e3e7eb\"/>");
            svg.append(text(LEFT - 8, up.place(tick) + 4, "end", Markup.number(tick)));
        }
        for (double tick : across.ticks()) {
            svg.append("<path d=\"M" + Markup.pixels(across.place(tick)) + " " + BOTTOM + "v5\" stroke=\"#9aa5b1\"/>");
            svg.append(text(across.place(tick), BOTTOM + 19, "middle", Markup.number(tick)));
        }
        svg.append(text((LEFT + right()) / 2.0, BOTTOM + 38, "middle", xLabel));
        svg.append("<g transform=\"rotate(-90)\">" + text(-(TOP + BOTTOM) / 2.0, 11, "middle", yLabel) + "</g>");
    }

    private void drawLine(StringBuilder svg, int index, Axis across, Axis up) {
        Line line = lines.get(index);
        StringBuilder course = new StringBuilder();
        for (int k = 0; k < line.samples().size(); k++) {
            Sample sample = line.samples().get(k);
            String x = Markup.pixels(across.place(sample.x()));
            String y = Markup.pixels(up.place(sample.y()));
            course.append(k == 0 ? "M" + x + " " + y : line.stepped() ? "H" + x + "V" + y : "L" + x + " " + y);
            if (line.stepped() ? k == line.samples().size() - 1 : line.samples().size() <= MOST_MARKS) {
                svg.append("<circle cx=\"" + x + "\" cy=\"" + y + "\" r=\"3.5\" fill=\""
                        + COLOURS.get(index % COLOURS.size()) + "\"><title>" + Markup.number(sample.x()) + ": "
                        + Markup.number(sample.y()) + "</title></circle>");
            }
        }
        svg.append(path(course.toString(), index));
    }

    private static String path(String course, int index) {
        return "<path d=\"" + course + "\" fill=\"none\" stroke-width=\"2\" stroke=\""
                + COLOURS.get(index % COLOURS.size()) + "\" stroke-dasharray=\"" + DASHES.get(index % DASHES.size())
                + "\"/>\n";
    }

    private static String text(double x, double y, String anchor, String text) {
        return "<text x=\"" + Markup.pixels(x) + "\" y=\"" + Markup.pixels(y) + "\" text-anchor=\"" + anchor + "\">"
                + Markup.escape(text) + "</text>\n";
    }
}

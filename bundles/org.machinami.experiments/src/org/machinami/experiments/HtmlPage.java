package org.machinami.experiments;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.io.ExportFolder;

/** A page of HTML that needs no other file. Whatever is given as text stays text. */
final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #26292e; max-width: 1140px; margin: 2em auto; }
            table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums; }
            th, td { padding: 3px 10px; border-bottom: 1px solid #ddd; text-align: left; }
            figure { display: inline-block; margin: 0 10px 14px 0; vertical-align: top; }
            figcaption { font-size: 13px; width: 0; min-width: 100%; overflow-wrap: anywhere; }
            img { border: 1px solid #ccc; } svg text { font-size: 12px; } code { user-select: all; }
            """;
    private final StringBuilder html = new StringBuilder();

    HtmlPage(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><style>\n" + STYLE + "</style>\n");
        add("title", title).add("h1", title);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">";
    }

    HtmlPage add(String element, String text) {
        html.append(tag(element, text)).append('\n');
        return this;
    }

    HtmlPage table(List<String> headings, Stream<List<String>> rows) {
        html.append("<table>\n");
        row("th", headings);
        rows.forEach(row -> row("td", row));
        html.append("</table>\n");
        return this;
    }

    private void row(String cell, List<String> texts) {
        html.append(texts.stream().map(text -> tag(cell, text)).collect(Collectors.joining("", "<tr>", "</tr>\n")));
    }

    /** @param png in Base64 */
    void picture(String png, int side, String caption) {
        figure("<img width=\"" + side + "\" alt=\"Map\" src=\"data:image/png;base64," + escape(png) + "\">", caption);
    }

    private void figure(String content, String caption) {
        html.append("<figure>" + content + tag("figcaption", caption) + "</figure>\n");
    }

    private static String svg(int width, int height, CharSequence content) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height + "\">" + content
                + "</svg>";
    }

    /** Cumulative curves: the share of runs that lie at or below a value. */
    void curves(List<Curve> curves, String caption) {
        double[] ticks = Curve.ticks(curves);
        StringBuilder svg = new StringBuilder();
        for (int i = 0; i < ticks.length; i++) {
            svg.append(String.format(Locale.ROOT,
                    "<path d=\"M%1$.1f 10v200\" stroke=\"#ddd\"/>"
                            + "<text x=\"%1$.1f\" y=\"226\" text-anchor=\"middle\">%2$s</text>",
                    45 + 300.0 * i / (ticks.length - 1), Curve.show(ticks[i])));
        }
        for (int percent = 0; percent <= 100; percent += 25) {
            svg.append(String.format(Locale.ROOT,
                    "<path d=\"M45 %1$dh300\" stroke=\"#ddd\"/>"
                            + "<text x=\"40\" y=\"%1$d\" dy=\"4\" text-anchor=\"end\">%2$d %%</text>",
                    210 - 2 * percent, percent));
        }
        for (Curve curve : curves) {
            double[] steps = curve.steps(ticks);
            svg.append(String.format(Locale.ROOT,
                    "<polyline fill=\"none\" stroke-width=\"1.6\" stroke=\"#%06x\" " + "points=\"%s\"/>",
                    curve.colour(),
                    IntStream
                            .range(0, steps.length / 2).mapToObj(i -> String.format(Locale.ROOT, "%.1f,%.1f",
                                    45 + 300 * steps[2 * i], 210 - 200 * steps[2 * i + 1]))
                            .distinct().collect(Collectors.joining(" "))));
        }
        figure(svg(365, 232, svg), caption);
    }

    void legend(List<Curve> curves) {
        html.append(curves.stream()
                .map(curve -> String.format(Locale.ROOT,
                        "<span style=\"white-space: nowrap\">" + "<b style=\"color: #%06x\">\u25a0</b> %s</span>",
                        curve.colour(), escape(curve.label())))
                .collect(Collectors.joining(" &emsp; ", "<p>", "</p>\n")));
    }

    /** @param shares of half the circle, clockwise from north; a petal's area is its share */
    void rose(double[] shares, String caption) {
        double most = Arrays.stream(shares).max().orElse(1);
        StringBuilder svg = new StringBuilder("<circle cx=\"90\" cy=\"90\" r=\"85\" fill=\"none\" stroke=\"#ccc\"/>");
        for (int i = 0; most > 0 && i < 2 * shares.length; i++) {
            double length = 85 * Math.sqrt(shares[i % shares.length] / most);
            svg.append(String.format(Locale.ROOT,
                    "<path fill=\"#0072b2\" d=\"M0 0l%1$.1f %2$.1fh%3$.1fz\" "
                            + "transform=\"translate(90 90) rotate(%4$d)\"/>",
                    -0.08 * length, -length, 0.16 * length, 180 * i / shares.length));
        }
        figure(svg(180, 180, svg), caption);
    }

    void save(ExportFolder folder) {
        folder.write("report.html", out -> out.write((html + "</html>\n").getBytes(StandardCharsets.UTF_8)));
    }
}

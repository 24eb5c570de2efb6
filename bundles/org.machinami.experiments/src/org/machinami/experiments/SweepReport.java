package org.machinami.experiments;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

import org.machinami.core.io.ExportFolder;
import org.machinami.registry.Extensions;

/** The page about a sweep. It holds no timings, so equal sweeps give equal pages. */
record SweepReport(Sweep sweep, Path rules, List<Sweep.Row> rows) {
    private static final int LISTED = 5000;

    void save(ExportFolder folder) {
        long failed = rows.stream().filter(row -> !row.outcome().error().isEmpty()).count();
        HtmlPage page = new HtmlPage("Sweep of " + rules.getFileName()).add("p",
                rows.size() + " runs, of which " + failed + " failed, by Machinami " + Extensions.version()
                        + ". Figures are of the largest network of drivable roads; runs.csv has more.");
        page.add("h2", "Cumulative curves").legend(Curve.of(rows, "alpha"));
        Curve.FIGURES.forEach(figure -> page.curves(Curve.of(rows, figure), figure));
        Collection<List<Sweep.Row>> settings = Curve.bySetting(rows);
        page.add("h2",
                "Means, with 95 % intervals").table(
                        Stream.concat(Stream.of("setting", "runs"),
                                Curve.FIGURES.stream()).toList(),
                        settings.stream().limit(LISTED).map(setting -> Stream
                                .concat(Stream.of(
                                        Curve.label(setting.get(0).job()),
                                        String.valueOf(setting.stream().filter(row -> row.outcome().error().isEmpty())
                                                .count())),
                                        Curve.FIGURES.stream()
                                                .map(figure -> Curve.interval(Curve.values(setting, figure))))
                                .toList()));
        page.add("h2", "The first run of each setting");
        rows.stream().filter(row -> row.job().hasPicture() && !row.outcome().picture().isEmpty())
                .forEach(row -> page.picture(row.outcome().picture(), Sketch.THUMBNAIL,
                        Curve.label(row.job()) + ", seed " + row.job().seed()));
        page.add("h2", rows.size() > LISTED ? "The first " + LISTED + " runs" : "Runs")
                .table(List.of("alpha", "command", "error"),
                        rows.stream().limit(LISTED).map(row -> List.of(Curve.show(row.outcome().figure("alpha")),
                                sweep.command(row.job()), row.outcome().error())))
                .save(folder);
    }
}

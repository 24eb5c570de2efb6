package org.machinami.traffic.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.machinami.core.io.ExportFolder;
import org.machinami.metrics.statistics.Estimate;
import org.machinami.model.city.Element;
import org.machinami.registry.Extensions;
import org.machinami.text.Json;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.site.Impact;
import org.machinami.traffic.site.Proposal;
import org.machinami.traffic.site.Site;

/** The ranking of lots, and what a new building changes. */
public final class SiteFiles {
    private SiteFiles() {
    }

    public static void write(Town town, Proposal proposal, Scenario scenario, List<Site> sites, Impact impact,
            ExportFolder folder) {
        Map<Element, Map<String, Object>> lots = new LinkedHashMap<>();
        sites.forEach(site -> lots.put(site.lot(),
                Json.object("place", lots.size() + 1, "id", site.lot().getId(), "custom",
                        Json.rounded(site.custom(), 3), "area", Math.round(site.area()), "now",
                        site.presentUse(town))));
        TrafficFiles.areas(town.city(), folder, "sites", lots);
        TrafficFiles.links(town.city(), folder, "site-flows", link -> {
            Map<String, Object> cells = cells("people_", impact.flow(link, false));
            cells.putAll(cells("cars_", impact.flow(link, true)));
            return cells;
        });
        Map<Element, Map<String, Object>> neighbours = new LinkedHashMap<>();
        for (int index : impact.neighbours()) {
            Place place = town.places().get(index);
            Map<String, Object> row = Json.object("id", place.element().getId(), "type", place.type());
            row.putAll(cells("visits_", impact.visits(index)));
            neighbours.put(place.element(), row);
        }
        TrafficFiles.areas(town.city(), folder, "site-visits", neighbours);
        Map<String, Object> figures = new LinkedHashMap<>();
        impact.figures()
                .forEach(figure -> figures.put(figure.name(), Json.object("before", interval(figure.change().before()),
                        "after", interval(figure.change().after()), "change", interval(figure.change().difference()))));
        Json.save(folder, "site.json",
                Json.object("version", Extensions.version(), "type", proposal.type(), "floor_area",
                        Math.round(proposal.floorArea()), "rank", Json.rounded(proposal.rank(), 2),
                        "lot", impact.site().lot().getId(), "place", sites.indexOf(impact.site()) + 1, "lots",
                        sites.size(), "custom", Json.rounded(impact.site().custom(), 2),
                        "people", scenario.people(), "cars", scenario.cars(), "seconds", scenario.seconds(), "hour",
                        scenario.hour(), "seed", scenario.seed(), "seeds", impact.seeds(), "figures", figures));
    }

    private static Map<String, Object> interval(Estimate estimate) {
        return Json.object("mean", Json.rounded(estimate.mean(), 2), "low", Json.rounded(estimate.low(), 2), "high",
                Json.rounded(estimate.high(), 2));
    }

    private static Map<String, Object> cells(String prefix, Impact.Change change) {
        return Json.object(prefix + "before", Json.rounded(change.before().mean(), 2), prefix + "after",
                Json.rounded(change.after().mean(), 2), prefix + "change", Json.rounded(change.difference().mean(), 2),
                prefix + "low", Json.rounded(change.difference().low(), 2), prefix + "high",
                Json.rounded(change.difference().high(), 2));
    }

    /** A figure's label, its means, its change and that change's interval, as people read them. */
    public static List<String> words(Impact.Figure figure) {
        Impact.Change change = figure.change();
        return List.of(figure.label(), show("%.1f", change.before().mean()), show("%.1f", change.after().mean()),
                show("%+.1f", change.difference().mean()),
                show("%+.1f", change.difference().low()) + " .. " + show("%+.1f", change.difference().high()));
    }

    private static String show(String format, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "-";
    }
}

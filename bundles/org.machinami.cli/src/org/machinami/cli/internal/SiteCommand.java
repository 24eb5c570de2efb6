package org.machinami.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.pipeline.OutputFolder;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.files.SiteFiles;
import org.machinami.traffic.site.HuffModel;
import org.machinami.traffic.site.Impact;
import org.machinami.traffic.site.Proposal;
import org.machinami.traffic.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the best lots for a new building, and shows what it would do on one of them. */
@Command(name = "site", description = "Rank the lots for a new building, and simulate the town with and without it.",
        sortOptions = false)
final class SiteCommand extends Subcommand {
    private static final int LISTED = 5;

    @Option(names = "--type", paramLabel = "TYPE", required = true, description = "Such as departmentStore.")
    private String type = "";

    @Option(names = "--floor-area", paramLabel = "M2", description = "Default: the median of its type in the town.")
    private @Nullable Double floorArea;

    @Option(names = "--lot", paramLabel = "ID", description = "The lot to study, or its building. Default: the best.")
    private @Nullable String lot;

    @Option(names = "--runs", paramLabel = "N", description = "How many seeds to simulate, from --seed on. Default: 5.")
    private int runs = 5;

    @Mixin
    private TrafficOptions options = new TrafficOptions();

    @Override
    public Integer call() {
        Scenario scenario = options.scenario(this);
        int cores = options.threads(this);
        requireWithin("--runs", runs, 2, 1000);
        OptionalDouble area = Optional.ofNullable(floorArea).stream().mapToDouble(Double::doubleValue).findFirst();
        area.ifPresent(given -> requireWithin("--floor-area", given, 1, 1e7));
        Town town = options.town(this);
        Proposal proposal = Proposal.of(town, type, area);
        OutputFolder folder = options.folder();
        try (ProgressBar progress = new ProgressBar(err())) {
            List<Site> sites = HuffModel.rank(town, proposal, scenario, progress);
            Impact impact = new Impact(town, chosen(town, sites, proposal), scenario, runs, cores, progress);
            SiteFiles.write(town, proposal, scenario, sites, impact, folder);
            progress.close();
            tell(town, proposal, sites, impact);
        }
        out().println(options.summary(folder));
        return Machinami.OK;
    }

    private Site chosen(Town town, List<Site> sites, Proposal proposal) {
        String id = lot;
        return sites.stream()
                .filter(site -> id == null || site.lot().getId().equals(id)
                        || site.replaced() >= 0 && town.places().get(site.replaced()).element().getId().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("no-site", Location.of("--lot"),
                        "'" + id + "' is no lot on a street with " + Math.round(proposal.footprint()) + " m2 and no "
                                + type + " yet; choose another, such as " + sites.get(0).lot().getId()));
    }

    private void tell(Town town, Proposal proposal, List<Site> sites, Impact impact) {
        out().printf(Locale.ROOT, "The best of %d lots for a new %s of %.0f m2:%n", sites.size(), type,
                proposal.floorArea());
        sites.stream().limit(LISTED).forEach(site -> out().printf(Locale.ROOT, "  %-8s %7.1f visits %7.0f m2, now %s%n",
                site.lot().getId(), site.custom(), site.area(), site.presentUse(town)));
        String row = "%-34s%9s%9s%9s  %s%n";
        out().printf(Locale.ROOT, "%n" + row,
                "On " + impact.site().lot().getId() + ", over " + impact.seeds() + " seeds", "before", "after",
                "change", "95 % interval");
        impact.figures().forEach(figure -> out().printf(Locale.ROOT, row, SiteFiles.words(figure).toArray()));
    }
}

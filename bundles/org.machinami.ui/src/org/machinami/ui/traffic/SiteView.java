package org.machinami.ui.traffic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.files.SiteFiles;
import org.machinami.traffic.site.HuffModel;
import org.machinami.traffic.site.Impact;
import org.machinami.traffic.site.Proposal;
import org.machinami.traffic.site.Site;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Task;

/** Ranks the lots for a new building, and compares the town with and without it on a chosen one. */
@NonNullByDefault({})
public final class SiteView extends ViewPart {
    private static final String HINT = "Choose a type of building, and rank the lots for it.";
    private static final int LISTED = 200;
    private static final int SEEDS = 5;
    private static final int SHOPPING_HOUR = 11;

    private Combo type;
    private Shell settings;
    private Spinner floorArea;
    private ScenarioForm form;
    private Button compare;
    private Table lots;
    private Table changes;
    private Task task;
    private Ranking ranking;
    private Shading shading = Shading.NONE;

    @NonNullByDefault
    private record Ranking(Town town, Proposal proposal, Scenario scenario, List<Site> sites) {
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(parent);
        task = new Task("Study a site", parent, this::setContentDescription);
        Composite controls = ScenarioForm.row(parent);
        type = new Combo(controls, SWT.READ_ONLY);
        type.addListener(SWT.Selection, event -> reset());
        ScenarioForm.button(controls, "Rank Lots", this::rank);
        compare = ScenarioForm.button(controls, "Compare", this::compare);
        compare.setToolTipText("Simulate the town with and without the building on the chosen lot");
        ScenarioForm.button(controls, "Settings...", this::settings);
        settings = new Shell(parent.getShell(), SWT.DIALOG_TRIM);
        createSettings();
        SashForm tables = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tables);
        lots = table(tables, "Lot", "Visits", "m\u00b2", "Now");
        lots.addListener(SWT.Selection, event -> choose());
        changes = table(tables, "", "Before", "After", "Change", "95 % interval");
        tables.setWeights(3, 5);
        CurrentCity.watch(parent, CurrentCity.onYear(year -> offerTypes()));
        reset();
    }

    private void createSettings() {
        settings.setText("Site Settings");
        RowLayoutFactory.fillDefaults().type(SWT.VERTICAL).fill(true).margins(12, 12).spacing(6).applyTo(settings);
        floorArea = ScenarioForm.spinner(ScenarioForm.field(settings, "Floor area"), 0, 1_000_000, 100,
                "Square metres; 0 for the median of its type");
        floorArea.addListener(SWT.Modify, event -> reset());
        form = new ScenarioForm(settings, SHOPPING_HOUR, this::reset);
        settings.addListener(SWT.Close, event -> {
            event.doit = false;
            settings.setVisible(false);
        });
        type.addListener(SWT.Dispose, event -> settings.dispose());
    }

    private void settings() {
        settings.pack();
        settings.setLocation(lots.toDisplay(0, -settings.getSize().y));
        settings.open();
    }

    private static Table table(Composite parent, String... headings) {
        Table table = new Table(parent, SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        Arrays.stream(headings).forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
        return table;
    }

    private static void fill(Table table, Stream<List<String>> rows) {
        table.removeAll();
        rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    private void offerTypes() {
        String chosen = type.getText();
        type.setItems(CurrentCity.shown().stream().flatMap(shown -> shown.city().getBuildings().stream())
                .map(Building::getType).distinct().sorted().toArray(String[]::new));
        type.select(Math.max(0, type.indexOf(chosen.isEmpty() ? "departmentStore" : chosen)));
        type.requestLayout();
        reset();
    }

    private void reset() {
        task.cancel();
        ranking = null;
        compare.setEnabled(false);
        fill(lots, Stream.empty());
        fill(changes, Stream.empty());
        shade(Shading.NONE);
        setContentDescription(HINT);
    }

    private void shade(Shading fresh) {
        if (fresh != Shading.NONE || shading != Shading.NONE && CurrentTraffic.shading() == shading) {
            CurrentTraffic.shade(fresh);
        }
        shading = fresh;
    }

    private void rank() {
        reset();
        String name = type.getText();
        OptionalDouble area = DoubleStream.of(floorArea.getSelection()).filter(given -> given > 0).findFirst();
        Scenario scenario = form.scenario();
        int year = CurrentCity.year();
        CurrentCity.shown().ifPresent(shown -> {
            setContentDescription("Ranking the lots...");
            task.start(false, progress -> {
                Town town = Towns.of(shown, year);
                Proposal proposal = Proposal.of(town, name, area);
                Ranking fresh = new Ranking(town, proposal, scenario,
                        HuffModel.rank(town, proposal, scenario, progress));
                return () -> show(fresh);
            });
        });
    }

    private void show(Ranking fresh) {
        ranking = fresh;
        CurrentTraffic.follow(Optional.empty());
        fill(lots,
                fresh.sites().stream().limit(LISTED)
                        .map(site -> List.of(site.lot().getId(), String.format(Locale.ROOT, "%.1f", site.custom()),
                                String.valueOf(Math.round(site.area())), site.presentUse(fresh.town()))));
        shade(new Shading(Map.of(), false, fresh.sites().stream().collect(Collectors.toMap(Site::lot, Site::custom)),
                String.format(Locale.ROOT, "visits in the hour to a new %s: from %.1f (yellow) to %.1f (dark red)",
                        fresh.proposal().type(), fresh.sites().get(fresh.sites().size() - 1).custom(),
                        fresh.sites().get(0).custom())));
        setContentDescription(String.format(Locale.ROOT, "%d lots hold a new %s of %.0f m\u00b2 at %.0f:00.",
                fresh.sites().size(), fresh.proposal().type(), fresh.proposal().floorArea(), fresh.scenario().hour()));
        lots.select(0);
        choose();
    }

    private void choose() {
        compare.setEnabled(true);
        CurrentCity.select(CurrentCity.find(ranking.sites().get(lots.getSelectionIndex()).lot().getId()));
    }

    /** On the lot that is selected in any view, if it is one of the ranked. */
    private void compare() {
        Ranking known = ranking;
        String id = CurrentCity.selected()
                .map(element -> (element instanceof Building building ? building.getLot() : element).getId())
                .orElse("");
        Site site = known.sites().stream().filter(each -> each.lot().getId().equals(id)).findFirst()
                .orElse(known.sites().get(Math.max(0, lots.getSelectionIndex())));
        setContentDescription(
                "Simulating " + SEEDS + " hours with and " + SEEDS + " without it on " + site.lot().getId() + "...");
        task.start(false, progress -> {
            Impact impact = new Impact(known.town(), site, known.scenario(), SEEDS,
                    Runtime.getRuntime().availableProcessors(), progress);
            List<Impact.Figure> figures = impact.figures();
            Shading differences = differences(known.town().city(), impact);
            return () -> {
                fill(changes, figures.stream().map(SiteFiles::words));
                shade(differences);
                setContentDescription("A new " + known.proposal().type() + " on " + site.lot().getId() + ", over "
                        + SEEDS + " seeds.");
            };
        });
    }

    /** Of the people's and the cars' changes, those whose interval leaves out 0. */
    private static Shading differences(City city, Impact impact) {
        Map<Link, Double> sums = new HashMap<>();
        History.standing(city.getLinks(), city.getLastYear())
                .forEach(link -> Stream.of(false, true).map(byCar -> impact.flow(link, byCar).difference())
                        .filter(change -> change.low() > 0 || change.high() < 0)
                        .forEach(change -> sums.merge(link, change.mean(), Double::sum)));
        return new Shading(sums, true, Map.of(),
                "more (red) and fewer (blue) people and cars an hour: the widest line is "
                        + Math.round(sums.values().stream().mapToDouble(Math::abs).max().orElse(0)));
    }

    @Override
    public void setFocus() {
        type.setFocus();
    }

    @Override
    public void dispose() {
        shade(Shading.NONE);
        super.dispose();
    }
}

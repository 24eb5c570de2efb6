package org.machinami.ui.live;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.machinami.core.Stage;
import org.machinami.lsystem.engine.Firing;
import org.machinami.model.city.Element;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Shown;

/** Steps through the rewrites of the road grammar, and lists the firings of each. */
@NonNullByDefault({})
public final class DerivationView extends ViewPart {
    /** A virtual table would hold all, but on GTK emptying one leaves items behind that crash a change of theme. */
    private static final int MAX_ROWS = 300;

    private Table table;
    private List<Firing> firings = List.of();
    private Map<Integer, List<Element>> made = Map.of();
    private int first;

    /** Follows the city and its year, which is the step. */
    @NonNullByDefault
    private final class Relay implements CurrentCity.Watcher {
        @Override
        public void cityChanged(Shown shown) {
            firings = shown.generation().map(generation -> generation.trace(Stage.ROADS).firings()).orElse(List.of());
            made = shown.city().getLinks().stream()
                    .collect(Collectors.groupingBy(Element::getFiring,
                    Collectors.mapping(link -> link, Collectors.<Element>toList())));
        }

        @Override
        public void yearChanged(int step) {
            first = firstOf(step);
            int count = firstOf(step + 1) - first;
            String fired = count + (count == 1 ? " rule fired" : " rules fired");
            String listed = count > MAX_ROWS ? "; the first " + MAX_ROWS + " are listed" : "";
            setContentDescription(firings.isEmpty() ? "No grammar has run." : "Step " + step + ": " + fired + listed);
            table.removeAll();
            for (int number = first; number < first + Math.min(count, MAX_ROWS); number++) {
                Firing firing = firings.get(number);
                new TableItem(table, SWT.NONE).setText(new String[] {firing.subject(), firing.rule().name(),
                        Explanation.percent(firing.odds()[firing.rivals().indexOf(firing.rule())]),
                                Integer.toString(made.getOrDefault(number, List.of()).size())});
            }
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        TableColumnLayout layout = new TableColumnLayout();
        parent.setLayout(layout);
        table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String heading : List.of("Symbol", "Rule", "Probability", "Links laid")) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(heading);
            layout.setColumnData(column, new ColumnWeightData(1));
        }
        table.addListener(SWT.Selection, event -> {
            List<Element> links = made.getOrDefault(first + table.getSelectionIndex(), List.of());
            CurrentCity.select(links.stream().findFirst());
            CurrentCity.light(links);
        });
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(Actions.push("Axiom", "Go back to the start", () -> go(0)));
        bar.add(Actions.push("\u25c0 Back", "Take the last rewrite back", () -> go(first > 0 ? firings.get(first - 1)
                .step() : 0)));
        bar.add(Actions.push("Rewrite \u25b6", "Go on to the next step in which a rule fires",
                () -> go(firstOf(CurrentCity.year() + 1) < firings.size() ? firings.get(firstOf(CurrentCity.year() + 1))
                        .step() : CurrentCity.year())));
        CurrentCity.watch(table, new Relay());
    }

    private void go(int step) {
        CurrentCity.shown().ifPresent(shown -> {
            CurrentCity.setYear(Math.min(step, shown.city().getLastYear()));
            CurrentCity.light(IntStream.range(first, firstOf(CurrentCity.year() + 1)).boxed()
                    .flatMap(number -> made.getOrDefault(number, List.of()).stream()).toList());
        });
    }

    /** The number of the first firing of a step, or of a later one. */
    private int firstOf(int step) {
        int low = 0;
        for (int high = firings.size(); low < high;) {
            int middle = (low + high) / 2;
            boolean isEarlier = firings.get(middle).step() < step;
            low = isEarlier ? middle + 1 : low;
            high = isEarlier ? high : middle;
        }
        return low;
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}

package org.machinami.ui.live;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.machinami.core.io.RoadLines;
import org.machinami.model.History;
import org.machinami.registry.Extensions;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Shown;

/** The network figures of the city in the year that is shown, beside those of the city before. */
@NonNullByDefault({})
public final class MetricsView extends ViewPart {
    private Table table;
    private Map<String, Map<String, Number>> figures = Map.of();
    private Map<String, Map<String, Number>> earlier = Map.of();
    private Shown measured;

    @Override
    public void createPartControl(Composite parent) {
        table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        Latest work = new Latest("Measure the city", table);
        CurrentCity.watch(table, CurrentCity.onYear(year -> CurrentCity.shown().ifPresent(shown -> work.request(() -> {
            Map<String, Map<String, Number>> fresh = Extensions.measure(RoadLines.of(year < shown.city().getLastYear()
                    ? History.until(shown.city(), year) : shown.city()));
            return () -> show(shown, year, fresh);
        }))));
    }

    private void show(Shown shown, int year, Map<String, Map<String, Number>> fresh) {
        if (shown != measured) {
            earlier = measured != null && measured.file().equals(shown.file()) ? figures : Map.of();
            measured = shown;
        }
        figures = fresh;
        setContentDescription(shown.clock() + " " + year + (earlier.isEmpty() ? ""
                : "; in brackets, the city before the last change"));
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        Stream.concat(Stream.of("Figure"), fresh.keySet().stream()).forEach(name -> new TableColumn(table, SWT.NONE)
                .setText(name));
        fresh.values().stream().flatMap(group -> group.keySet().stream()).distinct()
                .forEach(name -> new TableItem(table, SWT.NONE)
                .setText(Stream.concat(Stream.of(name), fresh.keySet().stream()
                .map(group -> cell(fresh, group, name) + (earlier.isEmpty() || cell(earlier, group, name)
                .equals(cell(fresh, group, name)) ? "" : "  (" + cell(earlier, group, name) + ")")))
                .toArray(String[]::new)));
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    private static String cell(Map<String, Map<String, Number>> groups, String group, String name) {
        double value = groups.getOrDefault(group, Map.of()).getOrDefault(name, Double.NaN).doubleValue();
        if (!Double.isFinite(value)) {
            return "";
        }
        return new BigDecimal(value, value == Math.rint(value) ? MathContext.UNLIMITED
                : new MathContext(4)).stripTrailingZeros().toPlainString();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}

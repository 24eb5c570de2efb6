package org.machinami.ui.experiments;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.experiments.Curve;
import org.machinami.experiments.Sweep;
import org.machinami.pipeline.Run;
import org.machinami.ui.live.LiveCity;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Generation;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.shared.Task;

/** Runs the experiment of the rule file at hand, shows its curves and runs, and opens the city of a run. */
@NonNullByDefault({})
public final class ExperimentView extends ViewPart {
    private static final int SEEDS = 10;
    private static final int PICTURE = 40;
    private Combo figure;
    private Tree runs;
    private CurveChart chart;

    private Task sweeping;
    private Task opening;
    private Result result;

    @NonNullByDefault
    private record Result(Path rules, Program program, Sweep sweep, List<Sweep.Row> rows, Path folder) {
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(5).margins(6, 4).applyTo(parent);
        sweeping = new Task("Run an experiment", parent, this::setContentDescription);
        opening = new Task("Open a run", parent, this::setContentDescription);
        WidgetFactory.button(SWT.PUSH).text("Run Experiment").onSelect(event -> start()).create(parent);
        WidgetFactory.button(SWT.PUSH).text("Stop").onSelect(event -> {
            sweeping.cancel();
            setContentDescription("Stopped. Run Experiment goes on from here.");
        }).create(parent);
        figure = new Combo(parent, SWT.READ_ONLY);
        figure.setItems(Curve.FIGURES.toArray(String[]::new));
        figure.select(0);
        figure.addListener(SWT.Selection, event -> show());
        WidgetFactory.button(SWT.PUSH).text("Report").onSelect(event -> {
            if (result != null) {
                org.eclipse.swt.program.Program.launch(result.folder().resolve("report.html").toString());
            }
        }).create(parent);
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(halves);
        runs = new Tree(halves, SWT.FULL_SELECTION | SWT.BORDER);
        Stream.of("Setting", "Figure").forEach(heading -> new TreeColumn(runs, SWT.NONE).setText(heading));
        runs.addListener(SWT.Selection, event -> {
            if (event.item != null) {
                open((Sweep.Row) event.item.getData());
            }
        });
        chart = new CurveChart(halves);
        setContentDescription("Runs the first experiment of the rule file, or else " + SEEDS + " seeds.");
    }

    private void start() {
        Optional<Path> rules = LiveCity.INSTANCE.file().or(() -> Optional.ofNullable(result).map(Result::rules));
        setContentDescription(rules.isPresent() ? "Running..." : "Open a rule file first.");
        Display display = runs.getDisplay();
        rules.ifPresent(file -> sweeping.start(false, progress -> {
            Program program = Analysis.of(file, OpenRules.texts()).program();
            Design design = program.experiment("")
                    .orElse(new Design("seeds", List.of(), LongStream.rangeClosed(1, SEEDS).boxed().toList(), 1));
            Path folder = file.resolveSibling("out").resolve(design.name());
            Sweep sweep = new Sweep(file, program, Adjustments.NONE, design, folder);
            AtomicLong shown = new AtomicLong();
            sweep.run(sweep.missing(), Runtime.getRuntime().availableProcessors(), (stage, fraction) -> {
                progress.report(stage, fraction);
                long percent = Math.round(100 * fraction);
                if (shown.getAndSet(percent) != percent) {
                    display.asyncExec(() -> {
                        if (!runs.isDisposed() && getContentDescription().startsWith("Running")) {
                            setContentDescription("Running, " + percent + " %");
                        }
                    });
                }
            });
            Result done = new Result(file, program, sweep, sweep.report(), folder);
            return () -> {
                result = done;
                show();
            };
        }));
    }

    private void show() {
        if (result == null) {
            return;
        }
        List<Curve> curves = Curve.of(result.rows(), figure.getText());
        chart.show(curves);
        runs.removeAll();
        for (List<Sweep.Row> setting : Curve.bySetting(result.rows())) {
            String label = Curve.label(setting.get(0).job());
            TreeItem group = item(new TreeItem(runs, SWT.NONE), setting.get(0), label,
                    Curve.interval(Curve.values(setting, figure.getText())));
            curves.stream().filter(curve -> curve.label().equals(label))
                    .forEach(curve -> group.setForeground(CurveChart.colour(curve)));
            illustrate(group, setting.get(0).outcome().picture());
            setting.forEach(row -> item(new TreeItem(group, SWT.NONE), row, "seed " + row.job().seed(),
                    row.outcome().error().isEmpty() ? Curve.show(row.outcome().figure(figure.getText()))
                            : row.outcome().error()));
        }
        Arrays.stream(runs.getColumns()).forEach(TreeColumn::pack);
        setContentDescription(result.rows().size() + " runs; means with 95 % intervals. Click a run to open its city.");
    }

    private static TreeItem item(TreeItem item, Sweep.Row row, String... texts) {
        item.setText(texts);
        item.setData(row);
        return item;
    }

    private static void illustrate(TreeItem item, String png) {
        if (!png.isEmpty()) {
            Image full = new Image(item.getDisplay(), new ByteArrayInputStream(Base64.getDecoder().decode(png)));
            Image small = new Image(item.getDisplay(), (graphics, width, height) -> {
                graphics.setInterpolation(SWT.HIGH);
                graphics.drawImage(full, 0, 0, full.getBounds().width, full.getBounds().height, 0, 0, width, height);
            }, PICTURE, PICTURE);
            item.setImage(small);
            item.addListener(SWT.Dispose, event -> {
                small.dispose();
                full.dispose();
            });
        }
    }

    private void open(Sweep.Row row) {
        Result from = result;
        setContentDescription(from.sweep().command(row.job()));
        opening.start(true, progress -> {
            Run run = from.sweep().generate(row.job(), progress);
            return () -> {
                LiveCity.INSTANCE.release();
                CurrentCity.show(new Shown(run.city(), run.summary(), from.rules(), false,
                        Optional.of(new Generation(from.program(), row.job().adjustments(), run)), Optional.empty()));
            };
        });
    }

    @Override
    public void setFocus() {
        runs.setFocus();
    }
}

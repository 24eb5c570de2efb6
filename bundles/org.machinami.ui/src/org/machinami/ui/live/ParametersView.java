package org.machinami.ui.live;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.machinami.dsl.compiler.Knob;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.registry.Extensions;
import org.machinami.ui.shared.Actions;

/** A slider for each parameter of the live city, with its seed. */
@NonNullByDefault({})
public final class ParametersView extends ViewPart {
    private final LiveCity live = LiveCity.INSTANCE;
    private final Map<String, KnobRow> rows = new LinkedHashMap<>();
    private ScrolledComposite scroller;
    private Composite list;
    private Text filter;
    private Spinner seed;
    private Action reset;
    private Action writeBack;
    private List<String> layout = List.of("");

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(6, 4, 4, 0).applyTo(parent);
        new Label(parent, SWT.NONE).setText("Seed");
        seed = new Spinner(parent, SWT.BORDER);
        seed.setValues((int) live.seed(), 0, 999_999_999, 0, 1, 10);
        seed.addListener(SWT.Selection, event -> live.setSeed(seed.getSelection()));
        filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Find a parameter");
        filter.addListener(SWT.Modify, event -> refresh());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(1, 1).applyTo(scroller);
        list = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 0).extendedMargins(0, 12, 0, 0).applyTo(list);
        scroller.setContent(list);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Action follow = Actions.push("Live", "Generate after every edit", () -> live.setLive(!live.isLive()));
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(Actions.tool(follow, live.isLive()));
        reset = Actions.push("Reset", "Go back to the values in the source", () -> {
            live.settings().clear();
            live.file().ifPresent(live::dropSeed);
            live.update(0);
        });
        writeBack = Actions.push("Write Back", "Write the changed values into the rule file", () -> live.file()
                .flatMap(RuleFiles::open).ifPresent(editor -> WriteBack.run(editor, live.settings(), live.seed())));
        bar.add(reset);
        bar.add(writeBack);
        live.watch(parent, this::refresh);
    }

    /**
     * Those whose value the user's files give come first, then the generators', and then each library's, the last
     * imported first.
     */
    private void refresh() {
        List<String> files = new ArrayList<>(live.knobs().stream().map(knob -> knob.group()).distinct()
                .toList());
        Collections.reverse(files);
        // The user's files, then the generators, and last the libraries.
        files.sort(Comparator.<String, Boolean>comparing(group -> !group.endsWith(".city"))
                .thenComparing(group -> Extensions.libraryNames().contains(group)));
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<Knob> knobs = live.knobs().stream().filter(knob -> (knob.name() + " " + knob.documentation())
                .toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparingInt(knob -> files.indexOf(knob.group()))).toList();
        List<String> fresh = knobs.stream().map(knob -> knob.group() + knob.name() + knob.kind() + knob.range()
                .isBounded()).toList();
        if (!fresh.equals(layout)) {
            layout = fresh;
            rebuild(knobs);
        }
        knobs.forEach(knob -> Objects.requireNonNull(rows.get(knob.name())).show(knob));
        List.of(reset, writeBack).forEach(action -> action.setEnabled(live.isTuned()));
        if (seed.getSelection() != live.seed()) {
            seed.setSelection((int) live.seed());
        }
        setContentDescription(live.file().isEmpty() ? "Open a rule file that has a city." : live.status());
    }

    private void rebuild(List<Knob> knobs) {
        Arrays.stream(list.getChildren()).forEach(Control::dispose);
        rows.clear();
        String file = "";
        for (Knob knob : knobs) {
            if (!knob.group().equals(file)) {
                file = knob.group();
                Label heading = new Label(list, SWT.NONE);
                heading.setText(new File(file).getName());
                heading.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
                GridDataFactory.fillDefaults().span(3, 1).indent(0, 4).applyTo(heading);
            }
            rows.put(knob.name(), new KnobRow(list, knob));
        }
        scroller.setMinHeight(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        list.layout();
    }

    @Override
    public void setFocus() {
        filter.setFocus();
    }
}

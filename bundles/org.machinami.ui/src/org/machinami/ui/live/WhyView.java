package org.machinami.ui.live;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.machinami.dsl.ui.editor.Branches;
import org.machinami.model.city.Element;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.ElementFacts;

/** Says why the selected road, block or building is there. */
@NonNullByDefault({})
public final class WhyView extends ViewPart {
    private TreeViewer tree;

    @Override
    public void createPartControl(Composite parent) {
        TreeColumnLayout layout = new TreeColumnLayout();
        parent.setLayout(layout);
        tree = new TreeViewer(parent, SWT.FULL_SELECTION);
        tree.setContentProvider(new Branches(node -> node instanceof Explanation line ? line.details()
                : (List<?>) node));
        // Lines that read alike are still different lines.
        tree.setComparer(Branches.BY_IDENTITY);
        column(layout, 8, line -> new StyledString(line.what()));
        column(layout, 3, line -> new StyledString(line.value()));
        column(layout, 4, line -> new StyledString(line.source().map(at -> new File(at.file()).getName() + ":"
                + at.line()).orElse(""), StyledString.COUNTER_STYLER));
        Tree widget = tree.getTree();
        widget.addListener(SWT.MouseUp, event -> {
            TreeItem item = widget.getItem(new Point(event.x, event.y));
            if (event.button == 1 && item != null && event.x >= item.getBounds(0).x) {
                ((Explanation) item.getData()).open();
            }
        });
        widget.addListener(SWT.DefaultSelection, event -> ((Explanation) event.item.getData()).open());
        show(Optional.empty());
        CurrentCity.watch(widget, CurrentCity.onSelection(this::show));
    }

    private void column(TreeColumnLayout layout, int weight, Function<Explanation, StyledString> text) {
        TreeViewerColumn column = new TreeViewerColumn(tree, SWT.NONE);
        column.setLabelProvider(Branches.labels(line -> text.apply((Explanation) line)));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }

    private void show(Optional<Element> selected) {
        List<Explanation> lines = selected.flatMap(element -> CurrentCity.shown()
                .map(shown -> Explanation.of(shown, element))).orElse(List.of());
        setContentDescription(selected.map(element -> "Why " + ElementFacts.kind(element) + " " + element.getId()
                + " is here, the latest rule first").orElse("Click a road, block or building on the map."));
        tree.setInput(lines);
        lines.stream().limit(1).forEach(line -> tree.expandToLevel(line, 1));
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }
}

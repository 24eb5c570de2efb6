package org.machinami.ui.shared;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.machinami.model.city.Element;

/** Gives the shared selection to the workbench, and so to the Properties view. */
@NonNullByDefault({})
public final class SharedSelection implements ISelectionProvider {
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

    /** @param widget of the part whose selection this is */
    public SharedSelection(Widget widget) {
        CurrentCity.watch(widget, new Relay());
    }

    /** A block's values depend on the year. */
    @NonNullByDefault
    private final class Relay implements CurrentCity.Watcher {
        @Override
        public void yearChanged(int year) {
            selectionChanged(CurrentCity.selected());
        }

        @Override
        public void selectionChanged(Optional<Element> element) {
            listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(SharedSelection.this,
                    getSelection())));
        }
    }

    @Override
    public ISelection getSelection() {
        return current();
    }

    static ISelection current() {
        return new StructuredSelection(CurrentCity.selected()
                .map(element -> new ElementFacts(element, CurrentCity.year(), CurrentCity.shown().orElseThrow()))
                .stream().toList());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection several
                && several.getFirstElement() instanceof ElementFacts facts) {
            CurrentCity.select(Optional.of(facts.element()));
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}

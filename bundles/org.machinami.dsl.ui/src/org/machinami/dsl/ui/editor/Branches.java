package org.machinami.dsl.ui.editor;

import java.util.List;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;

/** The contents of a tree, from a function that gives each node's children. */
@NonNullByDefault({})
public record Branches(Function<Object, List<?>> children) implements ITreeContentProvider {
    public static final IElementComparer BY_IDENTITY = new IElementComparer() {
        @Override
        public boolean equals(Object one, Object other) {
            return one == other;
        }

        @Override
        public int hashCode(Object node) {
            return System.identityHashCode(node);
        }
    };

    public static StyledCellLabelProvider labels(Function<Object, StyledString> label) {
        return new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString text = label.apply(cell.getElement());
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
            }
        };
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        return children.apply(parent).toArray();
    }

    @Override
    public Object getParent(Object node) {
        return null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return !children.apply(node).isEmpty();
    }
}

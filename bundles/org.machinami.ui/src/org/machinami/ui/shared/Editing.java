package org.machinami.ui.shared;

import java.util.List;
import java.util.Map;

import org.eclipse.jface.action.IAction;
import org.machinami.edit.Change;
import org.machinami.geometry.Point;

/** How the map and the Properties view act on the model that is being edited. Places are in the city's metres. */
public interface Editing {
    /** As one step to undo. A change that is refused is explained to the user. */
    void make(Change change);

    /**
     * @param slack metres by which the pointer may miss
     * @return whether the tool takes this press and its drag; if not, the map pans and selects
     */
    boolean press(Point place, double slack);

    void hover(Point place, double slack);

    void release(Point place, double slack);

    /** Ends the line that is being drawn, by making it or by dropping it. */
    void finish(boolean keep);

    /** What the tool would do now, as lines. One of a single place is a handle. */
    List<List<Point>> sketch();

    /** Undo, Redo and Delete, by their ids, so that they also work from a view. */
    Map<String, IAction> actions();
}

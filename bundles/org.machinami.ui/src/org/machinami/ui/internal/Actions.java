package org.machinami.ui.internal;

import java.util.function.Consumer;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;

/** Tool buttons from lambdas; and menu entries, which are those with no tip. */
public final class Actions {
    private Actions() {
    }

    public static Action push(String label, String tip, Runnable run) {
        return of(label, tip, IAction.AS_PUSH_BUTTON, checked -> run.run());
    }

    public static Action toggle(String label, boolean checked, Consumer<Boolean> run) {
        Action action = of(label, "", IAction.AS_CHECK_BOX, run);
        action.setChecked(checked);
        return action;
    }

    /** One of several that follow one another. */
    public static Action radio(String label, String tip, boolean checked, Runnable run) {
        Action action = of(label, tip, IAction.AS_RADIO_BUTTON, chosen -> {
            if (chosen) {
                run.run();
            }
        });
        action.setChecked(checked);
        return action;
    }

    /** A button that drops a menu, which is filled afresh each time. */
    public static Action menu(String label, String tip, ToolBarManager bar, Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler::accept);
        return push(label + " \u25be", tip, () -> menu.createContextMenu(bar.getControl()).setVisible(true));
    }

    private static Action of(String label, String tip, int style, Consumer<Boolean> run) {
        // GTK sets text buttons hard against one another.
        Action action = new Action(tip.isEmpty() ? label : " " + label + " ", style) {
            @Override
            public void run() {
                run.accept(isChecked());
            }
        };
        action.setToolTipText(tip);
        return action;
    }
}

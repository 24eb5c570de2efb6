package org.machinami.ui.shared;

import java.util.function.Consumer;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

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

    /** The same as a button that stays down. */
    public static Action tool(Action push, boolean checked) {
        Action action = of(push.getText().strip(), push.getToolTipText(), IAction.AS_CHECK_BOX, down -> push.run());
        action.setChecked(checked);
        return action;
    }

    /** From the workbench's folder of icons. */
    public static ImageDescriptor icon(String file) {
        return ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + file).orElseThrow();
    }

    /** In the window's status line. */
    public static void say(String message) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            IWorkbenchPart part = window.getActivePage() == null ? null : window.getActivePage().getActivePart();
            if (part != null) {
                (part.getSite() instanceof IViewSite site ? site.getActionBars() : ((IEditorSite) part.getSite())
                        .getActionBars()).getStatusLineManager().setMessage(message);
            }
        }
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

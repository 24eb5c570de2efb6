package org.machinami.ui.internal;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.wizards.newresource.BasicNewFileResourceWizard;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.ui.live.LiveCity;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.CityPerspective;
import org.machinami.ui.shared.CurrentCity;

/** The menu bar and the tool bar. Plugins add to the menus through the ids given here. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private final Map<ActionFactory, IAction> actions = new HashMap<>();
    private IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow newWindow) {
        window = newWindow;
    }

    private IAction action(ActionFactory factory) {
        return actions.computeIfAbsent(factory, key -> {
            IAction action = factory.create(window);
            register(action);
            return action;
        });
    }

    private IContributionItem command(String id, String label) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(window, null, id,
                CommandContributionItem.STYLE_PUSH);
        item.label = label;
        return new CommandContributionItem(item);
    }

    /** @param entries actions, their factories, items, and the names of groups */
    private MenuManager menu(String label, String id, Object... entries) {
        MenuManager menu = new MenuManager(label, "org.machinami.ui." + id);
        for (Object entry : entries) {
            if (entry instanceof String group) {
                menu.add(new Separator(group));
            } else if (entry instanceof IContributionItem item) {
                menu.add(item);
            } else {
                menu.add(entry instanceof ActionFactory factory ? action(factory) : (IAction) entry);
            }
        }
        return menu;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu("&File", "file", Actions.push("&New City Project...", "", NewCityWizard::open),
                Actions.push("New &Plugin Project...", "",
                        () -> new WizardDialog(window.getShell(), new NewPluginWizard()).open()),
                Actions.push("New &File...", "", this::newFile),
                command("org.eclipse.ui.edit.text.openLocalFile", "&Open File..."), "save", ActionFactory.SAVE,
                        ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.CLOSE, "export",
                                Actions.push("&Export City...", "", () -> CurrentCity.shown()
                                        .ifPresentOrElse(shown -> new WizardDialog(window.getShell(),
                                        new ExportWizard(shown)).open(),
                                                () -> MessageDialog.openInformation(window.getShell(), "Export City",
                                        "Open a rule file or a model first."))),
                "end", Actions.push("&Restart", "", window.getWorkbench()::restart), ActionFactory.QUIT));
        bar.add(menu("&Edit", "edit", ActionFactory.UNDO, ActionFactory.REDO, "cut", ActionFactory.CUT,
                ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE, ActionFactory.SELECT_ALL, "find",
                        ActionFactory.FIND, command("org.eclipse.ui.edit.text.goto.line", "&Go to Line..."),
                                ActionFactory.BACKWARD_HISTORY));
        bar.add(menu("&Source", "source", "additions"));
        bar.add(menu("&City", "city", command("org.machinami.ui.run", "&Run"), "additions"));
        bar.add(menu("&Window", "window",
                menu("Show &View", "views", ContributionItemFactory.VIEWS_SHORTLIST.create(window)),
                        Actions.push("&Reset Layout", "", () -> CityPerspective.reset(window.getActivePage())),
                                "settings",
                                Actions.push("&Theme...", "",
                                        () -> PreferencesUtil.createPreferenceDialogOn(window.getShell(),
                                                "org.eclipse.ui.preferencePages.Views",
                                                new String[] {"org.eclipse.ui.preferencePages.Views"}, null).open()),
                                                        ActionFactory.PREFERENCES));
        bar.add(menu("&Help", "help", Actions.push("&Welcome", "", Page.WELCOME::open),
                Actions.push("&Tutorial", "", Page.TUTORIAL::open), Actions.push("&Language Reference", "",
                        Page.LANGUAGE::open),
                Actions.push("Work&bench Manual", "", Page.WORKBENCH::open), "plugins",
                Actions.push("&Plugins...", "", () -> new PluginDialog(window.getShell()).open()),
                "about",
                                ActionFactory.ABOUT));
    }

    private void newFile() {
        BasicNewFileResourceWizard wizard = new BasicNewFileResourceWizard();
        wizard.init(window.getWorkbench(), new StructuredSelection(LiveCity.INSTANCE.file()
                .flatMap(RuleFiles::inWorkspace).stream().toList()));
        new WizardDialog(window.getShell(), wizard).open();
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bars) {
        ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        bar.add(action(ActionFactory.SAVE));
        bar.add(command("org.machinami.ui.run", "Run"));
        bars.add(new ToolBarContributionItem(bar, "org.machinami.ui.toolbar"));
    }
}

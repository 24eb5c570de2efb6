package org.machinami.ui.internal;

import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.machinami.core.InputException;
import org.machinami.plugins.Scaffold;

/** Writes a project for a new plugin, and opens its README. */
@NonNullByDefault({})
public final class NewPluginWizard extends Wizard implements INewWizard {
    private Text id;

    /** Its only page. */
    private final class Form extends WizardPage {
        Form() {
            super("plugin", "New Plugin Project", null);
            setDescription("A generator, a validator and a test, which Maven builds. Edit its Java in any IDE.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
            id = NewCityWizard.field(form, "&Id", row -> new Text(row, SWT.BORDER), 1);
            id.addListener(SWT.Modify, event -> {
                Optional<String> obstacle = Scaffold.obstacle(id.getText())
                        .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".");
                if (obstacle.isPresent()) {
                    setErrorMessage(obstacle.get());
                } else {
                    boolean isTaken = NewCityWizard.isTaken(id.getText());
                    setErrorMessage(isTaken ? "The workspace has a project of this name. Choose another." : null);
                }
                setPageComplete(getErrorMessage() == null);
            });
            id.setText("org.example.streets");
            setControl(form);
        }
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // A new project depends on nothing that is selected.
    }

    @Override
    public void addPages() {
        setWindowTitle("New Plugin Project");
        addPage(new Form());
    }

    @Override
    public boolean performFinish() {
        try {
            IProject project = Projects.open(ResourcesPlugin.getWorkspace().getRoot().getProject(id.getText()));
            Scaffold.write(project.getLocation().toPath(), id.getText());
            Projects.settle(project);
            Page.leaveWelcome();
            IDE.openEditor(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(),
                    project.getFile("README.md"), "org.eclipse.ui.DefaultTextEditor");
            return true;
        } catch (CoreException | InputException e) {
            MessageDialog.openError(getShell(), "The project cannot be made", String.valueOf(e.getMessage()));
            return false;
        }
    }
}

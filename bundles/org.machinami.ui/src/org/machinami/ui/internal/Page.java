package org.machinami.ui.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.machinami.dsl.ui.editor.RuleFiles;

/** The input of an editor that shows no file: the welcome page, or a page of the manual. */
@NonNullByDefault({})
record Page(String name) implements IEditorInput {
    static final Page WELCOME = new Page("Welcome");
    static final Page TUTORIAL = new Page("tutorial.md");
    static final Page LANGUAGE = new Page("language.md");
    static final Page WORKBENCH = new Page("workbench.md");

    private static IWorkbenchPage window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The welcome page has the window to itself. */
    void open() {
        try {
            IEditorPart editor = window().openEditor(this, equals(WELCOME) ? "org.machinami.ui.welcome"
                    : "org.machinami.ui.manual");
            if (equals(WELCOME)) {
                window().setPartState(window().getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
            }
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    static void leaveWelcome() {
        Optional.ofNullable(window().findEditor(WELCOME)).ifPresent(welcome -> {
            window().setPartState(window().getReference(welcome), IWorkbenchPage.STATE_RESTORED);
            window().closeEditor(welcome, false);
        });
    }

    static void leaveWelcomeFor(Path file) {
        leaveWelcome();
        if (window().findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
            RuleFiles.inWorkspace(file).ifPresent(found -> explorer.selectReveal(new StructuredSelection(found)));
        }
        RuleFiles.open(file);
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getToolTipText() {
        return name;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> kind) {
        return Platform.getAdapterManager().getAdapter(this, kind);
    }
}

package org.machinami.ui.shared;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.LibraryFiles;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.ui.live.LiveCity;

/** Runs the rule file that is selected or, failing that, the one in the active editor, unsaved edits included. */
@NonNullByDefault({})
public final class RunHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Optional<Path> file = Optional.ofNullable(Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event)
                .getFirstElement(), IFile.class)).map(selected -> Sources.identity(selected.getLocation().toPath()))
                .filter(RuleFiles::isRules).or(() -> page.getActiveEditor() instanceof RuleEditor editor
                && !LibraryFiles.isCopy(editor.file()) ? Optional.of(editor.file()) : LiveCity.INSTANCE.file());
        file.ifPresentOrElse(rules -> {
            RuleFiles.open(rules);
            CityPerspective.showCity(page);
            LiveCity.INSTANCE.run(rules);
        }, () -> MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "Run",
                "Open or select a .city file, then run again."));
        return null;
    }
}

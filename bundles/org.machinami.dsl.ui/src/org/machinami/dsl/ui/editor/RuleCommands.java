package org.machinami.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.ISources;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.ide.services.Formatter;
import org.machinami.dsl.ide.services.Mention;
import org.machinami.dsl.ide.services.References;
import org.machinami.dsl.ide.services.TextChange;
import org.machinami.dsl.ide.services.TextPlace;

/** The commands of the rule editor, told apart by the ends of their ids. */
@NonNullByDefault({})
public final class RuleCommands extends AbstractHandler {
    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof RuleEditor);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof RuleEditor editor) {
            try {
                switch (event.getCommand().getId().replaceFirst(".*\\.", "")) {
                    case "format" -> format(editor);
                    case "comment" -> toggleComment(editor.viewer());
                    case "definition" -> name(editor).flatMap(Mention::definition).ifPresent(RuleFiles::open);
                    case "references" -> name(editor).ifPresent(mention -> list(editor, mention));
                    default -> name(editor).ifPresent(mention -> rename(editor, mention));
                }
            } catch (InputException e) {
                Diagnostic fault = e.diagnostics().get(0);
                MessageDialog.openError(editor.getSite().getShell(), "Nothing was changed",
                        (fault.location().line() > 0 ? "Line " + fault.location().line() + ": " : "")
                                + fault.message());
            }
        }
        return null;
    }

    private static Optional<Mention> name(RuleEditor editor) {
        Optional<Mention> mention = editor.analysis().mentionAt(editor.caret());
        editor.getEditorSite().getActionBars().getStatusLineManager()
                .setMessage(mention.map(found -> found.declarations().isEmpty() ? found.signature() + " is built in. "
                + found.documentation() : "").orElse("Put the caret on a name first."));
        return mention;
    }

    /** Line by line where the lines stay, so that the caret, folds and markers do too. */
    private static void format(RuleEditor editor) {
        String text = editor.viewer().getDocument().get();
        String formatted = Formatter.format(editor.file(), text);
        String[] before = text.split("(?<=\n)");
        String[] after = formatted.split("(?<=\n)");
        List<TextChange> changes = new ArrayList<>();
        for (int i = 0, offset = 0; before.length == after.length
                && i < before.length; offset += before[i++].length()) {
            TextChange change = TextChange.between(before[i], after[i]);
            changes.add(new TextChange(offset + change.offset(), change.length(), change.text()));
        }
        if (editor.isEditable()) {
            RuleFiles.apply(editor.viewer().getDocument(), changes.isEmpty()
                    ? List.of(TextChange.between(text, formatted)) : changes);
        }
    }

    private static void toggleComment(ProjectionViewer viewer) {
        String text = viewer.getDocument().get();
        int start = viewer.getSelectedRange().x;
        String rest = text.substring(start + Math.max(0, viewer.getSelectedRange().y - 1));
        String lines = text.substring(text.lastIndexOf('\n', start - 1) + 1, text.length() - rest.replaceFirst("\\V*",
                "").length());
        int operation = !lines.isBlank() && lines.lines().allMatch(line -> line.isBlank() || line.strip()
                .startsWith("//")) ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX;
        if (viewer.canDoOperation(operation)) {
            viewer.doOperation(operation);
        }
    }

    private static void list(RuleEditor editor, Mention mention) {
        References references = new References(editor.analysis(), mention, RuleFiles.all());
        ListDialog dialog = new ListDialog(editor.getSite().getShell());
        dialog.setTitle("References");
        dialog.setMessage("Where '" + mention.name() + "' is declared and used:");
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(each -> {
            TextPlace place = (TextPlace) each;
            String text = references.text(place.file());
            long line = text.substring(0, place.end()).lines().count();
            return place.file().getFileName() + ":" + line + "    " + text.lines().skip(line - 1).findFirst().orElse("")
                    .strip();
        }));
        dialog.setInput(references.places());
        dialog.setWidthInChars(110);
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            RuleFiles.open((TextPlace) dialog.getResult()[0]);
        }
    }

    private static void rename(RuleEditor editor, Mention mention) {
        References.obstacle(mention).ifPresent(reason -> {
            throw new InputException("rename-refused", Location.of(editor.file()), reason);
        });
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), "Rename", "New name for '" + mention.name()
                + "', in all rule files:", mention.name(), null);
        if (dialog.open() == Window.OK) {
            Set<Path> files = new HashSet<>(RuleFiles.all());
            files.addAll(OpenRules.texts().keySet());
            // Each in an editor, so that the user sees it, and can undo or save it.
            new References(editor.analysis(), mention, files).rename(dialog.getValue().strip())
                    .forEach((file, changes) -> RuleFiles.open(file)
                    .ifPresent(other -> RuleFiles.apply(other.viewer().getDocument(), changes)));
            editor.getSite().getPage().activate(editor);
        }
    }
}

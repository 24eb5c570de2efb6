package org.machinami.ui.model.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ui.editor.Problems;
import org.machinami.dsl.ui.editor.Recovery;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.edit.Change;
import org.machinami.edit.EditKind;
import org.machinami.edit.Places;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Edit;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;
import org.machinami.ui.live.LiveCity;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.CityPerspective;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Editing;
import org.machinami.ui.shared.SharedSelection;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.shared.Task;

/** The editor of {@code .citymodel} files. The views show a copy of its model, made after each command. */
@NonNullByDefault({})
public final class ModelEditor extends EditorPart implements IGotoMarker {
    private static final String MARKER = "org.machinami.ui.model.problem";
    private static final String ELEMENT = "element";
    /** Of one kind. */
    private static final int MAX_MARKERS = 100;
    /** A smaller file is read in less time than a notice would take to show. */
    private static final long QUICK_BYTES = 500_000;
    /** About as fast as the map is drawn. */
    private static final int BUILDINGS_A_MILLISECOND = 50;

    private final Action undo = Actions.push("Undo", "", () -> this.model.commands().undo());
    private final Action redo = Actions.push("Redo", "", () -> this.model.commands().redo());
    private final Gestures gestures = new Gestures(() -> new Places(this.copy, this.copy.getLastYear()), this::make,
            Map.of(ActionFactory.UNDO.getId(), undo, ActionFactory.REDO.getId(), redo, ActionFactory.DELETE.getId(),
                    Actions.push("Delete", "", this::delete)));
    private final Job validation = Job.createSystem("Validate the model", monitor -> {
        validate();
    });
    private final IPartListener2 activation = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == ModelEditor.this) {
                attend();
            }
        }
    };
    private Path file;
    private Task loading;
    private boolean isLoading;
    /** The element to select once there is a model. */
    private String wanted = "";
    private String caption;
    private Recovery recovery;
    private Control focus;
    private long savedAt;
    private EditedCity model;
    private volatile City copy;
    private ModelTree tree;

    /** A model that has just been read. */
    private record Loaded(EditedCity model, String caption, long savedAt) {
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        file = Sources.identity(Path.of(((IURIEditorInput) input).getURI()));
        setPartName(file.getFileName().toString());
        recovery = new Recovery(file);
    }

    /** @param loaded is given the model on the UI thread, which a large one does not hold up meanwhile */
    private void load(Path source, Consumer<Loaded> loaded, Consumer<String> damaged) {
        long stamp = file.toFile().lastModified();
        Supplier<Runnable> reading = () -> {
            try {
                EditedCity fresh = new EditedCity(source);
                Loaded result = new Loaded(fresh, Run.summary(fresh.city()), stamp);
                return () -> {
                    isLoading = false;
                    loaded.accept(result);
                };
            } catch (InputException e) {
                return () -> {
                    isLoading = false;
                    damaged.accept(e.getMessage());
                };
            }
        };
        isLoading = true;
        // Unsaved edits are restored at once: an edit or a close in between would lose them.
        if (!source.equals(file) || source.toFile().length() < QUICK_BYTES) {
            loading.cancel();
            reading.get().run();
        } else {
            loading.start(false, progress -> reading.get());
        }
    }

    private void adopt(Loaded loaded) {
        savedAt = loaded.savedAt();
        caption = loaded.caption();
        model = loaded.model();
        model.commands().addCommandStackListener(event -> {
            caption = Run.summary(model.city());
            changed();
            publish(Optional.of(gestures));
            City edited = copy;
            if (isDirty()) {
                recovery.keep(out -> ModelFormat.write(edited, out));
            } else {
                recovery.forget();
            }
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        Text notice = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
        notice.setText("Opening " + file.getFileName() + "...");
        focus = notice;
        getSite().setSelectionProvider(new SharedSelection(parent));
        loading = new Task("Open " + file.getFileName(), parent, message -> isLoading = false);
        load(file, loaded -> {
            notice.dispose();
            adopt(loaded);
            fill(parent);
        }, notice::setText);
    }

    private void fill(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        ToolPalette.create(parent, gestures, this::pin, model.city().getLinks().stream().map(Link::getRoadClass)
                .max(Comparator.naturalOrder()).orElse(RoadClass.ACCESS));
        tree = new ModelTree(parent);
        focus = tree.control();

        CurrentCity.watch(parent, CurrentCity.onSelection(tree::follow));
        getSite().getPage().addPartListener(activation);
        changed();
        parent.layout(true, true);
        if (getSite().getPage().getActiveEditor() == this) {
            attend();
        }
        recovery.offer(parent, unsaved -> load(unsaved, loaded -> {
            adopt(loaded);
            model.markUnsaved();
        }, Actions::say));
        parent.getDisplay().asyncExec(() -> CityPerspective.reveal(getSite().getPage(), IPageLayout.ID_PROP_SHEET));
    }

    private void changed() {
        copy = model.snapshot();
        undo.setEnabled(model.commands().canUndo());
        redo.setEnabled(model.commands().canRedo());
        tree.show(copy);
        firePropertyChange(PROP_DIRTY);
        // The map of a large city gets the cores first.
        validation.schedule(copy.getBuildings().size() / BUILDINGS_A_MILLISECOND);
    }

    private void publish(Optional<Editing> editing) {
        LiveCity.INSTANCE.release();
        CurrentCity.show(new Shown(copy, caption, file, false, Optional.empty(), editing));
    }

    private boolean isShown() {
        return CurrentCity.shown().filter(shown -> shown.city() == copy).isPresent();
    }

    /** A run may have written the file meanwhile. */
    private void attend() {
        gestures.actions().forEach(getEditorSite().getActionBars()::setGlobalActionHandler);
        getEditorSite().getActionBars().updateActionBars();
        if (!isLoading && !isDirty() && file.toFile().lastModified() != savedAt && Files.exists(file)) {
            load(file, loaded -> {
                if (!isDirty()) {
                    boolean wasShown = isShown();
                    adopt(loaded);
                    changed();
                    if (wasShown) {
                        publish(Optional.of(gestures));
                    }
                }
            }, Actions::say);
        }
        if (!isShown()) {
            publish(Optional.of(gestures));
        }
        if (!wanted.isEmpty()) {
            CurrentCity.select(CurrentCity.find(wanted));
            wanted = "";
        }
    }

    private void make(Change change) {
        try {
            model.make(change);
        } catch (InputException e) {
            // After the gesture, which still holds the mouse.
            Display.getCurrent().asyncExec(() -> MessageDialog.openError(getSite().getShell(), "Nothing was changed",
                    e.diagnostics().get(0).message()));
        }
    }

    private void delete() {
        CurrentCity.selected().filter(element -> element instanceof Link || element instanceof Building)
                .ifPresentOrElse(element -> make(Change.of(element instanceof Link ? EditKind.REMOVE
                : EditKind.DEMOLISH, List.of(Places.inside(element)), element instanceof Link
                ? Map.of("year", (double) copy.getLastYear()) : Map.of())),
                () -> Actions.say("Select a road or a building to delete. Blocks and lots follow their roads."));
    }

    private void pin() {
        List<Edit> chosen = tree.selectedEdits().stream().map(model.city().getEdits()::get).toList();
        List<Edit> edits = model.loose().stream().filter(edit -> chosen.isEmpty() || chosen.contains(edit)).toList();
        Optional<Path> rules = edits.isEmpty() ? Optional.empty() : Pins.rulesOf(file, copy.getName());
        if (rules.isEmpty()) {
            MessageDialog.openInformation(getSite().getShell(), "Pin Edits", edits.isEmpty()
                    ? "There is no edit left to pin." : "No rule file has 'city " + copy.getName()
                    + "'. Put it in the workspace, or beside this model.");
        } else if (RuleFiles.open(rules.get()).filter(editor -> Pins.write(editor, edits.stream().map(Edit::getLine)
                .toList(), copy.getSeed()) && getSite().getPage().saveEditor(editor, false)).isPresent()) {
            // Both are saved, or the files would disagree on what is pinned.
            model.markPinned(edits);
            doSave(new NullProgressMonitor());
            RuleFiles.open(rules.get()).ifPresent(LiveCity.INSTANCE::attend);
        } else {
            MessageDialog.openError(getSite().getShell(), "Nothing was pinned", rules.get().getFileName()
                    + " has errors or is read-only. Correct that, and pin again.");
        }
    }

    private void validate() {
        List<Diagnostic> found = Extensions.validate(copy, Location.of(file));
        Problems.replace(file, MARKER, found.stream()
                .flatMap(fault -> (fault.elements().isEmpty() ? Stream.of("") : fault.elements().stream()
                .limit(MAX_MARKERS)).map(id -> Map.<String, Object>of(IMarker.SEVERITY, Problems.severity(fault),
                IMarker.MESSAGE, id.isEmpty() ? fault.message() : fault.message()
                        .replaceFirst("^(link|building) \\S+ \\(and \\d+ more\\)", "$1 " + id), IMarker.LOCATION, id,
                        ELEMENT, id))).toList());
        Set<String> ids = found.stream().flatMap(fault -> fault.elements().stream()).collect(Collectors.toSet());
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!tree.control().isDisposed()) {
                    tree.markFaulty(ids);
                }
            });
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        wanted = marker.getAttribute(ELEMENT, "");
        if (model != null) {
            attend();
        }
    }

    @Override
    public boolean isDirty() {
        return model != null && model.commands().isSaveNeeded();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        boolean isOurs = !Files.exists(file) || file.toFile().lastModified() == savedAt;
        boolean mayReplace = isOurs || MessageDialog.openConfirm(getSite().getShell(), "Save", file.getFileName()
                + " has been written since you opened it, perhaps by a run. Replace it with your edited model? Save "
                + "As keeps both.");
        boolean isSaved = mayReplace && saveTo(file);
        monitor.setCanceled(!isSaved);
    }

    private boolean saveTo(Path target) {
        try {
            model.save(target);
            savedAt = target.toFile().lastModified();
            ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
            firePropertyChange(PROP_DIRTY);
            return true;
        } catch (InputException | CoreException e) {
            MessageDialog.openError(getSite().getShell(), "The model cannot be saved",
                    target + " cannot be written. Your edits are still here; save them elsewhere with Save As.");
            return false;
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return model != null;
    }

    @Override
    public void doSaveAs() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterPath(file.getParent().toString());
        dialog.setFileName(file.getFileName().toString());
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open()).map(name -> Path.of(ModelImporter.isModel(Path.of(name)) ? name
                : name + ModelFormat.EXTENSION)).filter(this::saveTo).ifPresent(saved -> {
            getSite().getPage().closeEditor(this, false);
            RuleFiles.open(saved);
        });
    }

    @Override
    public void setFocus() {
        focus.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(activation);
        if (model != null) {
            recovery.forget();
        }
        if (copy != null && isShown() && !PlatformUI.getWorkbench().isClosing()) {
            publish(Optional.empty());
        }
        if (isDirty()) {
            // They may be of edits that are gone now.
            Problems.replace(file, MARKER, List.of());
        }
        super.dispose();
    }
}

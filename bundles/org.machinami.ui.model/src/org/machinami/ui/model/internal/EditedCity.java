package org.machinami.ui.model.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.machinami.core.InputException;
import org.machinami.dsl.compiler.FirstStateRules;
import org.machinami.edit.Change;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Edit;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.OutputFolder;

/** A model with its command stack. Each edit is one command, which records all that it changes. */
final class EditedCity {
    private City city;
    /** Whether the views hold this very model, which then must not change. */
    private boolean isLent = true;
    private final BasicCommandStack commands = new BasicCommandStack();

    /** @throws InputException if the file is no model */
    EditedCity(Path file) {
        city = ModelImporter.load(file);
        commands.saveIsDone();
    }

    City city() {
        return city;
    }

    /** For the views. Until the first edit it is the model itself, which spares a large city a copy. */
    City snapshot() {
        return isLent ? city : EcoreUtil.copy(city);
    }

    BasicCommandStack commands() {
        return commands;
    }

    /** @throws InputException if it is refused; nothing has changed then */
    void make(Change change) {
        // On a copy first: the stack would swallow the refusal, and its user needs it.
        change.applyTo(EcoreUtil.copy(city), FirstStateRules.Standard.RULES);
        execute(change.kind().keyword(), () -> {
            change.applyTo(city, FirstStateRules.Standard.RULES);
            Edit edit = CityFactory.eINSTANCE.createEdit();
            edit.setLine(change.source());
            city.getEdits().add(edit);
        });
    }

    /** In the order of their making. */
    List<Edit> loose() {
        return city.getEdits().stream().filter(edit -> !edit.isPinned()).toList();
    }

    void markUnsaved() {
        execute("recover", () -> city.setName(city.getName()));
    }

    void markPinned(List<Edit> edits) {
        List<Integer> places = edits.stream().map(city.getEdits()::indexOf).toList();
        execute("pin", () -> places.forEach(place -> city.getEdits().get(place).setPinned(true)));
    }

    private void execute(String label, Runnable work) {
        if (isLent) {
            city = EcoreUtil.copy(city);
            isLent = false;
        }
        ChangeCommand command = new ChangeCommand(city) {
            @Override
            protected void doExecute() {
                work.run();
            }
        };
        command.setLabel(label);
        commands.execute(command);
    }

    /** In one step, so that a failure leaves the old file. */
    void save(Path file) {
        OutputFolder.replace(file, out -> ModelFormat.write(city, out));
        commands.saveIsDone();
    }
}

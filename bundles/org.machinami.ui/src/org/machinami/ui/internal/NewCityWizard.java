package org.machinami.ui.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.machinami.dsl.ide.services.Analysis;

/** Makes a project with one rule file that runs. */
@NonNullByDefault({})
public final class NewCityWizard extends Wizard implements INewWizard {
    private static final String FROM_FILE = "My elevation file";

    private Text name;
    private Combo start;
    private Combo terrain;
    private Text elevation;

    /** Its only page. */
    private final class Form extends WizardPage {
        Form() {
            super("city", "New City Project", null);
            setDescription("A rule file to start from. You can change all of this in it later.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
            name = field(form, "&Name", row -> new Text(row, SWT.BORDER), 2);
            name.setText(Stream.iterate(1, i -> i + 1).map(i -> "Harbour" + (i == 1 ? "" : i))
                    .filter(free -> !isTaken(free)).findFirst().orElseThrow());
            name.selectAll();
            start = field(form, "&Start from", row -> new Combo(row, SWT.READ_ONLY), 2);
            start.setItems("Arterial roads", "A town with buildings");
            terrain = field(form, "&Terrain", row -> new Combo(row, SWT.READ_ONLY), 2);
            terrain.setItems("coast", "island", "flat", FROM_FILE);
            List.of(start, terrain).forEach(combo -> combo.select(0));
            elevation = field(form, "&Elevation file", row -> new Text(row, SWT.BORDER), 1);
            Button browse = new Button(form, SWT.PUSH);
            browse.setText("&Browse...");
            browse.addListener(SWT.Selection, event -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                    .ifPresent(elevation::setText));
            elevation.addListener(SWT.Modify, event -> terrain.setText(FROM_FILE));
            List.of(name, terrain, elevation).forEach(control -> control.addListener(SWT.Modify, event -> validate()));
            setControl(form);
        }

        private void validate() {
            String text = name.getText().strip();
            boolean isName = text.matches("[\\p{L}_][\\p{L}\\d_]*") && !new Analysis(Path.of("a.city"),
                    "let " + text + " = 1", Map.of()).hasErrors();
            if (!isName) {
                setErrorMessage("A name has letters, digits and _, starts with a letter, and is no keyword.");
            } else if (isTaken(text)) {
                setErrorMessage("The workspace has a project or a folder of this name. Choose another.");
            } else if (terrain.getText().equals(FROM_FILE) && !new File(elevation.getText()).isFile()) {
                setErrorMessage("Choose an elevation file.");
            } else {
                setErrorMessage(null);
            }
            setPageComplete(getErrorMessage() == null);
        }
    }

    static void open() {
        new WizardDialog(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell(), new NewCityWizard()).open();
    }

    static <T extends Control> T field(Composite form, String label, Function<Composite, T> maker, int columns) {
        new Label(form, SWT.NONE).setText(label);
        T control = maker.apply(form);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).span(columns, 1).applyTo(control);
        return control;
    }

    static boolean isTaken(String name) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return root.getProject(name).exists() || Files.exists(root.getLocation().toPath().resolve(name));
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // A new project depends on nothing that is selected.
    }

    @Override
    public void addPages() {
        setWindowTitle("New City Project");
        addPage(new Form());
    }

    @Override
    public boolean performFinish() {
        String city = name.getText().strip();
        int kilometres = start.getSelectionIndex() == 0 ? 6 : 3;
        String land = terrain.getText().equals(FROM_FILE)
                ? "\"" + new File(elevation.getText()).getAbsolutePath() + "\""
                : terrain.getText() + "(size = " + kilometres + " km)";
        try (InputStream in = NewCityWizard.class.getResourceAsStream(start.getSelectionIndex() == 0 ? "arterials.txt"
                : "town.txt")) {
            IProject project = Projects.open(ResourcesPlugin.getWorkspace().getRoot().getProject(city));
            Path file = project.getLocation().toPath().resolve(city.toLowerCase(Locale.ROOT) + ".city");
            Projects.write(file, new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("$TERRAIN", land)
                    .replace("$NAME", city).getBytes(StandardCharsets.UTF_8));
            Projects.settle(project);
            Page.leaveWelcomeFor(file);
            return true;
        } catch (CoreException | IOException e) {
            MessageDialog.openError(getShell(), "The project cannot be made", String.valueOf(e.getMessage()));
            return false;
        }
    }
}

package org.machinami.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.machinami.core.io.Exporter;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.ui.live.Exporting;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Shown;

/** Writes the city that is shown, in any year and any formats. */
@NonNullByDefault({})
final class ExportWizard extends Wizard {
    private final Shown shown;
    private final City city;
    private final Map<Contribution<Exporter>, Button> formats = new LinkedHashMap<>();
    private Spinner year;
    private Text folder;

    /** Its only page. */
    private final class Form extends WizardPage {
        Form() {
            super("export", "Export " + city.getName(), null);
            setDescription("Files of the same names in the folder are replaced.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
            for (Contribution<Exporter> exporter : Extensions.exporters()) {
                Button box = new Button(form, SWT.CHECK);
                box.setText(exporter.id() + ": " + exporter.description());
                box.setSelection(Extensions.defaultExporters().contains(exporter));
                box.addListener(SWT.Selection, event -> validate());
                GridDataFactory.fillDefaults().span(3, 1).applyTo(box);
                formats.put(exporter, box);
            }
            year = NewCityWizard.field(form, "&Year", row -> new Spinner(row, SWT.BORDER), 2);
            year.setValues(CurrentCity.year(), 0, city.getLastYear(), 0, 1, 10);
            year.setEnabled(city.getLastYear() > 0);
            folder = NewCityWizard.field(form, "F&older", row -> new Text(row, SWT.BORDER), 1);
            folder.setText(shown.file().resolveSibling("export").toString());
            folder.addListener(SWT.Modify, event -> validate());
            Button browse = new Button(form, SWT.PUSH);
            browse.setText("&Browse...");
            browse.addListener(SWT.Selection, event -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                    .ifPresent(folder::setText));
            setControl(form);
        }

        private void validate() {
            File target = new File(folder.getText());
            String folderFault = !target.isAbsolute() || target.isFile() ? "Give the whole path of a folder." : null;
            setErrorMessage(chosen().isEmpty() ? "Choose a format." : folderFault);
            setPageComplete(getErrorMessage() == null);
        }
    }

    ExportWizard(Shown shown) {
        this.shown = shown;
        city = shown.generation().map(generation -> generation.run().city()).orElse(shown.city());
        setWindowTitle("Export City");
        addPage(new Form());
    }

    private List<Contribution<Exporter>> chosen() {
        return formats.entrySet().stream().filter(each -> each.getValue().getSelection()).map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public boolean performFinish() {
        List<Contribution<Exporter>> exporters = chosen();
        int last = year.getSelection();
        Exporting.start(Path.of(folder.getText()), (target, progress) -> {
            target.protect(shown.file());
            target.export(last < city.getLastYear() ? History.until(city, last) : city, exporters, 1, progress);
        });
        return true;
    }
}

package org.machinami.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.machinami.core.Diagnostic;
import org.machinami.plugins.Installation;
import org.machinami.plugins.Plugin;
import org.machinami.plugins.PluginFolder;
import org.machinami.plugins.PluginLoader;
import org.machinami.registry.Absences;

/**
 * Lists, installs and removes plugins. It has the command line do the work, so that a plugin is tried out in a process
 * of its own.
 */
@NonNullByDefault({})
final class PluginDialog extends Dialog {
    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = INSTALL + 1;
    private static final int RESTART = INSTALL + 2;

    private Table table;
    private Text notes;

    PluginDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Plugins");
        Composite area = (Composite) super.createDialogArea(parent);
        table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        Stream.of("Plugin", "Version", "Contributes").forEach(name -> new TableColumn(table, SWT.NONE).setText(name));
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 160).applyTo(table);
        table.addListener(SWT.Selection, event -> getButton(REMOVE).setEnabled(true));
        notes = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(720, 90).applyTo(notes);
        notes.setText(Absences.warnings().isEmpty()
                ? "Plugins are kept in " + new PluginFolder().path()
                        + ". They run with your rights, so install only those that you trust."
                : Absences.warnings().stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        fill();
        return area;
    }

    private void fill() {
        table.removeAll();
        for (Plugin plugin : new PluginFolder().installed()) {
            new TableItem(table, SWT.NONE)
                    .setText(new String[] {plugin.id(), plugin.version(), PluginLoader.fault(plugin).isPresent()
                            ? "nothing: it is left out" : String.join(", ", plugin.offers())});
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, INSTALL, "&Install...", false);
        createButton(parent, REMOVE, "&Remove", false).setEnabled(false);
        createButton(parent, RESTART, "Re&start", false).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == INSTALL) {
            FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
            chooser.setFilterExtensions(new String[] {"*.zip;*.jar"});
            Optional.ofNullable(chooser.open()).ifPresent(file -> run("install", file));
        } else if (button == REMOVE) {
            run("remove", table.getSelection()[0].getText());
        } else {
            close();
            if (button == RESTART) {
                PlatformUI.getWorkbench().restart();
            }
        }
    }

    private void run(String verb, String subject) {
        BusyIndicator.showWhile(getShell().getDisplay(), () -> {
            try {
                Process process = new ProcessBuilder(Installation.launcher().toString(), "plugin", verb, subject)
                        .redirectErrorStream(true).start();
                String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                boolean isDone = process.onExit().join().exitValue() == 0;
                notes.setText((isDone ? "Restart for this to take effect. " : "") + said);
                getButton(RESTART).setEnabled(isDone || getButton(RESTART).isEnabled());
            } catch (IOException e) {
                notes.setText("The command line cannot be started: " + e.getMessage());
            }
        });
        fill();
        getButton(REMOVE).setEnabled(false);
    }
}

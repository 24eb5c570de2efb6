package org.machinami.ui.internal;

import java.io.File;
import java.io.IOException;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.machinami.plugins.Installation;
import org.machinami.plugins.PluginLoader;
import org.machinami.ui.shared.Actions;

/** The workbench's application. The launcher has chosen the workspace, so it asks nothing. */
@NonNullByDefault({})
public final class Ide implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        PluginLoader.loadAll();
        Display.setAppName("Machinami");
        Display display = PlatformUI.createDisplay();
        Location workspace = Platform.getInstanceLocation();
        try {
            if (!workspace.lock()) {
                MessageDialog.openError(null, "Machinami", "Another Machinami is using the workspace "
                        + workspace.getURL().getPath()
                        + ". Switch to that one, or start this one with --workspace and another folder.");
                return 1;
            }
            if (PlatformUI.createAndRunWorkbench(display, new Advisor(splash(display))) == PlatformUI.RETURN_RESTART) {
                // There is no native launcher to do it.
                workspace.release();
                new ProcessBuilder(Installation.launcher().toString(), "ide", "--workspace",
                        new File(workspace.getURL().getPath()).toString()).inheritIO().start();
            }
            return EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    /** Our own, because the platform's needs the native launcher. */
    private static Shell splash(Display display) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        Image picture = Actions.icon("splash.jpg").createImage();
        Rectangle size = picture.getBounds();
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setBounds(screen.x + (screen.width - size.width) / 2, screen.y + (screen.height - size.height) / 2,
                size.width, size.height);
        shell.addListener(SWT.Paint, event -> event.gc.drawImage(picture, 0, 0));
        shell.addListener(SWT.Dispose, event -> picture.dispose());
        shell.open();
        while (display.readAndDispatch()) {
            shell.update();
        }
        return shell;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}

package org.machinami.ui.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.dsl.ui.editor.Recovery;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.dsl.ui.editor.WorkspaceCheck;
import org.machinami.registry.Absences;
import org.machinami.ui.live.LiveCity;
import org.machinami.ui.live.RuleLights;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.CityPerspective;
import org.machinami.ui.shared.CurrentCity;

/** Sets the workbench up, and saves the workspace when it ends. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    private final Shell splash;

    /** Opens large, with our menus. */
    private static final class Frame extends WorkbenchWindowAdvisor {
        Frame(IWorkbenchWindowConfigurer configurer) {
            super(configurer);
        }

        @Override
        public void preWindowOpen() {
            Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
            getWindowConfigurer().setInitialSize(new Point(screen.width * 49 / 50, screen.height * 49 / 50));
            getWindowConfigurer().setTitle("Machinami");
            getWindowConfigurer().setShowProgressIndicator(true);
        }

        @Override
        public void postWindowCreate() {
            CityPerspective.tidy(getWindowConfigurer().getWindow().getActivePage());
        }

        @Override
        public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
            return new Menus(configurer);
        }
    }

    Advisor(Shell splash) {
        this.splash = splash;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        // The Problems view asks for these by names that only Eclipse's own application declares.
        Map<String, String> marks = Map.of("ERROR", ISharedImages.IMG_OBJS_ERROR_TSK, "WARNING",
                ISharedImages.IMG_OBJS_WARN_TSK, "INFO", ISharedImages.IMG_OBJS_INFO_TSK);
        marks.forEach((severity, shared) -> Stream.of("IMG_OBJS_" + severity + "_PATH", "IMG_OBJS_FIXABLE_" + severity,
                "IMG_ETOOL_PROBLEMS_VIEW_" + severity)
                .forEach(name -> configurer.declareImage(name, configurer.getWorkbench().getSharedImages()
                .getImageDescriptor(shared), true)));
        Stream.of("IMG_ETOOL_PROBLEMS_VIEW", "IMG_ETOOL_PROBLEM_CATEGORY", "IMG_ELCL_QUICK_FIX_ENABLED",
                "IMG_DLCL_QUICK_FIX_DISABLED", "IMG_DLGBAN_QUICKFIX_DLG", "IMG_DLGBAN_SAVEAS_DLG")
                .forEach(name -> configurer.declareImage(name, Actions.icon("problems.svg"), true));
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Actions.icon("machinami.svg"), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
                ImageDescriptor.createWithFlags(Actions.icon("machinami.svg"), SWT.IMAGE_GRAY), true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return CityPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new Frame(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        splash.dispose();
        RuleLights lights = new RuleLights();
        OpenRules.follow(LiveCity.INSTANCE);
        OpenRules.follow(lights);
        CurrentCity.watch(window.getShell(), lights);
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof RuleEditor editor) {
                    LiveCity.INSTANCE.attend(editor);
                    lights.caretMoved(editor);
                }
            }
        });
        Projects.copyExamples();
        WorkspaceCheck.start();
        // Files may have changed meanwhile, and after a forced quit the workspace does not know them all.
        Job.createSystem("Refresh the workspace", monitor -> {
            ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        }).schedule();
        window.getShell().getDisplay().asyncExec(() -> {
            String file = System.getProperty("machinami.open", "");
            if (!file.isEmpty()) {
                RuleFiles.open(Path.of(file));
            } else if (window.getActivePage().getEditorReferences().length == 0 && Recovery.files().isEmpty()) {
                Page.WELCOME.open();
            }
            Recovery.files().forEach(RuleFiles::open);
            if (!Absences.warnings().isEmpty()) {
                new PluginDialog(window.getShell()).open();
            }
        });
    }

    @Override
    public void postShutdown() {
        LiveCity.INSTANCE.release();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}

package org.machinami.ui.internal;

import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.machinami.plugins.Example;

/** Where to start, and a gallery of the examples. */
@NonNullByDefault({})
public final class WelcomePage extends PageEditor {
    private static final int CARD = 240;
    private static final String FIRST = "town";

    private Button create;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        LocalResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), scroller);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(28, 14).spacing(8, 8).applyTo(page);
        Label title = new Label(page, SWT.NONE);
        title.setText("Machinami");
        title.setFont(resources.create(JFaceResources.getDefaultFontDescriptor().increaseHeight(12)));
        new Label(page, SWT.NONE).setText("Write a rule, see the city change, and ask why each road is there.");
        Composite buttons = new Composite(page, SWT.NONE);
        buttons.setLayout(new RowLayout());
        create = button(buttons, "New City Project...", NewCityWizard::open);
        for (Page manual : List.of(Page.TUTORIAL, Page.LANGUAGE)) {
            button(buttons, manual == Page.TUTORIAL ? "Tutorial" : "Language Reference", () -> {
                Page.leaveWelcome();
                manual.open();
            });
        }
        Composite gallery = new Composite(page, SWT.NONE);
        gallery.setLayout(RowLayoutFactory.fillDefaults().spacing(12).create());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(gallery);
        Example.all().stream().filter(Example::isCity)
                .sorted(Comparator.comparing(example -> !example.name().equals(FIRST)))
                .forEach(example -> card(gallery, example, resources));
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width,
                SWT.DEFAULT).y));
    }

    private static Button button(Composite parent, String label, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> parent.getDisplay().asyncExec(action));
        return button;
    }

    private static void card(Composite gallery, Example example, LocalResourceManager resources) {
        Composite card = new Composite(gallery, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
        Label picture = new Label(card, SWT.NONE);
        example.preview()
                .ifPresent(bytes -> picture.setImage(resources.create(ImageDescriptor.createFromImageDataProvider(
                        zoom -> zoom == 100 || zoom == 200 ? half(new ImageData(new ByteArrayInputStream(bytes)), zoom)
                                : null))));
        picture.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Link link = new Link(card, SWT.NONE);
        link.setText("<a>" + example.name() + "</a>");
        Label about = new Label(card, SWT.WRAP);
        about.setText(example.description());
        GridDataFactory.fillDefaults().hint(CARD, SWT.DEFAULT).applyTo(about);
        Listener open = event -> card.getDisplay()
                .asyncExec(() -> Page.leaveWelcomeFor(Projects.examples().resolve(example.path())));
        picture.addListener(SWT.MouseUp, open);
        link.addListener(SWT.Selection, open);
    }

    /** A preview has the pixels for a screen at 200 %. */
    private static ImageData half(ImageData whole, int zoom) {
        return zoom == 200 ? whole : Pictures.scaled(whole, whole.width / 2);
    }

    @Override
    public void setFocus() {
        create.setFocus();
    }
}
